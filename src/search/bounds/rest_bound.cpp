#include "search/bounds/rest_bound.hpp"

#include <cmath>

#include "search/bounds/certainty.hpp"

namespace slotwise::bounds {
namespace {

std::vector<RestBound::Ahead> time_ahead(const Prices& prices) {
  std::vector<RestBound::Ahead> ahead;
  ahead.reserve(prices.time.size());
  for (const PriceCurve& curve : prices.time) ahead.push_back({curve.total(), {curve}});
  return ahead;
}

}  // namespace

RestBound::RestBound(const Pools& pools, const Balance& balance, const std::vector<double>& job,
                     const std::vector<double>& cost, std::vector<Ahead> ahead)
    : instance_(pools.instance),
      cost_(cost),
      ahead_(std::move(ahead)),
      root_(real(pools.base) - balance.total()),
      error_(2 * balance.error + rounding_error(instance_, real(pools.base))) {
  for (int each = 0; each < count(job); ++each)
    job_prices_.push_back((pools.losses_vary() ? real(pools.least_loss[each]) : 0) - job[each]);
  for (int machine = 0; machine < instance_.machines; ++machine)
    pool_of_.push_back(pools.pool_of(machine));
}

RestBound::RestBound(const Pools& pools, const Prices& prices)
    : RestBound(pools, prices, prices.job, prices.cost, time_ahead(prices)) {}

RestBound::RestBound(const Pools& pools, const Prices& prices, const LinkedJobs& links)
    : RestBound(pools, prices, std::vector<double>(prices.job.size()), prices.cost,
                time_ahead(prices)) {
  linked_.emplace(links);
}

Value RestBound::round(double sum) const {
  return -whole_gain(error_ + 1e-12 * std::abs(sum) - sum);
}

}  // namespace slotwise::bounds
