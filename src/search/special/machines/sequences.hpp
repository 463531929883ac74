// The jobs of each machine in order, where a job may be late.
//
// A job that cannot start by its latest start is charged the difference, and then counts as
// started on time (Nagata, Bräysy and Dullaert's time warp). With each visit's earliest end and
// latest start at hand, the change in the total from replacing a few visits, or from exchanging
// two tails, takes constant time, whatever the ticks.
#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "model/schedule.hpp"

namespace slotwise::machines {

struct Visit {
  int window = -1;
  Time release = 0;
  Time latest_start = 0;
  Time length = 0;
  /// The earliest, given the visits before it.
  Time end = 0;
  /// The latest start that makes the visits after it no later than they must be.
  Time due = 0;
};

inline Visit visit_of(const Instance& instance, int index) {
  const Window& window = instance.windows[index];
  return {index, window.release, window.latest_start(), window.length};
}

/// One machine. Its first and last visits are stand-ins that no job can be late for.
class Sequence {
 public:
  explicit Sequence(Time horizon)
      : visits_{{}, {.latest_start = horizon, .end = horizon, .due = horizon}} {}

  /// The jobs are at 1, …, last() − 1.
  int last() const { return count(visits_) - 1; }
  const Visit& operator[](int position) const { return visits_[position]; }
  std::span<const Visit> part(int from, int to) const { return {&visits_[from], &visits_[to]}; }
  /// Near the first visit that ends after this time.
  int position_at(Time time) const;
  /// How late the visit at this position is.
  Time lateness_at(int position) const {
    return std::max<Time>(0, visits_[position - 1].end - visits_[position].latest_start);
  }

  /// The lateness with `middle` in place of [from, to), less a part that `middle` cannot change.
  Time lateness_with(int from, int to, std::span<const Visit> middle) const {
    Time now = visits_[from - 1].end;
    Time late = 0;
    for (const Visit& visit : middle) {
      now = std::max(now, visit.release);
      late += std::max<Time>(0, now - visit.latest_start);
      now = std::min(now, visit.latest_start) + visit.length;
    }
    return late + std::max<Time>(0, now - visits_[to].due);
  }
  /// `middle` is not part of this sequence.
  void replace(int from, int to, std::span<const Visit> middle);

 private:
  std::vector<Visit> visits_;
};

}  // namespace slotwise::machines
