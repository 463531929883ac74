#include "completion/relaxations/cut_pool.hpp"

#include <cmath>

#include "model/types.hpp"

namespace slotwise::completion {

bool CutPool::solve(Stop& stop) {
  just_solved_ = true;
  return solve_to_optimum(program_, stop, lp::Method::dual);
}

void CutPool::add(lp::Range range, const std::vector<lp::Term>& terms) {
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

bool solve_to_optimum(lp::Program& program, Stop& stop, lp::Method method) {
  const lp::Status status = program.solve(stop, method);
  if (status == lp::Status::infeasible || status == lp::Status::unbounded)
    throw lp::Error("Its numbers are too far apart for GLPK to solve the LP");
  return status == lp::Status::optimal;
}

}  // namespace slotwise::completion
