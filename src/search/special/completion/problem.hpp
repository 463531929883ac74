// An instance as the methods of the search see it, with the facts that they all need.
#pragma once

#include <span>
#include <vector>

#include "model/precedence.hpp"
#include "model/schedule.hpp"
#include "search/method.hpp"

namespace slotwise::completion::anytime {

/// Up to this many jobs, a schedule is copied or checked in next to no time.
inline constexpr int few_jobs = 2000;

struct Problem {
  explicit Problem(const Instance& source);
  explicit Problem(search::Search& search) : Problem(search.instance) {}
  Problem(const Problem&) = delete;

  /// The least of each over a job's windows.
  struct Least {
    Time release;
    Time length;
    Time end;
    Weight weight;
  };

  const Instance& instance;
  int jobs;
  bool unrelated;
  bool precedence;
  /// No more identical machines than jobs.
  int machines;
  /// Only with precedence: the instance's windows, but none is released before all its job's
  /// predecessors can have ended.
  std::vector<Window> delayed;
  /// Those, or else the instance's own.
  const std::vector<Window>& windows;
  std::vector<Least> least;
  Neighbours predecessors;
  Neighbours successors;
  /// Every job after its predecessors.
  std::vector<int> topological;
  Time last_release = 0;
  /// The instance releases everything at the same time.
  bool common_release = true;
  /// Allowed, and not known to be of no use.
  bool preemptive = false;

  int first_window(int job) const { return instance.jobs[job].first_window; }
  int end_window(int job) const { return instance.jobs[job].end_window(); }
  int window_count(int job) const { return instance.jobs[job].window_count; }

  /// About the work of one list schedule.
  Work pass() const { return 200 * Work{jobs} + 50 * Work{count(windows) + successors.links()}; }

  /// A search on starts or on ends has a fair chance of ending.
  bool enumerable() const { return jobs <= 25 || (!preemptive && Work{jobs} * machines <= 150); }

  /// One run for each job, by job, from its first start to its last end.
  std::vector<Run> spans(const Schedule& schedule) const;
  Value value(const Schedule& schedule) const;
};

/// A relaxed value with its rounding error already taken off, as a whole bound.
Value whole_bound(double bound);

}  // namespace slotwise::completion::anytime
