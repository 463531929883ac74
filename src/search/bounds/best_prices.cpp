#include "search/bounds/best_prices.hpp"

#include <cmath>

#include "search/bounds/first_prices.hpp"
#include "search/bounds/loss.hpp"
#include "search/bounds/rest_bound.hpp"
#include "search/tuning/bounds.hpp"
#include "support/order.hpp"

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

/// With many shifts, a job is priced only until well after it ends in the best schedule.
std::vector<Time> free_times(const search::Search& search, const std::vector<Period>& busy) {
  const Instance& instance = search.instance;
  if (busy.empty() || !search.incumbent.value() || !instance.features.has(Feature::closed_time) ||
      Pools::size_for(instance, {instance.windows, busy}) <= tuned::windows_priced_whole)
    return {};
  std::vector<Time> times(instance.jobs.size());
  for (const Run& run : search.incumbent.schedule().runs) {
    const Window& window = instance.windows[run.window];
    const Time due = window.due < instance.horizon ? window.due : 0;
    const Time late = std::max(run.end + (run.end - window.release), due);
    const Calendar& calendar = instance.calendar_of(run.machine);
    const int closing = calendar.next_closed(late) + tuned::shifts_priced_beyond;
    const Time free =
        closing < count(calendar.closed()) ? calendar.closed()[closing].start : end_of_time;
    times[run.job] = std::max(times[run.job], free);
  }
  return times;
}

/// For makespan and lateness, no better schedule passes the best one's value.
std::optional<Value> first_limit(const search::Search& search) {
  return latest_ends.has(search.instance.objective) ? search.incumbent.value() : std::nullopt;
}

}  // namespace

BestPrices::BestPrices(search::Search& search)
    : search_(search),
      busy_(busy_periods(search)),
      free_from_(free_times(search, busy_)),
      pools_(pools_for(first_limit(search), takes_leads(search.instance))),
      prices_(*pools_),
      best_total_(HUGE_VAL) {
  set_first_prices(search, *pools_, prices_);
  if (search.instance.objective != Objective::throughput) return;
  prices_.settle(*pools_, nullptr);
  best_total_ = prices_.total();
}

std::optional<Work> BestPrices::work_for(const search::Search& search) {
  const Instance& instance = search.instance;
  if (!instance.features.has(Feature::closed_time))
    return 150 * Pools::size_for(instance, {instance.windows});
  std::vector<Window> windows = instance.windows;
  for (Window& window : windows) {
    if (const std::optional<Value> limit = first_limit(search))
      window.deadline = std::min(window.deadline, *limit - own_tail(instance, window));
  }
  const std::vector<Period> busy = busy_periods(search);
  const Work size = Pools::size_for(instance, {windows, busy, true, free_times(search, busy)});
  if (size > std::max<Work>(tuned::most_cut_windows, count(windows))) return std::nullopt;
  return 150 * size;
}

std::shared_ptr<const Pools> BestPrices::pools_for(std::optional<Value> limit, bool leads) {
  const Instance& instance = search_.instance;
  if (!limit && !instance.shape.precedence && !instance.changeovers.any())
    return std::make_shared<Pools>(instance, Scope{instance.windows, busy_, leads, free_from_});
  std::vector<Window> windows = instance.windows;
  for (Window& window : windows) {
    const Time tail = limit ? std::max(jobs()[window.job].tail, own_tail(instance, window)) : 0;
    if (limit) window.deadline = std::min(window.deadline, *limit - tail);
    window.release = jobs().earliest(window).start;
  }
  return std::make_shared<Pools>(instance, Scope{windows, busy_, leads, free_from_});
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
