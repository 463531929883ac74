#include "search/plan/annealer.hpp"

#include <cmath>

#include "search/tuning/plan.hpp"

namespace slotwise::search {
namespace {

/// `Annealing` is told the progress of a round in this many parts.
constexpr Work parts = 1 << 20;

}  // namespace

Annealer::Annealer(Modes modes, const std::vector<Run>& spans, Random& random)
    : modes_(std::move(modes)),
      neighbourhood_(modes_, random),
      credits_(neighbourhood_.moves.size()) {
  neighbourhood_.solution->load(spans);
  keep_if_best();
}

void Annealer::begin(const Cooling& cooling) {
  cooling_ = cooling;
  // With few moves for each job, there is no time to mend what heat breaks.
  const double leisure = std::min(
      1.0, std::sqrt(real(cooling.length + 1) / (tuning::plan::leisurely_work * modes_.jobs())));
  const double cold = cooling.cold * neighbourhood_.cold * leisure * modes_.unit;
  const double hot = cooling.hot * neighbourhood_.hot * leisure * modes_.unit;
  annealing_.emplace(std::max(hot, cold), cold, parts);
  weighed_ = -1;
}

Work Annealer::advance(Work amount, double progress, Score enough) {
  Solution& solution = *neighbourhood_.solution;
  if (const auto step = static_cast<int>(progress * tuning::plan::charge_steps); step != weighed_) {
    weighed_ = step;
    const double share =
        tuning::plan::first_charged_share +
        (tuning::plan::last_charged_share - tuning::plan::first_charged_share) * progress;
    modes_.weigh(cooling_.charged * share, cooling_.move_energy * modes_.unit);
    solution.work += 5 * Work{count(modes_.all())};
  }
  const auto done = static_cast<Work>(progress * real(parts));
  Work spent = 0;
  while (spent < amount && !has_reached(enough)) {
    const auto& [move, share] = neighbourhood_.moves[turn_];
    double& credit = credits_[turn_];
    turn_ = (turn_ + 1) % count(credits_);
    for (credit += share * tuning::plan::turn_of_a_move; real(solution.work) < credit;) {
      const double tolerance = annealing_->tolerance_after(done, solution.random);
      solution.temperature = annealing_->temperature();
      solution.work += 10;
      if (move(tolerance) && copying_credit_ >= 0) keep_if_best();
    }
    const Work work = std::exchange(solution.work, 0);
    credit -= real(work);
    spent += work;
    copying_credit_ += work / 8;
    until_adapting_ -= work;
    if (until_adapting_ < 0) {
      until_adapting_ =
          std::max<Work>(cooling_.length / tuning::plan::adaptations, 100 * modes_.machines);
      solution.adapt_penalties(tuning::plan::tolerated_breaches * (1 - progress));
    }
  }
  if (progress >= 1) keep_if_best();
  return spent;
}

void Annealer::keep_if_best() {
  Solution& solution = *neighbourhood_.solution;
  if (!solution.feasible() || has_reached(solution.score())) return;
  best_score_ = solution.score();
  best_ = solution.spans();
  const Work work = 50 + 5 * Work{modes_.jobs()};
  solution.work += work;
  copying_credit_ -= work;
}

}  // namespace slotwise::search
