// The rows that a cutting-plane loop adds to an LP, and takes out again once they stay slack.
#pragma once

#include <vector>

#include "lp/program.hpp"

namespace slotwise::lp {

/// For a program that minimises, whose other rows are all in place.
class CutPool {
 public:
  explicit CutPool(Program& program) : program_(program), first_(program.row_count()) {}

  /// From the last basis. False after a stop.
  bool solve(Stop& stop);
  void add(Range range, const std::vector<Term>& terms);
  int added() const { return added_; }

 private:
  void drop_slack_rows();

  Program& program_;
  int first_;
  /// For each cut in the program, the solves since it was last tight.
  std::vector<int> idle_;
  int added_ = 0;
  bool just_solved_ = false;
  double value_at_last_drop_ = -infinity;
};

}  // namespace slotwise::lp
