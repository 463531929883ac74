#include "search/bounds/pricing.hpp"

#include <utility>

#include "search/tuning/bounds.hpp"

namespace slotwise::bounds {

double Ascent::update(const Question& question, const Balance& balance, std::span<double> slope) {
  const double score = question.score(balance);
  if (question.asks_fit() && balance.supply > 0) {
    if (steps == 0) unit_ = balance.supply;
    for (double& part : slope) part *= unit_ / balance.supply;
  }
  improved = steps++ == 0 || score > best_score;
  if (improved) best_score = score;
  return multipliers.update(score * unit_, slope, question.target(best_score) * unit_);
}

bool Ascent::is_slow(const Question& question, int steps_between) {
  if (steps % steps_between != 1) return false;
  const double gain = best_score - std::exchange(reviewed_score_, best_score);
  return steps > steps_between + 1 &&
         gain <= tuned::slow_gain * (question.target(best_score) - best_score);
}

bool Pricing::run(Effort& effort) {
  if (!question) {
    // The first schedule tells which time to price, and is worth a short wait.
    const bool waits = values_ends(search.instance.objective) && !search.incumbent.value();
    if ((waits && search.spent < tuned::wait_for_schedule) || effort.left() < set_up_) return true;
    const std::optional<Work> work = BestPrices::work_for(search);
    if (!work) return false;
    set_up_ = *work;
    if (effort.left() < set_up_ || !effort.begin(set_up_)) return true;
    question.emplace(search, leads_, source_);
  }
  while (effort.lasts() && !finished && !question->over()) {
    if (!in_stage_ && !begin_stage(effort)) break;
    in_stage_ = step(effort);
  }
  if (!effort.done() && !question->over()) end_turn(effort);
  question->report();
  best().publish(effort);
  return !finished && !question->over();
}

}  // namespace slotwise::bounds
