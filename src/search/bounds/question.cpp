#include "search/bounds/question.hpp"

#include <cmath>

#include "search/bounds/certainty.hpp"
#include "search/bounds/loss.hpp"
#include "search/tuning/bounds.hpp"

namespace slotwise::bounds {

Question::Question(search::Search& search, bool leads, std::string_view source)
    : search_(search),
      instance_(search.instance),
      leads_(leads),
      source_(source),
      asks_fit_(instance_.objective == Objective::machines ||
                latest_ends.has(instance_.objective)) {
  auto& best = search.shared<BestPrices>();
  if (latest_ends.has(instance_.objective)) {
    choose_limit(nullptr);
  } else if (leads == takes_leads(instance_) || !instance_.changeovers.any()) {
    pools_ = {std::shared_ptr<void>(), &best.pools()};
  } else {
    pools_ = best.pools_for(std::nullopt, leads);
  }
}

void Question::choose_limit(Effort* effort) {
  const Value bound = search_.incumbent.bound().value_or(0);
  const Value value = search_.incumbent.value().value_or(bound + bound / 8 + 1);
  if (ceiling_ <= bound) ceiling_ = INT64_MAX;
  limit_ = bound + share_of(std::min(ceiling_, value) - bound, tuned::limit_share);
  over_ = limit_ > instance_.horizon;
  pools_ = search_.shared<BestPrices>().pools_for(limit_, leads_);
  if (effort != nullptr) effort->spend(2000 + 150 * pools_->windows);
}

double Question::factor(const Balance& balance) const {
  if (!asks_fit_) return 1;
  return balance.supply > 0 ? balance.demand / balance.supply : 0;
}

double Question::score(const Balance& balance) const {
  return asks_fit_ ? factor(balance) : -balance.total();
}

double Question::target(double best) const {
  const Incumbent& incumbent = search_.incumbent;
  if (instance_.objective == Objective::machines)
    return std::max(real(incumbent.bound().value_or(1)), std::ceil(best)) +
           tuned::aim_past_machines;
  if (asks_fit_) return tuned::aimed_factor;
  if (!incumbent.value()) return best + tuned::furthest_aim * std::abs(best) + 1;
  const double loss = real(goals::as_loss(instance_.objective, *incumbent.value()) - pools_->base);
  return best + std::min(tuned::aimed_share_of_gap * (loss - best),
                         tuned::furthest_aim * std::max(std::abs(best), loss) + 1);
}

bool Question::conclude(const Balance& balance, Effort& effort) {
  const Objective objective = instance_.objective;
  if (latest_ends.has(objective)) {
    const bool refuted = balance.total() + 2 * balance.error < 0;
    if (refuted) search_.incumbent.tighten(limit_ + 1, source_);
    if (limit_ >= search_.incumbent.bound() &&
        limit_ < search_.incumbent.value().value_or(INT64_MAX))
      return true;
    if (!effort.done()) choose_limit(&effort);
    return false;
  }
  if (balance.demand == HUGE_VAL) {
    refute_all(instance_, search_.incumbent);
    return false;
  }
  Value bound = pools_->base - whole_gain(balance.total() + balance.error);
  if (asks_fit_) {
    const double least = (balance.demand - balance.error) / (balance.supply + balance.error);
    bound = balance.supply > 0 ? std::min<Value>(-whole_gain(-least), count(instance_.jobs)) : 0;
  }
  if (objective == Objective::throughput && bound > 0) {
    refute_all(instance_, search_.incumbent);
    return false;
  }
  bound_ = std::max(bound, bound_.value_or(bound));
  if (search_.incumbent.value() == goals::as_loss(objective, *bound_)) report();
  return true;
}

bool Question::conclude(const Prices& prices, Effort& effort) {
  if (instance_.features.has(Feature::required) && !search_.incumbent.value()) {
    std::vector<double> least(instance_.jobs.size(), HUGE_VAL);
    for (int pool = 0; pool < count(pools_->all); ++pool) {
      for (int rank = 0; rank < count(prices.charge[pool]); ++rank) {
        double& own = least[pools_->all[pool].windows[rank].job];
        own = std::min(own, prices.charge[pool][rank]);
      }
    }
    effort.spend(3 * pools_->windows + 30 * Work{count(least)});
    over_ = refute_by_charges(instance_, least, prices.supply, search_.incumbent);
  }
  return !over_ && conclude(static_cast<const Balance&>(prices), effort);
}

bool Question::give_up(Effort& effort) {
  if (!latest_ends.has(instance_.objective)) return false;
  ceiling_ = limit_;
  const bool lower_is_left = limit_ > search_.incumbent.bound();
  choose_limit(&effort);
  return lower_is_left;
}

void Question::report() {
  if (!bound_ || !search_.incumbent.outcome().conflict.empty()) return;
  search_.incumbent.tighten(goals::as_loss(instance_.objective, *bound_), source_);
}

}  // namespace slotwise::bounds
