#include "search/make_method.hpp"
#include "search/special/throughput/bounds/knapsack_bound.hpp"
#include "search/special/throughput/bounds/load_relaxation.hpp"
#include "search/special/throughput/bounds/path_grid.hpp"
#include "search/special/throughput/bounds/path_relaxation.hpp"
#include "search/special/throughput/bounds/shared_prices.hpp"

namespace slotwise::throughput {
namespace {

/// Each run of a relaxation starts afresh from the best prices, so it waits for a long turn.
class Pricing : public search::Method {
 public:
  explicit Pricing(search::Search& search)
      : search_(search), next_(40'000 + 3200 * Work{count(search.instance.jobs)}) {}

  bool run(Effort& effort) override {
    auto& [pools, prices, rounds] = search_.shared<SharedPrices>();
    const Instance& instance = search_.instance;
    Incumbent& incumbent = search_.incumbent;
    if (rounds > 0 && effort.left() < next_ / 2) return true;
    const Work work = std::min(next_, share_of(search_.planned, 0.4));
    const bool first = rounds++ == 0;
    next_ = 3 * work;
    effort.run_over();
    const std::optional<Work> least =
        instance.shape.heights ? std::nullopt : least_path_work(pools);
    // Without slack the networks are small, and even a few steps beat the load relaxation.
    if (least && first && is_large(instance) && instance.shape.no_slack) {
      relax_paths(pools, work, 0.3, prices, incumbent, effort);
      return true;
    }
    // The first longest paths gain the most, so they may take more than their share.
    const Work allowed =
        has_paths_ ? work : std::min(share_of(work, first ? 2.5 : 40), search_.planned / 2);
    const bool paths = least && *least <= allowed;
    if (first || (!paths && !has_paths_))
      relax_load(pools, paths ? std::max(work / 2, *least / 3) : work, prices, incumbent, effort);
    if (paths) {
      relax_paths(pools, std::max(work, *least), pace_, prices, incumbent, effort);
      pace_ = std::max(0.015, 0.5 * pace_);
      has_paths_ = true;
    }
    bound_by_knapsack(pools, prices, work / 4, incumbent, effort);
    return true;
  }

 private:
  search::Search& search_;
  Work next_;
  bool has_paths_ = false;
  double pace_ = 0.08;
};

}  // namespace
}  // namespace slotwise::throughput

namespace slotwise::search {

extern const MethodType throughput_prices{
    .name = "throughput prices",
    .role = Role::bound,
    .objectives = {Objective::throughput},
    .supports = {Feature::unrelated, Feature::heights, Feature::budget},
    .make = make_method<throughput::Pricing>,
};

}  // namespace slotwise::search
