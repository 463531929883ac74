#include "search/bounds/time_relaxation.hpp"

#include <cmath>

#include "search/tuning/bounds.hpp"

namespace slotwise::bounds {

TimeRelaxation::TimeRelaxation(const Pools& relaxed, std::vector<search::TimeGrid> grids,
                               std::optional<Links> links)
    : pools(relaxed),
      prices(relaxed),
      most_price_(relaxed.instance.objective == Objective::coverage ? 1 : HUGE_VAL) {
  if (links) linked.emplace(pools, std::move(*links), grids[0]);
  for (int pool = 0; pool < count(grids); ++pool) {
    first_.push_back(size());
    const search::TimeGrid& grid = (prices.time[pool] = PriceCurve(std::move(grids[pool]))).grid;
    const std::span<const Period> closed = pools.closed(pool);
    for (int cell = 0, next = 0; cell < grid.last(); ++cell) {
      while (next < count(closed) && closed[next].end <= grid.begin(cell)) ++next;
      const bool open = next == count(closed) || grid.begin(cell) < closed[next].start;
      rooms.push_back(open ? pools.room(pool) : 0);
      widths.push_back(real(grid.width(cell)));
    }
    rooms.push_back(0);
    widths.push_back(1);
  }
  first_.push_back(size());
  changes_.resize(size());
  for (const double budget : pools.budgets) {
    widths.push_back(1 + budget / tuned::budget_rooms);
    rooms.push_back(budget / widths.back());
  }
  for (int link = 0; linked && link < count(linked->links().priced); ++link) {
    for (int cell = 0; cell < first_[1]; ++cell) widths.push_back(double{widths[cell]});
  }
  rooms.resize(widths.size());
  loads.resize(widths.size());
}

std::vector<double> TimeRelaxation::multipliers_like(const std::vector<PriceCurve>& time,
                                                     const std::vector<double>& cost) const {
  std::vector<double> multipliers(size());
  for (int pool = 0; pool < count(time); ++pool) {
    const search::TimeGrid& grid = prices.time[pool].grid;
    for (int cell = 0, index = first_[pool]; cell < grid.last(); ++cell, ++index) {
      if (rooms[index] > 0)
        multipliers[index] = time[pool].mean(grid.begin(cell), grid.begin(cell + 1));
    }
  }
  std::copy(cost.begin(), cost.end(), multipliers.begin() + first_account());
  return multipliers;
}

void TimeRelaxation::set_prices(std::span<const double> multipliers) {
  for (int pool = 0; pool < count(prices.time); ++pool) {
    PriceCurve& curve = prices.time[pool];
    for (int cell = 0; cell < curve.grid.last(); ++cell)
      curve.slope[cell] = std::min(multipliers[first_[pool] + cell], most_price_);
    curve.accumulate();
  }
  std::copy_n(multipliers.begin() + first_account(), prices.cost.size(), prices.cost.begin());
}

bool TimeRelaxation::solve(std::span<const double> multipliers, Effort& effort) {
  set_prices(multipliers);
  effort.spend(6 * Work{size()} + 25 * Work{count(prices.job)});
  if (!(linked ? linked->settle(prices, multipliers.subspan(first_link()), effort)
               : prices.settle(pools, &effort)))
    return false;
  if (prices.demand < HUGE_VAL) add_up_loads();
  return true;
}

search::Multipliers::Scales TimeRelaxation::scales() const {
  std::vector<double> strides(size(), 1);
  // A budget's price moves by about the ticks that a unit of it buys.
  double length = 1;
  double cost = 1;
  for (const Window& window : pools.instance.windows) {
    length += real(window.length);
    cost += real(window.cost);
  }
  std::fill_n(strides.begin() + first_account(), pools.budgets.size(), length / cost);
  return {std::vector<double>(size()), widths, std::move(strides)};
}

std::span<double> TimeRelaxation::slope(double factor) {
  slope_.resize(size());
  for (int index = 0; index < size(); ++index) slope_[index] = loads[index] - factor * rooms[index];
  for (int pool = 0; pool < count(prices.time) && most_price_ < HUGE_VAL; ++pool) {
    for (int cell = 0, index = first_[pool]; index < first_[pool + 1]; ++cell, ++index) {
      if (prices.time[pool].slope[cell] == most_price_)
        slope_[index] = std::min(0.0, slope_[index]);
    }
  }
  return slope_;
}

void TimeRelaxation::take(int pool, Period ticks, double need) {
  const search::TimeGrid& grid = prices.time[pool].grid;
  const auto change = [&](Time time, double height) {
    const int cell = grid.cell(time);
    if (cell == grid.last()) return;
    changes_[first_[pool] + cell] += height;
    loads[first_[pool] + cell] += height * real(grid.begin(cell + 1) - time);
  };
  change(ticks.start, need);
  change(ticks.end, -need);
}

void TimeRelaxation::add_up_loads() {
  std::fill_n(loads.begin(), first_link(), 0);
  if (linked) {
    linked->choose(prices, std::span(loads).subspan(first_link()),
                   [&](int pool, Period ticks) { take(pool, ticks, 1); });
  } else {
    for (const Choice& choice : prices.choices) {
      if (choice.pool < 0) continue;
      const Pool& pool = pools.all[choice.pool];
      const PoolWindow& window = pool.windows[choice.rank];
      take(choice.pool, {choice.start, choice.start + window.length}, real(window.need));
      const int account = first_account() + pool.account;
      if (pools.instance.shape.budget) loads[account] += real(window.cost) / widths[account];
    }
  }
  for (int pool = 0; pool < count(prices.time); ++pool) {
    double height = 0;
    for (int index = first_[pool]; index < first_[pool + 1]; ++index) {
      loads[index] = rooms[index] > 0 ? std::max(0.0, height + loads[index] / widths[index]) : 0;
      height += std::exchange(changes_[index], 0);
    }
  }
}

}  // namespace slotwise::bounds
