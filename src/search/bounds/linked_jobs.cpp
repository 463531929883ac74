#include "search/bounds/linked_jobs.hpp"

#include <cmath>

#include "search/bounds/certainty.hpp"
#include "search/bounds/cheapest_ticks.hpp"
#include "search/tuning/bounds.hpp"
#include "support/order.hpp"

namespace slotwise::bounds {

Links::Links(const Instance& instance, std::vector<int> topological, const std::vector<Time>& ends)
    : order(std::move(topological)), parent(instance.jobs.size(), -1) {
  std::vector<std::pair<int, int>> others;
  std::vector<int> ranks;
  for (int job = 0; job < count(parent); ++job) {
    const std::vector<int> latest_first =
        sorted_by(instance.jobs[job].after, [&](int earlier) { return -ends[earlier]; });
    if (!latest_first.empty()) parent[job] = latest_first[0];
    for (int rank = 1; rank < count(latest_first); ++rank) {
      others.emplace_back(latest_first[rank], job);
      ranks.push_back(rank);
    }
  }
  const int most = std::max(tuned::priced_links, tuned::priced_links_per_job * count(parent));
  for (const int link : sorted_by(indices(count(others)), [&](int each) { return ranks[each]; })) {
    if (count(priced) < most) priced.push_back(others[link]);
  }
}

LinkedJobs::LinkedJobs(const Pools& pools, Links links, search::TimeGrid grid)
    : pools_(pools),
      links_(std::move(links)),
      grid_(std::move(grid)),
      windows_(links_.parent.size()),
      children_(windows_.size()),
      leaving_(windows_.size()),
      entering_(windows_.size()),
      subtree_(at(count(windows_), 0)),
      best_window_(subtree_.size()),
      link_sums_(at(count(links_.priced), 0)),
      knock_on_(subtree_.size()) {
  for (int pool = 0; pool < count(pools.all); ++pool) {
    for (int rank = 0; rank < count(pools.all[pool].windows); ++rank)
      windows_[pools.all[pool].windows[rank].job].push_back({pool, rank});
  }
  for (int job = 0; job < count(windows_); ++job) {
    if (links_.parent[job] >= 0) children_[links_.parent[job]].push_back(job);
  }
  for (int link = 0; link < count(links_.priced); ++link) {
    leaving_[links_.priced[link].first].push_back(link);
    entering_[links_.priced[link].second].push_back(link);
  }
}

/// For each stretch of starts from `from` on in which both ends stay in their cells, calls `visit`
/// with the cheapest run there and its cost, until that returns false.
template <class Visit>
void LinkedJobs::for_each_run(const PoolWindow& window, const PriceCurve& curve, Time from,
                              Visit visit) const {
  if (!earliest_ends.empty()) from = std::max(from, earliest_ends[window.job] - window.length);
  from = std::max(from, window.release);
  if (from > window.latest_start()) return;
  const double need = real(window.need);
  std::optional<CheapestTicks> ticks;
  if (pools_.preemptive) ticks.emplace(curve, window);
  search::Slide next{from, window.latest_start(), window.length, grid_.cell(from),
                     grid_.cell(from + window.length)};
  for (bool more = true; more;) {
    search::Slide run = next;
    more = grid_.advance(next);
    const Time rest = more ? next.start - 1 - run.start : 0;
    double cost = -window.gain_at(run.start);
    double saving = 0;
    if (ticks) {
      const double price = ticks->until(run.end());
      saving = ticks->saving(window.fall) * real(rest);
      if (saving > 0) saving = std::min(saving, price - ticks->until(run.end() + rest));
      cost += price;
    } else {
      cost += need * curve.price_of(run);
      const double slope = window.fall + need * (curve.slope[run.to] - curve.slope[run.from]);
      saving = std::max(0.0, -slope) * real(rest);
    }
    run.start += saving > 0 ? rest : 0;
    if (!visit(run, cost - saving)) return;
  }
}

Work LinkedJobs::cost_subtree(const Prices& prices, int job) {
  const int cells = grid_.cells();
  Work work = 100 + 3 * cells;
  const auto add_row = [&](double* to, const double* row, double sign) {
    for (int cell = 0; cell < cells; ++cell) to[cell] += sign * row[cell];
    work += cells / 2;
  };
  double* const knock_on = &knock_on_[at(job, 0)];
  std::fill_n(knock_on, cells, 0);
  for (const int child : children_[job]) add_row(knock_on, &subtree_[at(child, 0)], 1);
  for (const int link : leaving_[job]) add_row(knock_on, &link_sums_[at(link, 0)], 1);

  double* const best = &subtree_[at(job, 0)];
  int* const best_window = &best_window_[at(job, 0)];
  std::fill_n(best, cells, HUGE_VAL);
  for (int way = 0; way < count(windows_[job]); ++way) {
    const Choice& choice = windows_[job][way];
    const PoolWindow& window = pools_.all[choice.pool].windows[choice.rank];
    Work stops = 5;
    for_each_run(window, prices.time[choice.pool], window.release,
                 [&](const search::Slide& run, double own) {
                   const double cost = own + knock_on[run.to];
                   best_window[run.from] = cost < best[run.from] ? way : best_window[run.from];
                   best[run.from] = std::min(best[run.from], cost);
                   ++stops;
                   return true;
                 });
    work += stops * (pools_.preemptive ? 16 : 5);
  }
  for (const int link : entering_[job]) add_row(best, &link_sums_[at(link, 0)], -1);
  double least = HUGE_VAL;
  for (int cell = cells - 1; cell >= 0; --cell) best[cell] = least = std::min(least, best[cell]);
  return work;
}

bool LinkedJobs::settle(Prices& prices, std::span<const double> link_prices, Effort& effort) {
  double magnitude = 0;
  for (int link = 0; link < count(links_.priced); ++link) {
    for (int cell = 0, index = at(link, 0); cell < grid_.last(); ++cell, ++index)
      link_sums_[index + 1] = link_sums_[index] + link_prices[index] * real(grid_.width(cell));
    magnitude += 2 * link_sums_[at(link, grid_.last())];
  }
  for (auto job = links_.order.rbegin(); job != links_.order.rend(); ++job) {
    if (!effort.spend(cost_subtree(prices, *job)) && effort.done()) return false;
    prices.job[*job] = links_.parent[*job] < 0 ? -subtree_[at(*job, 0)] : 0;
  }
  prices.add_up(pools_);
  // An interrupted job's price is a running sum over the cells.
  const Work terms = count(links_.priced) + (pools_.preemptive ? Work{count(subtree_)} : 0);
  if (prices.demand < HUGE_VAL) {
    magnitude += prices.supply + std::abs(prices.demand);
    prices.error += rounding_error(pools_.instance, magnitude, terms);
  }
  return true;
}

void LinkedJobs::choose(Prices& prices, std::span<double> excess, const Take& take) const {
  std::vector<search::Slide> runs(windows_.size());
  for (const int job : links_.order) {
    int cell = links_.parent[job] < 0 ? 0 : runs[links_.parent[job]].to;
    while (cell < grid_.last() && subtree_[at(job, cell)] == subtree_[at(job, cell + 1)]) ++cell;
    Choice& choice = prices.choices[job] = windows_[job][best_window_[at(job, cell)]];
    const PoolWindow& window = pools_.all[choice.pool].windows[choice.rank];
    double least = HUGE_VAL;
    for_each_run(window, prices.time[choice.pool], grid_.begin(cell),
                 [&](const search::Slide& run, double own) {
                   const double cost = own + knock_on_[at(job, run.to)];
                   if (run.from == cell && cost < least) runs[job] = run;
                   least = std::min(least, cost);
                   return run.from == cell;
                 });
    choice.start = runs[job].start;
    if (!pools_.preemptive) {
      if (window.need > 0) take(choice.pool, {choice.start, runs[job].end()});
      continue;
    }
    CheapestTicks ticks(prices.time[choice.pool], window);
    ticks.until(runs[job].end());
    for (const CheapestTicks::Ticks& held : ticks.held())
      take(choice.pool, {held.start, held.start + held.count});
  }
  std::fill(excess.begin(), excess.end(), 0);
  for (int link = 0; link < count(links_.priced); ++link) {
    const int end = runs[links_.priced[link].first].to;
    const int start = runs[links_.priced[link].second].from;
    const auto row = excess.begin() + at(link, 0);
    std::fill(row + std::min(end, start), row + std::max(end, start), end > start ? 1 : -1);
  }
}

}  // namespace slotwise::bounds
