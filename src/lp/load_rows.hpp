// The rows that limit the load at each step of time, in a sparse form. Each is written less the one
// before it, so that an interval has entries only where it starts and where it ends, however long
// it is. The capacity then flows from the first step to the last, through intervals and idle steps.
#pragma once

#include <vector>

#include "lp/program.hpp"

namespace slotwise::lp {

class LoadRows {
 public:
  LoadRows() = default;
  /// Adds the rows, as equations.
  LoadRows(Program& program, int steps, double capacity);

  /// Adds a column for each step's idle capacity, and makes standing idle the first solution.
  void start_idle(Program& program) const;

  int row(int step) const { return first_ + step; }
  /// The entries of a load of 1 on the steps [from, to).
  std::vector<Term> terms(int from, int to) const;

 private:
  int first_ = 0;
  int steps_ = 0;
};

}  // namespace slotwise::lp
