#include "search/special/completion/search.hpp"

#include <algorithm>
#include <array>

#include "search/special/completion/annealing/lane_annealing.hpp"
#include "search/special/completion/annealing/list_annealing.hpp"
#include "search/special/completion/lists/preemptive_list.hpp"
#include "search/special/completion/proofs/block_search.hpp"
#include "search/special/completion/proofs/end_search.hpp"
#include "search/special/completion/proofs/path_search.hpp"
#include "search/special/completion/proofs/start_search.hpp"
#include "search/special/completion/quick_start.hpp"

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
        blocks_(BlockSearch::make(shop)) {}

  void run() {
    // A turn must be short beside the time allowed, since annealing gains most as it ends.
    const double longest = std::clamp(context_.stop.seconds_allowed() * 5e7, 1e7, 2e9);
    const double first = shop_.jobs * std::min(20'000.0, 1000.0 * shop_.jobs);
    for (turn_ = std::min(first, longest); !incumbent_.done();
         turn_ = std::min(2 * turn_, longest)) {
      take_turn(&Rounds::solve_blocks, 1);
      take_turn(&Rounds::anneal, fruitless_ >= 4 ? 0.25 : 1);
      take_turn(&Rounds::price, paths_ && !enumerable() ? 0.1 : 1);
      take_turn(&Rounds::follow_paths, enumerable() ? 0.5 : 1.5);
      take_turn(&Rounds::enumerate, enumerable() ? 1 : aim_ == Aim::proof && !paths_ ? 0.5 : 0.05);
    }
  }

 private:
  void take_turn(void (Rounds::*method)(Effort&), double share) {
    // Each method begins or ends with a pass or two that cannot be interrupted.
    if (!incumbent_.has_time_for(2 * shop_.pass())) return;
    Effort effort(incumbent_, static_cast<Work>(share * turn_));
    (this->*method)(effort);
  }

  /// The search on starts or on ends has a fair chance of ending.
  bool enumerable() const {
    return shop_.jobs <= 25 || (!shop_.preemptive && Work{shop_.jobs} * shop_.machines <= 150);
  }

  const PriceRelaxation* priced() const { return prices_ ? prices_->relaxation() : nullptr; }

  void solve_blocks(Effort& effort) {
    if (blocks_) blocks_->run(effort, incumbent_);
  }

  /// By turns from the best schedule, at several heats, and gently from what the prices suggest.
  void anneal(Effort& effort) {
    constexpr std::array heats{0.2, 0.7, 2.5};
    const auto method = shop_.precedence || shop_.preemptive ? anneal_list : anneal_lanes;
    const Value before = *incumbent_.value();
    if (++annealings_ % 2 == 0 && suggested_) {
      method(shop_, *suggested_, 0.25, context_.random, effort, incumbent_);
    } else {
      const double heat = heats[annealings_ % heats.size()];
      method(shop_, incumbent_.schedule(), heat, context_.random, effort, incumbent_);
    }
    fruitless_ = *incumbent_.value() < before ? 0 : fruitless_ + 1;
  }

  void price(Effort& effort) {
    // Less than a few steps in a turn would be of no use.
    if (!prices_ && effort.left() < 1000 * Work{count(shop_.windows)}) return;
    if (!prices_) prices_.emplace(shop_, incumbent_.schedule());
    if (prices_->finished()) return;
    prices_->run(effort, incumbent_);
    if (!incumbent_.has_time_for(2 * shop_.pass())) return;
    const List list = prices_->suggestion();
    offer_list(shop_, list, "Rounding the priced jobs", incumbent_);
    if (!shop_.preemptive) suggested_ = schedule_list(shop_, list);
  }

  void follow_paths(Effort& effort) {
    if (shop_.precedence || shop_.preemptive || priced() == nullptr) return;
    // Placements go tick by tick, and only fine prices rule out enough of them.
    if (!paths_ && priced()->grid().step() <= (prices_->at_finest() ? 32 : 4)) {
      auto placements = placements_left(shop_, *priced(), *incumbent_.value(), effort);
      if (placements) paths_.emplace(shop_, std::move(*placements), *priced());
    }
    if (paths_) paths_->run(context_.random, effort, incumbent_);
  }

  void enumerate(Effort& effort) {
    if (!shop_.preemptive) {
      if (!starts_ && effort.left() < 1000 * Work{shop_.jobs} && shop_.jobs > few_jobs) return;
      if (!starts_) starts_.emplace(shop_, incumbent_.schedule());
      return starts_->run(priced(), effort, incumbent_);
    }
    if (!ends_ && EndSearch::suits(shop_) && priced() != nullptr && prices_->at_finest()) {
      ends_.emplace(shop_, *prices_);
    }
    if (ends_) ends_->run(effort, incumbent_);
  }

  const Shop& shop_;
  Context& context_;
  Incumbent& incumbent_;
  Aim aim_;
  /// The work of a full turn in this round.
  double turn_ = 0;
  int annealings_ = 0;
  /// Turns of annealing since one found a better schedule.
  int fruitless_ = 0;
  std::optional<Schedule> suggested_;
  std::optional<BlockSearch> blocks_;
  std::optional<PriceAscent> prices_;
  std::optional<PathSearch> paths_;
  std::optional<StartSearch> starts_;
  std::optional<EndSearch> ends_;
};

}  // namespace
}  // namespace anytime

void search(const Instance& instance, Context& context, Incumbent& incumbent, Aim aim) {
  const bool large = count(instance.jobs) > anytime::few_jobs;
  if (large && incumbent.value() && incumbent.bound() &&
      !incumbent.has_time_for(600 * Work{count(instance.jobs)}))
    return;
  const anytime::Shop shop(instance);
  anytime::start_quickly(shop, incumbent);
  if (!incumbent.done()) anytime::Rounds(shop, context, incumbent, aim).run();
}

}  // namespace slotwise::completion
