// The time that some runs cover, and what one more would add.
#pragma once

#include <map>
#include <vector>

#include "model/trace.hpp"
#include "support/stop.hpp"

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

}  // namespace slotwise::coverage
