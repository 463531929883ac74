// The bound of the prices with the budget kept whole: the price of all the time, plus the best
// knapsack of windows, each worth its weight less its charge for time, at most one for each job.
// It closes the gap that the last, fractional job leaves where the budget matters more than time.
//
// Budgets of several machines are added up. Large costs are counted in a coarser unit and rounded
// down, so that whatever was affordable still is.
#include <cmath>

#include "search/bounds/best_prices.hpp"
#include "search/bounds/loss.hpp"
#include "search/make_method.hpp"
#include "search/tuning/bounds.hpp"

namespace slotwise::bounds {
namespace {

class BudgetKnapsack final : public search::Method {
 public:
  explicit BudgetKnapsack(search::Search& search) : search_(search) {
    for (const Cost each : search.instance.budgets) budget_ += each;
  }

  static bool suits(search::Search& search) {
    return search.instance.shape.budget && BestPrices::work_for(search);
  }

  bool run(Effort& effort) override {
    const Work affordable = effort.left() / (2 * Work{count(search_.instance.windows)} + 1);
    if (affordable < std::min<Wide>(budget_ + 1, std::min(2 * amounts_, tuned::most_amounts)))
      return true;
    const auto& best = search_.shared<BestPrices>();
    if (best.cycles == 0 || (best.prices().total() == total_ && amounts_ > budget_)) return true;
    total_ = best.prices().total();
    amounts_ = std::min(affordable, tuned::most_amounts);
    solve(best.pools(), best.prices(), effort);
    return true;
  }
  double share() const override { return tuned::budget_knapsack_share; }

 private:
  void solve(const Pools& pools, const Prices& prices, Effort& effort) {
    const Instance& instance = pools.instance;
    double time_price = 0;
    std::vector<double> gain(instance.windows.size(), -HUGE_VAL);
    for (int pool = 0; pool < count(pools.all); ++pool) {
      time_price += pools.room(pool) * prices.time[pool].total();
      const double cost_price = prices.cost[pools.all[pool].account];
      for (int rank = 0; rank < count(pools.all[pool].windows); ++rank) {
        const PoolWindow& window = pools.all[pool].windows[rank];
        const double for_time = prices.charge[pool][rank] - cost_price * real(window.cost);
        gain[window.index] = std::max(gain[window.index], window.gain - for_time);
      }
    }

    const Wide unit = 1 + budget_ / amounts_;
    // The most that each amount can buy.
    std::vector<double> best(static_cast<int>(budget_ / unit) + 1);
    for (const Job& job : instance.jobs) {
      const std::vector<double> without = best;
      if (job.required) std::fill(best.begin(), best.end(), -HUGE_VAL);
      for (int index = job.first_window; index < job.end_window(); ++index) {
        const auto cost = static_cast<int>(instance.windows[index].cost / unit);
        for (int amount = cost; amount < count(best); ++amount)
          best[amount] = std::max(best[amount], without[amount - cost] + gain[index]);
        if (!effort.spend(20 + 2 * Work{count(best)}) && effort.done()) return;
      }
    }
    search_.incumbent.tighten(std::max<Value>(0, prices.round(time_price + best.back())),
                              "A knapsack over the budget");
  }

  search::Search& search_;
  Wide budget_ = 0;
  /// At the last time: into how many amounts the budget was cut at most, and the prices' bound.
  Work amounts_ = tuned::fewest_amounts;
  double total_ = HUGE_VAL;
};

}  // namespace
}  // namespace slotwise::bounds

namespace slotwise::search {

extern const MethodType budget_knapsack{.name = "budget knapsack",
                                        .role = Role::bound,
                                        .objectives = {Objective::throughput},
                                        .supports = bounds::every_feature,
                                        .make = make_method<bounds::BudgetKnapsack>};

}  // namespace slotwise::search
