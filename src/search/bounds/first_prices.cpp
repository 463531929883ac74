#include "search/bounds/first_prices.hpp"

#include <numeric>

#include "search/bounds/flat_prices.hpp"
#include "search/bounds/mean_busy_time.hpp"
#include "search/tuning/bounds.hpp"

namespace slotwise::bounds {
namespace {

PriceCurve flat_curve(const Pools& pools, double price) {
  PriceCurve curve(search::TimeGrid({pools.reach}, pools.origin));
  if (curve.grid.last() > 0) curve.slope[0] = price;
  curve.accumulate();
  return curve;
}

/// Most of the price lies on the crowded period.
PriceCurve peaked_curve(const Pools& pools, Period crowded) {
  crowded = {std::max(crowded.start, pools.origin), std::min(crowded.end, pools.reach)};
  if (crowded.end <= crowded.start) return flat_curve(pools, 1);
  PriceCurve curve(search::TimeGrid({crowded.start, crowded.end, pools.reach}, pools.origin));
  std::fill(curve.slope.begin(), curve.slope.end() - 1, 1);
  curve.slope[curve.grid.cell(crowded.start)] +=
      tuned::crowded_boost *
      (real(pools.reach - pools.origin) / real(crowded.end - crowded.start) - 1);
  curve.accumulate();
  return curve;
}

/// Each machine's rate times the price of the pooled machine's work.
std::vector<PriceCurve> pooled_curves(search::Search& search, const Pools& pools) {
  const Instance& instance = search.instance;
  const auto& jobs = search.shared<HeadsAndTails>();
  const auto& [passes, rates] = search.shared<Rates>();
  PriceCurve of_work = flat_curve(pools, 1.0 / *std::max_element(rates.begin(), rates.end()));
  if (pools.losses_vary()) {
    const Time early = takes_leads(instance) ? jobs.changeovers.longest_lead() : 0;
    const PooledMachine pooled = pool_machines(instance, jobs, rates, early);
    of_work = mean_busy_times(instance, jobs, pooled, passes, true).price;
  }
  std::vector<PriceCurve> curves;
  std::vector<Time> points{pools.reach};
  const int stride = 1 + of_work.grid.cells() / tuned::first_curve_cells;
  for (int cell = 0; cell < of_work.grid.cells(); cell += stride)
    points.push_back(std::clamp(of_work.grid.begin(cell), pools.origin, pools.reach));
  const search::TimeGrid grid(std::move(points), pools.origin);
  // A job ends half its length after its mean busy time, so each tick that a fast machine saves is
  // worth half its weight more. The prices lean to match.
  const double mean_rate = std::accumulate(rates.begin(), rates.end(), 0.0) / instance.machines;
  double lean = 0;
  for (const Window& window : instance.windows)
    lean += real(window.weight) / 2 / count(instance.windows);
  if (!pools.losses_vary()) lean = 0;
  for (const Pool& pool : pools.all) {
    PriceCurve& curve = curves.emplace_back(grid);
    const double speed = rates[std::max(pool.machine, 0)] / mean_rate;
    for (int cell = 0; cell < grid.last(); ++cell) {
      const double price = mean_rate * of_work.mean(grid.begin(cell), grid.begin(cell + 1));
      curve.slope[cell] = std::max(0.0, speed * price + (speed - 1) * std::min(lean, price));
    }
    curve.accumulate();
  }
  return curves;
}

}  // namespace

void set_first_prices(search::Search& search, const Pools& pools, Prices& prices) {
  const Objective objective = search.instance.objective;
  if (values_ends(objective)) {
    prices.time = pooled_curves(search, pools);
  } else if (objective == Objective::machines) {
    prices.time = {peaked_curve(pools, search.shared<Crowded>().period)};
  } else {
    const auto& flat = search.shared<FlatPrices>();
    const bool covers = objective == Objective::coverage;
    prices.time.assign(pools.all.size(),
                       flat_curve(pools, covers ? tuned::first_coverage_price : flat.time));
    prices.cost.assign(prices.cost.size(),
                       covers ? (1 - tuned::first_coverage_price) * flat.cost_alone : flat.cost);
  }
}

}  // namespace slotwise::bounds
