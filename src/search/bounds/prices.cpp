#include "search/bounds/prices.hpp"

#include <cassert>
#include <cmath>

#include "search/bounds/certainty.hpp"

namespace slotwise::bounds {
namespace {

struct Cheapest {
  double price = HUGE_VAL;
  Time start = 0;
  Work stops = 0;
};

/// Of the time and the delay. It stops once the delay alone loses `enough`.
Cheapest cheapest_run(const PoolWindow& window, const PriceCurve& curve, double enough) {
  Cheapest best;
  const double need = real(window.need);
  search::Slide run = curve.grid.slide(window);
  double delay = 0;
  do {
    delay = window.fall * real(run.start - window.release);
    const double price = need * curve.price_of(run) + delay;
    best.start = price < best.price ? run.start : best.start;
    best.price = std::min(best.price, price);
    ++best.stops;
  } while (delay < std::min(best.price, enough) && curve.grid.advance(run));
  return best;
}

}  // namespace

Prices::Prices(const Pools& pools)
    : time(pools.all.size(), PriceCurve(search::TimeGrid({}, pools.origin))),
      cost(pools.budgets.size()),
      job(pools.instance.jobs.size()),
      choices(job.size()),
      charge(pools.all.size()) {}

bool Prices::settle(const Pools& pools, Effort* effort) {
  for (int each = 0; each < count(job); ++each) {
    job[each] = pools.instance.must_run(each) ? -HUGE_VAL : 0;
    Choice& last = choices[each];
    if (!pools.losses_vary()) last.pool = -1;
    if (last.pool < 0) continue;
    // The last choice is a good one to beat, which cuts the other windows short.
    const PoolWindow& window = pools.all[last.pool].windows[last.rank];
    const PriceCurve& curve = time[last.pool];
    job[each] = window.gain_at(last.start) -
                real(window.need) * (curve.at(last.start + window.length) - curve.at(last.start));
  }
  for (int pool = 0; pool < count(pools.all); ++pool) {
    const std::vector<PoolWindow>& windows = pools.all[pool].windows;
    const double cost_price = cost[pools.all[pool].account];
    charge[pool].resize(windows.size());
    for (int rank = 0; rank < count(windows); ++rank) {
      const PoolWindow& window = windows[rank];
      double& best = job[window.job];
      const Cheapest run =
          cheapest_run(window, time[pool], pools.losses_vary() ? window.gain - best : HUGE_VAL);
      charge[pool][rank] = run.price + cost_price * real(window.cost);
      if (window.gain - charge[pool][rank] > best) {
        best = window.gain - charge[pool][rank];
        choices[window.job] = {pool, rank, run.start};
      }
      if (effort != nullptr && !effort->spend(15 + 5 * run.stops) && effort->done()) return false;
    }
  }
  add_up(pools);
  return true;
}

void Prices::add_up(const Pools& pools) {
  supply = demand = 0;
  for (int pool = 0; pool < count(time); ++pool) supply += pools.room(pool) * time[pool].total();
  for (int account = 0; account < count(cost); ++account)
    supply += cost[account] * pools.budgets[account];
  double magnitude = supply;
  for (const double gain : job) {
    demand -= gain;
    if (gain > -HUGE_VAL) magnitude += std::abs(gain);
  }
  error = rounding_error(pools.instance, magnitude);
}

Value Prices::round(double sum) const { return whole_gain(sum + error); }

Value whole_gain(double gain) {
  assert(!std::isnan(gain));
  return static_cast<Value>(std::floor(std::clamp(gain + 1e-7, -4e18, 4e18)));
}

}  // namespace slotwise::bounds
