#include "papers/coverage/covering_lp.hpp"

#include <algorithm>

#include "papers/coverage/windows.hpp"
#include "support/distinct.hpp"

namespace slotwise::coverage {
namespace {

/// A power of two, so that dividing by it is exact.
double cost_unit(Cost budget) {
  double unit = 1;
  while (unit * 64 < real(budget)) unit *= 2;
  return unit;
}

}  // namespace

CoveringProgram::CoveringProgram(const Instance& instance, const std::vector<Run>& intervals) {
  for (const Run& run : intervals) {
    points_.emplace_back(run.machine, run.start);
    points_.emplace_back(run.machine, run.end);
    while (unit_ * 64 < real(run.end - run.start)) unit_ *= 2;
  }
  sort_distinct(points_);
  add_stretches(machines_are_alike(instance) ? instance.machines : 1, count(instance.jobs));

  const int first_budget = program_.row_count();
  for (const Cost budget : instance.budgets)
    program_.add_row(lp::at_most(real(budget) / cost_unit(budget)));
  first_interval_ = program_.column_count();
  int job_row = 0;
  for (int i = 0; i < count(intervals); ++i) {
    const Run& run = intervals[i];
    if (i == 0 || intervals[i - 1].job != run.job) job_row = program_.add_row(lp::at_most(1));
    std::vector<lp::Term> rows{
        {job_row}, {row_at(run.machine, run.start)}, {row_at(run.machine, run.end), -1}};
    bool affordable = true;
    if (instance.shape.budget) {
      const int account = instance.shape.budget_per_machine ? run.machine : 0;
      const Cost cost = instance.windows[run.window].cost;
      affordable = cost <= instance.budgets[account];
      if (affordable && cost > 0)
        rows.push_back({first_budget + account, real(cost) / cost_unit(instance.budgets[account])});
    }
    program_.add_column(real(run.end - run.start) / unit_, {0, affordable ? 1.0 : 0.0}, rows);
  }
}

int CoveringProgram::row_at(int machine, Time time) const {
  return static_cast<int>(
      std::lower_bound(points_.begin(), points_.end(), std::pair(machine, time)) - points_.begin());
}

void CoveringProgram::add_stretches(double depth, double jobs) {
  const auto goes_on = [&](int point) {
    return point >= 0 && point + 1 < count(points_) &&
           points_[point].first == points_[point + 1].first;
  };
  for (int point = 0; point < count(points_); ++point) {
    program_.add_row(lp::exactly((goes_on(point) ? depth : 0) - (goes_on(point - 1) ? depth : 0)));
  }
  for (int point = 0; point < count(points_); ++point) {
    if (!goes_on(point)) continue;
    const double length = real(points_[point + 1].second - points_[point].second);
    // Start from the empty schedule, in which all the time is missing.
    program_.exchange(point, program_.add_column(0, {0, depth + 1}, {{point}, {point + 1, -1}}));
    program_.add_column(-length / unit_, {0, jobs}, {{point, -1}, {point + 1}});
  }
}

}  // namespace slotwise::coverage
