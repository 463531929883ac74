#include "search/bounds/best_prices.hpp"

#include <cmath>

#include "search/bounds/flat_prices.hpp"
#include "search/bounds/loss.hpp"
#include "search/bounds/mean_busy_time.hpp"
#include "search/bounds/rest_bound.hpp"
#include "search/tuning/bounds.hpp"

namespace slotwise::bounds {
namespace {

/// When the best schedule keeps some machine busy, and a little longer.
std::vector<Period> busy_periods(const search::Search& search) {
  const Instance& instance = search.instance;
  if (!linear_sums.has(instance.objective)) return {};
  if (!search.incumbent.value() || instance.jobs.empty()) return {{0, instance.horizon + 1}};
  const std::vector<Run>& runs = search.incumbent.schedule().runs;
  std::vector<Period> periods;
  const auto widened = [&](Period period) {
    return period.end + 1 + static_cast<Time>(tuned::busy_margin * real(period.end - period.start));
  };
  for (const int run : sorted_by(indices(count(runs)), [&](int at) { return runs[at].start; })) {
    const Period own{runs[run].start, runs[run].end};
    if (periods.empty() || widened(periods.back()) + (own.end - own.start) < own.start)
      periods.push_back(own);
    periods.back().end = std::max(periods.back().end, own.end);
  }
  for (Period& period : periods) period.end = widened(period);
  return periods;
}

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

}  // namespace

BestPrices::BestPrices(search::Search& search)
    : search_(search),
      busy_(busy_periods(search)),
      pools_(pools_for(std::nullopt, takes_leads(search.instance))),
      prices_(*pools_),
      best_total_(HUGE_VAL) {
  prices_.time = first_curves();
  if (search.instance.objective != Objective::throughput) return;
  prices_.cost.assign(prices_.cost.size(), search.shared<FlatPrices>().cost);
  prices_.settle(*pools_, nullptr);
  best_total_ = prices_.total();
}

std::optional<Work> BestPrices::work_for(const search::Search& search) {
  const Instance& instance = search.instance;
  const Work size = Pools::size_for(instance, {instance.windows, busy_periods(search)});
  const Work most =
      instance.features.has(Feature::closed_time) ? tuned::most_cut_windows : INT64_MAX;
  if (size > std::max<Work>(most, count(instance.windows))) return std::nullopt;
  return 150 * size;
}

std::shared_ptr<const Pools> BestPrices::pools_for(std::optional<Value> limit, bool leads) {
  const Instance& instance = search_.instance;
  if (!limit && !instance.shape.precedence && !instance.changeovers.any())
    return std::make_shared<Pools>(instance, Scope{instance.windows, busy_, leads});
  std::vector<Window> windows = instance.windows;
  for (Window& window : windows) {
    const Time tail = limit ? std::max(jobs()[window.job].tail, own_tail(instance, window)) : 0;
    if (limit) window.deadline = std::min(window.deadline, *limit - tail);
    window.release = jobs().earliest(window).start;
  }
  return std::make_shared<Pools>(instance, Scope{windows, busy_, leads});
}

std::vector<PriceCurve> BestPrices::first_curves() {
  const Instance& instance = search_.instance;
  if (instance.objective == Objective::throughput)
    return {pools_->all.size(), flat_curve(*pools_, search_.shared<FlatPrices>().time)};
  if (instance.objective == Objective::machines)
    return {peaked_curve(*pools_, search_.shared<Crowded>().period)};
  const auto& [passes, rates] = search_.shared<Rates>();
  PriceCurve of_work = flat_curve(*pools_, 1.0 / *std::max_element(rates.begin(), rates.end()));
  if (pools_->losses_vary()) {
    const Time early = takes_leads(instance) ? jobs().changeovers.longest_lead() : 0;
    const PooledMachine pooled = pool_machines(instance, jobs(), rates, early);
    of_work = mean_busy_times(instance, jobs(), pooled, passes, true).price;
  }
  std::vector<PriceCurve> curves;
  std::vector<Time> points{pools_->reach};
  const int stride = 1 + of_work.grid.cells() / tuned::first_curve_cells;
  for (int cell = 0; cell < of_work.grid.cells(); cell += stride)
    points.push_back(std::clamp(of_work.grid.begin(cell), pools_->origin, pools_->reach));
  const search::TimeGrid grid(std::move(points), pools_->origin);
  for (const Pool& pool : pools_->all) {
    PriceCurve& curve = curves.emplace_back(grid);
    for (int cell = 0; cell < grid.last(); ++cell) {
      curve.slope[cell] =
          rates[std::max(pool.machine, 0)] * of_work.mean(grid.begin(cell), grid.begin(cell + 1));
    }
    curve.accumulate();
  }
  return curves;
}

bool BestPrices::offer(const Prices& prices, bool linked, Effort& effort) {
  if (prices.total() >= best_total_) return false;
  best_total_ = prices.total();
  prices_ = prices;
  published_ = false;
  effort.spend(2 * pools_->windows);
  if (linked) prices_.settle(*pools_, nullptr);
  return true;
}

void BestPrices::publish(Effort& effort) {
  if (std::exchange(published_, true) || effort.done() || prices_.demand == HUGE_VAL) return;
  search::Hints& hints = search_.hints;
  const std::size_t windows = search_.instance.windows.size();
  // A window that no pool can use is dearer than all the time and money.
  hints.charges.assign(pools_->losses_vary() ? 0 : windows, prices_.supply);
  hints.reduced_costs.assign(windows, prices_.supply);
  for (int pool = 0; pool < count(pools_->all); ++pool) {
    for (int rank = 0; rank < count(pools_->all[pool].windows); ++rank) {
      const PoolWindow& window = pools_->all[pool].windows[rank];
      const double charge = prices_.charge[pool][rank];
      double& reduced = hints.reduced_costs[window.index];
      reduced = std::clamp(prices_.job[window.job] - window.gain + charge, 0.0, reduced);
      if (!hints.charges.empty())
        hints.charges[window.index] = std::min(hints.charges[window.index], charge);
    }
  }
  if (wants_rest_bound(*pools_) &&
      (!hints.rest || real(pools_->base) - prices_.total() > hints.rest->root()))
    hints.rest = std::make_shared<RestBound>(*pools_, prices_);
  ++hints.version;
  effort.spend(8 * pools_->windows);
}

bool starts_with_paths(const Instance& instance) {
  return instance.shape.no_slack && !instance.shape.heights &&
         count(instance.jobs) > tuned::many_jobs &&
         count(instance.windows) * Work{instance.machines} <= tuned::most_window_copies;
}

bool wants_rest_bound(const Pools& pools) {
  const Instance& instance = pools.instance;
  return (pools.losses_vary() || instance.objective == Objective::throughput) &&
         !instance.shape.heights && !instance.preemptive &&
         count(instance.jobs) <= tuned::most_jobs_for_rest_bound;
}

}  // namespace slotwise::bounds
