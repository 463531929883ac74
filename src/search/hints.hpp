// What the relaxations have learnt, for the other methods to steer by.
#pragma once

#include <vector>

#include "model/schedule.hpp"

namespace slotwise::search {

struct Hints {
  /// Grows with every change.
  int version = 0;
  /// Where the relaxation puts the jobs that it runs. These runs may overlap.
  std::vector<Run> relaxed;
  /// For each window, or empty: how much more than its best a job loses at the current prices by
  /// using it, in units of the value.
  std::vector<double> reduced_costs;
};

}  // namespace slotwise::search
