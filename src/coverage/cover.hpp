// The time that some runs cover, and what one more would add.
#pragma once

#include <algorithm>
#include <map>
#include <vector>

#include "algorithm/algorithm.hpp"

namespace slotwise::coverage {

/// A run, and how much of it is not covered yet.
struct Placement {
  Run run;
  Time gain = 0;
};

class Cover {
 public:
  explicit Cover(const Instance& instance, const std::vector<Run>& runs = {});

  /// Returns the time that the run adds.
  Time add(const Run& run);
  Time total() const { return total_; }

  /// The earliest of the window's runs that add the most. The work is charged to `stop`, but the
  /// answer is exact even after a stop.
  Placement best(int window, int machine, Stop& stop) const;
  /// The same over all the window's machines.
  Placement best_anywhere(int window, Stop& stop) const;

  /// The stretches that are not covered, with their lengths after `prefix`.
  std::vector<Span> gaps(const char* prefix) const;

 private:
  const Instance& instance_;
  /// On each machine, the start of each covered stretch by its end. No two touch.
  std::map<int, std::map<Time, Time>> stretches_;
  int last_machine_ = 0;
  Time total_ = 0;
};

/// Takes out, one at a time, the runs that cover nothing of their own, and returns their jobs. No
/// instant then lies in more than two runs of a machine.
std::vector<int> drop_redundant(std::vector<Run>& runs);

/// Whether `middle` adds nothing to the runs beside it, given that the ends increase: `reached` is
/// the end of the run before it, and `next` the start of the one after.
inline bool is_redundant(Time reached, const Run& middle, Time next) {
  return next <= std::max(reached, middle.start);
}

/// The window's run that holds this instant and reaches furthest.
inline Run run_holding(const Instance& instance, int window, int machine, Time time) {
  return run_at(instance, window, machine, std::min(time, instance.windows[window].latest_start()));
}

/// Whether the machines differ neither in windows nor in budgets.
inline bool machines_are_alike(const Instance& instance) {
  return instance.shape.machines != Machines::unrelated && !instance.shape.budget_per_machine;
}

/// The windows that can cover any time.
std::vector<int> lasting_windows(const Instance& instance);

}  // namespace slotwise::coverage
