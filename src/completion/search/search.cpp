#include "completion/search/search.hpp"

#include <algorithm>

#include "completion/search/block_search.hpp"
#include "completion/search/end_search.hpp"
#include "completion/search/first_schedules.hpp"
#include "completion/search/lane_annealing.hpp"
#include "completion/search/list_annealing.hpp"
#include "completion/search/path_search.hpp"
#include "completion/search/start_search.hpp"

namespace slotwise::completion {
namespace anytime {
namespace {

/// The methods that suit the shop take turns, which grow longer round by round.
class Rounds {
 public:
  Rounds(const Shop& shop, Context& context, Incumbent& incumbent, Aim aim)
      : shop_(shop),
        context_(context),
        incumbent_(incumbent),
        aim_(aim),
        blocks_(BlockSearch::make(shop, context.stop)) {}

  void run() {
    // A round must be short beside the time allowed, since annealing gains most as it ends.
    const double longest = std::clamp(context_.stop.seconds_allowed() * 6e7, 1e7, 4e9);
    for (round_ = 20'000.0 * shop_.jobs; !incumbent_.done(); round_ *= 2) {
      round_ = std::min(round_, longest);
      if (blocks_) take_turn(1, [&](Effort& effort) { blocks_->run(effort, incumbent_); });
      take_turn(aim_ == Aim::proof && round_ > 1e8 ? 0.3 : 1,
                [&](Effort& effort) { anneal(effort); });
      if (!paths_) take_turn(1, [&](Effort& effort) { price(effort); });
      take_turn(1, [&](Effort& effort) { follow_paths(effort); });
      take_turn(shop_.jobs <= 40 && !paths_ ? 1 : 0.05, [&](Effort& effort) { enumerate(effort); });
    }
  }

 private:
  template <class Method>
  void take_turn(double share, Method method) {
    if (incumbent_.done()) return;
    const Work allowed = static_cast<Work>(share * round_);
    Effort effort(incumbent_, allowed);
    method(effort);
  }

  const PriceRelaxation* priced() const { return prices_ ? prices_->relaxation() : nullptr; }

  void anneal(Effort& effort) {
    const auto method = shop_.precedence || shop_.preemptive ? anneal_list : anneal_lanes;
    const double heats[] = {0.1, 0.3, 0.8};
    const double heat = heats[annealings_++ % 3];
    method(shop_, incumbent_.schedule(), heat, context_.random, effort, incumbent_);
  }

  void price(Effort& effort) {
    // A few dozen steps are the least that is of use.
    if (!prices_ && effort.left() < 2000 * Work{count(shop_.windows)}) return;
    if (!prices_) prices_.emplace(shop_, incumbent_.schedule());
    if (prices_->finished()) return;
    prices_->run(effort, incumbent_);
    if (!incumbent_.done()) {
      follow_times(shop_, prices_->mean_times(), "Pricing the machines' time", incumbent_);
    }
  }

  void follow_paths(Effort& effort) {
    if (shop_.precedence || shop_.preemptive) return;
    if (!paths_ && priced() != nullptr && priced()->grid().step() <= 4) {
      auto placements = placements_left(shop_, *prices_->relaxation(), *incumbent_.value(), effort);
      if (placements) paths_.emplace(shop_, std::move(*placements), *prices_->relaxation());
    }
    if (paths_) paths_->run(context_.random, effort, incumbent_);
  }

  void enumerate(Effort& effort) {
    if (!shop_.preemptive) {
      if (!starts_) starts_.emplace(shop_, incumbent_.schedule());
      return starts_->run(priced(), effort, incumbent_);
    }
    if (!ends_ && EndSearch::suits(shop_) && priced() != nullptr && prices_->at_finest())
      ends_.emplace(shop_, *prices_, context_.stop);
    if (ends_) ends_->run(effort, incumbent_);
  }

  const Shop& shop_;
  Context& context_;
  Incumbent& incumbent_;
  Aim aim_;
  double round_ = 0;
  int annealings_ = 0;
  std::optional<BlockSearch> blocks_;
  std::optional<PriceAscent> prices_;
  std::optional<PathSearch> paths_;
  std::optional<StartSearch> starts_;
  std::optional<EndSearch> ends_;
};

}  // namespace
}  // namespace anytime

void search(const Instance& instance, Context& context, Incumbent& incumbent, Aim aim) {
  const anytime::Shop shop(instance);
  anytime::start_quickly(shop, incumbent);
  if (!incumbent.done()) anytime::Rounds(shop, context, incumbent, aim).run();
}

}  // namespace slotwise::completion
