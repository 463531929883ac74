#include "search/special/throughput/line_up.hpp"

#include <algorithm>
#include <span>

#include "algorithm/budgets_left.hpp"
#include "papers/throughput/one_machine/frontier.hpp"
#include "search/make_method.hpp"
#include "search/special/throughput/prices.hpp"
#include "search/tuning/throughput.hpp"
#include "support/order.hpp"

namespace slotwise::throughput {
namespace {

namespace tuned = search::tuning::throughput;

/// A pool's window, and the most that its job gains over its charge in one that comes later.
struct Chance {
  int rank = 0;
  double later = 0;
};

/// By pool, in the order in which they are met.
std::vector<std::vector<Chance>> chances_of(const Pools& pools, const Prices& prices) {
  std::vector<std::vector<Chance>> all(pools.all.size());
  std::vector<double> later(prices.job.size());
  for (int pool = count(all) - 1; pool >= 0; --pool) {
    const std::vector<PoolWindow>& windows = pools.all[pool].windows;
    std::vector<int> ranks = indices(count(windows));
    // Runs that fit together are in the same order by release.
    if (!pools.instance.shape.no_slack)
      ranks = sorted_by(ranks, [&](int i) { return windows[i].release + windows[i].deadline; });
    all[pool].resize(ranks.size());
    for (int at = count(ranks) - 1; at >= 0; --at) {
      const PoolWindow& window = windows[ranks[at]];
      all[pool][at] = {ranks[at], later[window.job]};
      later[window.job] =
          std::max(later[window.job], real(window.weight) - prices.charge[pool][ranks[at]]);
    }
  }
  return all;
}

class LineUp {
 public:
  LineUp(const Pools& pools, const Prices& prices)
      : pools_(pools),
        prices_(prices),
        budgets_left_(pools.instance),
        scale_(0x1p50 / (prices.total() + 1)),
        batch_of_(prices.job.size(), -1) {}

  /// False if it gave up because the search is over, which it does only if it `may_stop`.
  bool fill(int machine, std::span<const Chance> chances, Effort& effort, bool may_stop) {
    machine_ = machine;
    pool_ = pools_.pool_of(machine);
    free_ = 0;
    for (int first = 0; first < count(chances); first += tuned::batch_size) {
      const Work work =
          choose(chances.subspan(first, std::min(tuned::batch_size, count(chances) - first)));
      if (!effort.spend(work) && may_stop) return false;
    }
    return true;
  }

  Schedule schedule;
  Value value = 0;

 private:
  static constexpr int taken = INT32_MAX;

  const PoolWindow& window_at(int rank) const { return pools_.all[pool_].windows[rank]; }

  /// Returns the work.
  Work choose(std::span<const Chance> batch) {
    ++batches_;
    floors_.assign(batch.size() + 1, INT64_MAX);
    for (int at = count(batch) - 1; at >= 0; --at)
      floors_[at] = std::min(floors_[at + 1], window_at(batch[at].rank).release);
    const double cost_price = prices_.cost[pools_.all[pool_].account];
    const bool has_twin = machine_ + 1 < pools_.all[pool_].machines;
    Frontier frontier(free_);
    Work work = 20 * count(batch);
    for (int at = 0; at < count(batch); ++at) {
      const PoolWindow& window = window_at(batch[at].rank);
      // The frontier would not notice a job that it takes twice.
      if (batch_of_[window.job] >= batches_ || !window.runs_on(machine_) ||
          !budgets_left_.affords(machine_, window.cost))
        continue;
      if (window.length == 0) {
        take(window, window.release);
        continue;
      }
      const double for_cost = cost_price * real(window.cost);
      const double later = has_twin ? prices_.job[window.job] : batch[at].later;
      const double profit = real(window.weight) - for_cost - tuned::later_share * later;
      if (profit <= 0) continue;
      batch_of_[window.job] = batches_;
      rate_ = scale_ * (prices_.charge[pool_][batch[at].rank] - for_cost) / real(window.length);
      frontier.extend(window, batch[at].rank, static_cast<Value>(scale_ * profit) + 1, floors_[at]);
      work += 30 + 10 * count(frontier.pairs);
      if (count(frontier.pairs) > 2 * tuned::most_pairs)
        thin(frontier.pairs, tuned::most_pairs, floors_[at]);
    }
    thin(frontier.pairs, 1, floors_[count(batch) - 1]);
    for (const int rank : frontier.items_of(frontier.pairs.back())) {
      const PoolWindow& window = window_at(rank);
      if (!budgets_left_.affords(machine_, window.cost)) continue;
      take(window, std::max(free_, window.release));
      free_ = schedule.runs.back().end;
    }
    return work;
  }

