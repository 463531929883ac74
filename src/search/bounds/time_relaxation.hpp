// The relaxation that prices time: jobs may overlap and overspend, but pay for the room and the
// cost that they use. Each then takes its best run, whatever the others do; see prices.hpp. At the
// best prices, on cells of one tick, the bound is that of the time-indexed LP.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "algorithm/multipliers.hpp"
#include "search/bounds/linked_jobs.hpp"

namespace slotwise::bounds {

class TimeRelaxation {
 public:
  /// With links, the pools' grids must be the same.
  TimeRelaxation(const Pools& pools, std::vector<search::TimeGrid> grids,
                 std::optional<Links> links = std::nullopt);

  // The multipliers are the prices of a tick in each pool's cells, of a unit of each budget, and of
  // a tick in each priced link's cells. None is negative.
  int size() const { return count(rooms); }
  int first_cell(int pool) const { return first_[pool]; }
  int first_account() const { return first_.back(); }
  int first_link() const { return first_account() + count(prices.cost); }
  /// The mean of other prices on each cell.
  std::vector<double> multipliers_like(const std::vector<PriceCurve>& time,
                                       const std::vector<double>& cost) const;

  /// Leaves them unsettled.
  void set_prices(std::span<const double> multipliers);
  /// Settles the prices and sets the loads. False, leaving them unusable, if the search is over.
  bool solve(std::span<const double> multipliers, Effort& effort);

  /// For the volume algorithm. The slope is that of demand − `factor` × supply, after a solve.
  search::Multipliers::Scales scales() const;
  std::span<double> slope(double factor);

  const Pools& pools;
  Prices prices;
  std::optional<LinkedJobs> linked;
  /// By multiplier: how much there is and how much the jobs ask for, both for each of `widths`
  /// ticks. A cell that is closed or has no end has no room, no load and no price.
  std::vector<double> rooms;
  std::vector<double> loads;
  std::vector<double> widths;

 private:
  void take(int pool, Period ticks, double need);
  void add_up_loads();

  /// Of a tick. For coverage it is the tick's worth.
  double most_price_;
  std::vector<int> first_;
  std::vector<double> slope_;
  /// By cell: the height that starts there less that which ends.
  std::vector<double> changes_;
};

}  // namespace slotwise::bounds
