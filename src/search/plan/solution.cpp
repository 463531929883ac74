#include "search/plan/solution.hpp"

#include <cassert>

#include "search/plan/limit.hpp"
#include "search/tuning/plan.hpp"

namespace slotwise::search {

Solution::Solution(const Modes& all_modes, Random& source)
    : modes(all_modes),
      random(source),
      score_{.moved = modes.moved_at_first},
      late_(modes.jobs()),
      tardy_(modes.jobs()),
      chosen_(modes.jobs()),
      left_out_(modes.jobs()),
      missing_(modes.jobs()),
      displaced_(modes.jobs()),
      must_run_(modes.jobs()),
      absence_(modes.jobs()),
      left_(modes.instance.budgets) {
  double mean_cost = 1e-9;
  for (int job = 0; job < modes.jobs(); ++job) {
    must_run_[job] = static_cast<char>(modes.instance.must_run(job));
    left_out_.set(job, !modes.of(job).empty());
    missing_.set(job, must_run_[job] != 0);
    displaced_.set(job, modes.anchor(job) != nullptr);
    for (const Mode& mode : modes.of(job)) {
      mean_cost += real(mode.cost) / count(modes.all());
      if (must_run_[job] == 0) continue;
      absence_[job] = std::max(absence_[job], tuning::plan::first_absence * modes.unit +
                                                  std::max(0.0, real(mode.loss) + mode.charge));
    }
  }
  first_overspending_ = modes.unit / mean_cost;
  overspending_.assign(left_.size(), first_overspending_);
}

int Solution::draw_job() {
  if (!late_.empty() &&
      random.chance(searches_by_limit(modes.losses) ? tuning::plan::focus_with_limit
                                                    : tuning::plan::focus_on_late_jobs))
    return late_.draw(random);
  if (!displaced_.empty() && random.chance(0.5)) return displaced_.draw(random);
  if (!tardy_.empty() && 4 * count(tardy_.jobs()) < modes.jobs() &&
      random.chance(tuning::plan::focus_on_late_jobs))
    return tardy_.draw(random);
  return draw_evenly();
}

int Solution::draw_evenly() {
  if (sweep_.empty()) return random.below(modes.jobs());
  draws_ = (draws_ + 1) % (tuning::plan::draws_per_step * modes.jobs());
  const int rank = draws_ / tuning::plan::draws_per_step + random.below(tuning::plan::sweep_width);
  return sweep_[rank < modes.jobs() ? rank : rank - modes.jobs()];
}

int Solution::draw_left_out() {
  if (left_out_.empty()) return no_job;
  if (sweep_.empty()) return left_out_.draw(random);
  for (int tries = 0; tries < 8; ++tries, work += 8) {
    const int job = draw_evenly();
    if (chosen_[job] == nullptr && !modes.of(job).empty()) return job;
  }
  return no_job;
}

const Mode& Solution::draw_mode(int job) {
  const Mode* mode = &modes.draw(job, random);
  if (!modes.priced || modes.of(job).size() == 1) return *mode;
  const double tolerated = tuning::plan::tolerated_regret * temperature +
                           (chosen_[job] != nullptr ? std::max(0.0, chosen_[job]->regret) : 0);
  for (int tries = 0;
       tries < tuning::plan::mode_draws &&
       (mode->regret > tolerated || (mode == chosen_[job] && mode->machine != any_machine));
       ++tries, work += 10)
    mode = &modes.draw(job, random);
  return *mode;
}

void Solution::book(const Mode& mode, int machine) {
  assert(chosen_[mode.job] == nullptr);
  chosen_[mode.job] = &mode;
  left_out_.set(mode.job, false);
  if (must_run_[mode.job] != 0) missing_.set(mode.job, false);
  if (mode.is_anchor()) displaced_.set(mode.job, false);
  score_.loss += mode.loss;
  score_.moved += mode.moved;
  energy_ -= worth(mode);
  if (has_budget()) spend(machine, mode.cost);
}

void Solution::unbook(int job, int machine) {
  const Mode& mode = *std::exchange(chosen_[job], nullptr);
  left_out_.set(job, true);
  if (must_run_[job] != 0) missing_.set(job, true);
  if (mode.is_anchor()) displaced_.set(job, true);
  score_.loss -= mode.loss;
  score_.moved -= mode.moved;
  energy_ += worth(mode);
  if (has_budget()) spend(machine, -mode.cost);
}

void Solution::spend(int machine, Cost cost) {
  energy_ += price_spending(machine, cost);
  Cost& left = left_[account(machine)];
  overspent_ += static_cast<int>(left < cost) - static_cast<int>(left < 0);
  left -= cost;
}

double Solution::price_spending(int machine, Cost more) const {
  const Cost left = left_[account(machine)];
  return overspending_[account(machine)] *
         real(std::max<Cost>(0, more - left) - std::max<Cost>(0, -left));
}

double Solution::adaptation(bool broken, double tolerated) {
  return 1 + tuning::plan::penalty_step * (broken ? 1 - tolerated : -tolerated);
}

void Solution::adapt(double& penalty, double first, double factor) {
  penalty = std::clamp(penalty * factor, first * tuning::plan::least_penalty,
                       first * tuning::plan::most_penalty);
}

void Solution::adapt_penalties(double tolerated) {
  for (int budget = 0; budget < count(left_); ++budget)
    adapt(overspending_[budget], first_overspending_, adaptation(left_[budget] < 0, tolerated));
  for (const int job : missing_.jobs()) absence_[job] += tuning::plan::absence_step * modes.unit;
  work += 4 * Work{count(left_) + count(missing_.jobs())};
}

}  // namespace slotwise::search
