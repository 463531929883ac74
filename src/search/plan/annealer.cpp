#include "search/plan/annealer.hpp"

#include <cmath>

#include "search/tuning/plan.hpp"
#include "support/order.hpp"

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
  if (modes_.jobs() > 3 * tuning::plan::sweep_width) {
    std::vector<Time> times(modes_.jobs());
    for (const Mode& mode : modes_.all()) times[mode.job] = mode.release;
    for (const Run& span : spans) times[span.job] = span.start;
    neighbourhood_.solution->sweep_through(
        sorted_by(indices(modes_.jobs()), [&](int job) { return times[job]; }));
  }
  keep_if_best();
}

Cooling Annealer::usual_cooling(Work length) const {
  // With few moves for each job, there is no time to mend what heat breaks.
  const double leisure =
      std::min(1.0, std::sqrt(real(length + 1) / (tuning::plan::leisurely_work * modes_.jobs())));
  const double unit = leisure * modes_.unit;
  return {length, neighbourhood_.hot * unit, neighbourhood_.cold * unit, neighbourhood_.charged};
}

void Annealer::begin(const Cooling& cooling) {
  cooling_ = cooling;
  annealing_.emplace(std::max(cooling.hot, cooling.cold), cooling.cold, parts);
  weighed_ = -1;
}

void Annealer::follow(const Hints& hints) {
  modes_.follow(hints);
  neighbourhood_.solution->work += tuning::plan::ranking_per_mode * count(modes_.all());
  weighed_ = -1;
}

Work Annealer::advance(Work amount, double progress, Score enough) {
  Solution& solution = *neighbourhood_.solution;
  if (const auto step = static_cast<int>(progress * tuning::plan::charge_steps); step != weighed_) {
    weighed_ = step;
    const double share = 1 - tuning::plan::fading_of_charges * progress;
    modes_.weigh(cooling_.charged * share, cooling_.move_energy);
    solution.work += 5 * Work{count(modes_.all())};
  }
  const auto done = static_cast<Work>(progress * real(parts));
  // The last part of a round freezes what is left of the heat.
  const double frozen = std::clamp((1 - progress) / tuning::plan::freezing, 0.01, 1.0);
  Work spent = 0;
  while (spent < amount && !has_reached(enough)) {
    const auto& [move, share] = neighbourhood_.moves[turn_];
    double& credit = credits_[turn_];
    turn_ = (turn_ + 1) % count(credits_);
    for (credit += share * tuning::plan::turn_of_a_move; real(solution.work) < credit;) {
      const double tolerance = frozen * annealing_->tolerance_after(done, solution.random);
      solution.temperature = frozen * annealing_->temperature();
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

  // Moves count their steps. Each takes longer where the modes do not fit in the cache.
  const double crowding = std::min(1.0, (count(modes_.all()) + modes_.jobs()) / 20'000.0);

  return share_of(spent, tuning::plan::work_factor + tuning::plan::cache_factor * crowding +
                             (modes_.timing.closes() ? tuning::plan::calendar_factor : 0));
}

void Annealer::cool(const Cooling& cooling, Score enough, Effort& effort) {
  begin(cooling);
  const Work slice = std::clamp<Work>(cooling.length / 64, 1, tuning::plan::longest_slice);
  for (Work done = 0; done < cooling.length && !has_reached(enough) && !effort.done();) {
    const Work work = advance(slice, real(done) / real(cooling.length), enough);
    effort.spend(work);
    done += work;
  }
  keep_if_best();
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
