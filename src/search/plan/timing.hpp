// The only code in the search that says when a job can start and end on a machine: releases, closed
// time, pauses and changeovers. It leaves deadlines to its callers, who may treat them as
// penalties.
//
// Starting a job later never ends it sooner, so for given sequences the earliest starts are best. A
// job of length 0 belongs to no sequence: it runs at any time of its window.
#pragma once

#include <algorithm>
#include <vector>

#include "model/schedule.hpp"

namespace slotwise::search {

/// In place of the job before a machine's first.
inline constexpr int no_job = -1;
/// In place of the kind of a job that is not there.
inline constexpr int no_kind = -1;

/// The rules that `Timing` takes care of. Each only keeps a job from running at some times, so a
/// method that asks `Timing` supports them all, and a bound may ignore them.
inline constexpr Features timed_features{
    Feature::closed_time,
    Feature::resumable,
    Feature::changeovers,
};

class Timing {
 public:
  explicit Timing(const Instance& instance)
      : instance_(instance),
        closes_(instance.features.has(Feature::closed_time)),
        kinds_(instance.changeovers.kinds),
        times_(instance.changeovers.times.data()),
        first_(instance.changeovers.first.data()) {}

  /// Some machine is closed at some time.
  bool closes() const { return closes_; }

  /// Between jobs of two kinds. From `no_kind` it is the first start of a machine's first job.
  Time changeover(int from, int to) const {
    if (kinds_ == 0 || to == no_kind) return 0;
    return from == no_kind ? first_[to] : times_[from * kinds_ + to];
  }

  /// When the machine is ready for `job`, if the job before it there ends at `end`.
  Time ready(int before, Time end, int job) const {
    if (kinds_ == 0) return end;
    const int kind = instance_.jobs[job].kind;
    if (before == no_job) return changeover(no_kind, kind);
    return end + changeover(instance_.jobs[before].kind, kind);
  }

  /// The job's first start from `ready` on, and its end, which may be past the deadline.
  Period earliest(const Window& window, int machine, Time ready) const {
    const Time from = std::max(ready, window.release);
    if (!closes_ || window.length == 0) return {from, from + window.length};
    return earliest_open(instance_.calendar_of(machine), from, window.length);
  }

  /// Its last start that ends by `end`, which may be before the release.
  Time latest_start(const Window& window, int machine, Time end) const {
    if (!closes_ || window.length == 0) return end - window.length;
    return latest_open(instance_.calendar_of(machine), end, window.length);
  }

  /// Adds a run for each piece of a job that starts at a time that one of the above gave.
  void add_runs(int window, int machine, Time start, std::vector<Run>& runs) const;

 private:
  Period earliest_open(const Calendar& calendar, Time from, Time length) const;
  Time latest_open(const Calendar& calendar, Time until, Time length) const;

  const Instance& instance_;
  bool closes_;
  int kinds_;
  const Time* times_;
  const Time* first_;
};

}  // namespace slotwise::search
