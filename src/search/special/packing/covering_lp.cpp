#include "search/special/packing/covering_lp.hpp"

#include <algorithm>
#include <cmath>

#include "search/tuning/packing.hpp"

namespace slotwise::packing {
namespace {

namespace tuned = search::tuning::packing;

constexpr double tolerance = 1e-9;
constexpr double least_pivot = 1e-6;
/// Costs and demands are changed at random by up to this, which breaks the ties that would stall.
constexpr double perturbation = 1e-6;

}  // namespace

CoveringLp::CoveringLp(const std::vector<int>& demands, Random& random)
    : rows_(count(demands)), random_(random), columns_(rows_), direction_(rows_) {
  for (Column& surplus : columns_) surplus.cost = perturbation * random_.fraction();
  for (int row = 0; row < rows_; ++row) add({row});
  reset_basis();
  set_demands(demands);
}

void CoveringLp::add(Pattern pattern) {
  columns_.push_back({std::move(pattern), 1 + perturbation * random_.fraction()});
}

void CoveringLp::set_demands(const std::vector<int>& demands) {
  const bool first = demands_.empty();
  demands_.resize(rows_);
  for (int row = 0; row < rows_; ++row) {
    if (first || std::abs(demands_[row] - demands[row]) > 0.5)
      demands_[row] = demands[row] - perturbation * random_.fraction();
  }
  find_amounts();
}

void CoveringLp::reset_basis() {
  inverse_.assign(std::size_t{1} * rows_ * rows_, 0);
  basis_.clear();
  duals_.clear();
  for (int row = 0; row < rows_; ++row) {
    inverse_row(row)[row] = 1;
    basis_.push_back(rows_ + row);
    duals_.push_back(columns_[rows_ + row].cost);
  }
  amounts_ = demands_;
  pivots_ = 0;
  find_reduced_costs();
}

void CoveringLp::find_reduced_costs() {
  for (int index = 0; index < count(columns_); ++index) {
    Column& column = columns_[index];
    column.reduced_cost = column.cost - times(duals_.data(), index);
    column.weight = 1;
  }
  work_ += tuned::column_work * count(columns_);
}

void CoveringLp::find_amounts() {
  amounts_.assign(rows_, 0);
  for (int position = 0; position < rows_; ++position) {
    const double* const entries = inverse_row(position);
    for (int row = 0; row < rows_; ++row) amounts_[position] += entries[row] * demands_[row];
  }
  work_ += Work{rows_} * rows_;
}

double CoveringLp::times(const double* by_row, int column) const {
  if (column < rows_) return -by_row[column];
  double sum = 0;
  for (const int row : columns_[column].pattern) sum += by_row[row];
  return sum;
}

double CoveringLp::value() const {
  double sum = 0;
  for (int position = 0; position < rows_; ++position)
    sum += basis_[position] < rows_ ? 0 : amounts_[position];
  return sum;
}

bool CoveringLp::solve(Effort& effort) {
  find_reduced_costs();
  if (count(columns_) > tuned::most_columns_per_row * rows_) drop_dear_columns();
  while (dual_step() || primal_step()) {
    // Rounding errors add up in the inverse.
    if (++pivots_ > tuned::most_pivots_per_row * rows_) reset_basis();
    if (!effort.spend(std::exchange(work_, 0))) return false;
  }
  effort.spend(std::exchange(work_, 0));
  return true;
}

bool CoveringLp::dual_step() {
  // The steepest edge: the amount that is most negative for the length of its row of the inverse.
  int leaving = -1;
  double steepest = 0;
  for (int position = 0; position < rows_; ++position) {
    if (amounts_[position] > -tolerance) continue;
    const double* const entries = inverse_row(position);
    double norm = 0;
    for (int row = 0; row < rows_; ++row) norm += entries[row] * entries[row];
    work_ += rows_;
    const double slope = amounts_[position] * amounts_[position] / norm;
    if (slope > steepest) leaving = position;
    steepest = std::max(steepest, slope);
  }
  if (leaving < 0) return false;

  int entering = -1;
  double least = 0;
  for (int column = 0; column < count(columns_); ++column) {
    const double entry = -times(inverse_row(leaving), column);
    if (entry < least_pivot) continue;
    const double ratio = (std::max(columns_[column].reduced_cost, 0.0) + tolerance) / entry;
    if (entering >= 0 && ratio >= least) continue;
    entering = column;
    least = ratio;
  }
  work_ += tuned::column_work * count(columns_);
  if (entering < 0) {
    amounts_[leaving] = 0;
  } else {
    find_direction(entering);
    pivot(leaving, entering);
  }
  return true;
}

bool CoveringLp::primal_step() {
  int entering = -1;
  double steepest = 0;
  for (int column = 0; column < count(columns_); ++column) {
    const double cost = columns_[column].reduced_cost;
    if (cost > -perturbation / 10 || cost * cost <= steepest * columns_[column].weight) continue;
    entering = column;
    steepest = cost * cost / columns_[column].weight;
  }
  work_ += count(columns_);
  if (entering < 0) return false;

  find_direction(entering);
  int leaving = -1;
  double least = 0;
  for (int position = 0; position < rows_; ++position) {
    if (direction_[position] < least_pivot) continue;
    const double ratio =
        (std::max(amounts_[position], 0.0) + tolerance / 10) / direction_[position];
    if (leaving >= 0 && ratio >= least) continue;
    leaving = position;
    least = ratio;
  }
  // The program is bounded, so only rounding errors can leave no row.
  if (leaving < 0) {
    reset_basis();
  } else {
    amounts_[leaving] = std::max(amounts_[leaving], 0.0);
    pivot(leaving, entering);
  }
  return true;
}

void CoveringLp::find_direction(int column) {
  for (int position = 0; position < rows_; ++position)
    direction_[position] = times(inverse_row(position), column);
  work_ += tuned::column_work * 2 * rows_;
}

void CoveringLp::pivot(int position, int column) {
  const double cost = columns_[column].reduced_cost;
  double* const pivots = inverse_row(position);
  const double scale = 1 / direction_[position];
  amounts_[position] *= scale;
  for (int row = 0; row < rows_; ++row) {
    pivots[row] *= scale;
    duals_[row] += cost * pivots[row];
  }
  for (int other = 0; other < rows_; ++other) {
    const double factor = direction_[other];
    if (other == position || std::abs(factor) < tolerance / 1000) continue;
    double* const entries = inverse_row(other);
    for (int row = 0; row < rows_; ++row) entries[row] -= factor * pivots[row];
    amounts_[other] -= factor * amounts_[position];
    work_ += 4 + rows_ / 3;
  }
  basis_[position] = column;

  double weight = 1;
  for (const double entry : direction_) weight += entry * entry;
  for (int other = 0; other < count(columns_); ++other) {
    const double entry = times(pivots, other);
    columns_[other].reduced_cost -= cost * entry;
    columns_[other].weight = std::max(columns_[other].weight, entry * entry * weight);
  }
  work_ += tuned::column_work * count(columns_);
}

void CoveringLp::drop_dear_columns() {
  std::vector<double> costs;
  for (const Column& column : columns_) costs.push_back(column.reduced_cost);
  std::vector<double> ranked = costs;
  const auto middle = ranked.begin() + tuned::most_columns_per_row * rows_ / 2;
  std::nth_element(ranked.begin(), middle, ranked.end());
  for (const int column : basis_) costs[column] = *middle - 1;

  std::vector<Column> kept;
  std::vector<int> moved_to(columns_.size());
  for (int column = 0; column < count(columns_); ++column) {
    moved_to[column] = count(kept);
    if (column < 2 * rows_ || costs[column] < *middle) kept.push_back(std::move(columns_[column]));
  }
  for (int& column : basis_) column = moved_to[column];
  work_ += 50 * Work{count(columns_)};
  columns_ = std::move(kept);
}

}  // namespace slotwise::packing
