#include "lp/cut_pool.hpp"

#include <cmath>

#include "model/types.hpp"

namespace slotwise::lp {

bool CutPool::solve(Stop& stop) {
  just_solved_ = true;
  return program_.solve_to_optimum(stop, Method::dual);
}

void CutPool::add(Range range, const std::vector<Term>& terms) {
  if (just_solved_) drop_slack_rows();
  just_solved_ = false;
  program_.add_row(range, terms);
  idle_.push_back(0);
  ++added_;
}

void CutPool::drop_slack_rows() {
  constexpr int patience = 3;
  for (int cut = 0; cut < count(idle_); ++cut)
    idle_[cut] = program_.row_is_basic(first_ + cut) ? idle_[cut] + 1 : 0;
  // Only after progress, so that the loop cannot come back to where it was.
  const double value = program_.objective_value();
  if (value - 1e-9 * std::abs(value) <= value_at_last_drop_) return;
  value_at_last_drop_ = value;
  std::vector<int> rows;
  for (int cut = 0; cut < count(idle_); ++cut) {
    if (idle_[cut] >= patience) rows.push_back(first_ + cut);
  }
  program_.remove_rows(rows);
  std::erase_if(idle_, [](int solves) { return solves >= patience; });
}

}  // namespace slotwise::lp