  /// Keeps the pairs that are worth most, less the price of their time.
  void thin(std::vector<Frontier::Pair>& pairs, int kept, Time floor) {
    const auto loss = [&](const Frontier::Pair& pair) {
      return rate_ * real(std::max<Time>(0, pair.end - floor)) - real(pair.value);
    };
    losses_.clear();
    for (const Frontier::Pair& pair : pairs) losses_.push_back(loss(pair));
    std::nth_element(losses_.begin(), losses_.begin() + kept - 1, losses_.end());
    std::erase_if(pairs,
                  [&](const Frontier::Pair& pair) { return loss(pair) > losses_[kept - 1]; });
    // Only ties leave more.
    if (count(pairs) > 2 * kept) pairs.resize(2 * kept);
  }

  void take(const PoolWindow& window, Time start) {
    batch_of_[window.job] = taken;
    budgets_left_.spend(machine_, window.cost);
    value += window.weight;
    schedule.runs.push_back({window.job, window.index, machine_, start, start + window.length});
  }

  const Pools& pools_;
  const Prices& prices_;
  BudgetsLeft budgets_left_;
  /// Makes profits whole. No schedule is worth more than the prices' total.
  double scale_;
  /// By job, the last batch that met it.
  std::vector<int> batch_of_;
  int batches_ = 0;

  int machine_ = 0;
  int pool_ = 0;
  Time free_ = 0;
  /// The price of a tick, about now.
  double rate_ = 0;
  /// In the batch, the first release from each window on.
  std::vector<Time> floors_;
  std::vector<double> losses_;
};

}  // namespace

void line_up(const Pools& pools, const Prices& prices, Incumbent& incumbent, Effort& effort) {
  const Instance& instance = pools.instance;
  if (instance.shape.heights || pools.all[0].machines > tuned::most_machines_per_pool ||
      !effort.begin(40 * Work{count(instance.windows)}))
    return;
  const std::vector<std::vector<Chance>> chances = chances_of(pools, prices);
  LineUp lines(pools, prices);
  // With no schedule yet, finishing one machine is quicker than dispatching afterwards.
  const bool may_stop = incumbent.value() || instance.machines > 1;
  for (int machine = 0; machine < instance.machines; ++machine) {
    if (!lines.fill(machine, chances[pools.pool_of(machine)], effort, may_stop)) break;
  }
  if (lines.value > incumbent.value())
    incumbent.offer(lines.schedule, "Lining the jobs up by time");
}

namespace {

bool line_up_first(search::Search& search, Effort& effort) {
  if (count(search.instance.jobs) <= tuned::many_jobs || search.incumbent.done()) return false;
  const auto& shared = search.shared<BestPrices>();
  line_up(shared.pools(), shared.prices(), search.incumbent, effort);
  return false;
}

/// On one machine it is quicker than dispatching. On several, a stop would leave some empty.
bool line_up_alone(search::Search& search, Effort& effort) {
  return search.instance.machines == 1 && line_up_first(search, effort);
}

bool line_up_several(search::Search& search, Effort& effort) {
  return search.instance.machines > 1 && line_up_first(search, effort);
}

bool line_up_at_prices(search::Search& search, Effort& effort) {
  if (count(search.instance.jobs) <= tuned::many_jobs) return false;
  if (search.shared<BestPrices>().cycles == 0) return true;
  effort.run_over();
  return line_up_first(search, effort);
}

}  // namespace
}  // namespace slotwise::throughput

namespace slotwise::search {

extern const MethodType lone_line_up{
    .name = "lone line up",
    .role = Role::start,
    .objectives = {Objective::throughput},
    .supports = {Feature::unrelated, Feature::budget},
    .make = make_stateless<throughput::line_up_alone>,
};

extern const MethodType first_line_up{
    .name = "first line up",
    .role = Role::start,
    .objectives = {Objective::throughput},
    .supports = {Feature::unrelated, Feature::budget},
    .make = make_stateless<throughput::line_up_several>,
};

extern const MethodType priced_line_up{
    .name = "priced line up",
    .role = Role::schedule,
    .objectives = {Objective::throughput},
    .supports = {Feature::unrelated, Feature::budget},
    .make = make_stateless<throughput::line_up_at_prices>,
};

}  // namespace slotwise::search
