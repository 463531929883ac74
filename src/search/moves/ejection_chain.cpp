#include "search/moves/move.hpp"
#include "search/tuning/plan.hpp"

namespace slotwise::search {
namespace {

class EjectionChain {
 public:
  explicit EjectionChain(Layout& layout)
      : layout_(layout), modes_(layout.modes), random_(layout.random) {}

  bool operator()(double tolerance) {
    layout_.begin();
    homeless_.clear();
    const bool accepted = start(tolerance) && follow(tolerance);
    if (!accepted) layout_.undo();
    return accepted;
  }

 private:
  /// The most that placing the job again can gain, as a rule.
  double best_worth(int job) const { return layout_.worth(modes_.ranked(job, 0)); }

  int draw_job() {
    if (!layout_.missing().empty() && random_.chance(0.5)) return layout_.missing().draw(random_);
    const int job =
        random_.chance(tuning::plan::chains_from_outside) ? layout_.draw_left_out() : no_job;
    return job != no_job ? job : layout_.draw_job();
  }

  /// At the relaxations' prices, it is clearly worse than what the job does now.
  bool is_wasteful(const Mode& mode) const {
    if (!modes_.priced || mode.is_anchor()) return false;
    const Mode* present = layout_.mode_of(mode.job);
    if (present == nullptr && modes_.instance.must_run(mode.job)) return false;
    const double waste = present != nullptr ? mode.regret - std::max(0.0, present->regret)
                                            : mode.charge + real(mode.loss);
    return waste > tuning::plan::tolerated_regret * layout_.temperature;
  }

  bool start(double tolerance) {
    const int job = draw_job();
    layout_.work += 30;
    if (modes_.of(job).empty()) return false;
    const Mode& mode = layout_.draw_mode(job);
    if (is_wasteful(mode) && !random_.chance(tuning::plan::wasteful_chains)) return false;
    if (const Mode* present = layout_.mode_of(job)) {
      // Without slack, the job's leaving changes little elsewhere: most chains end before any edit.
      if (modes_.instance.shape.no_slack && (mode.machine != any_machine || modes_.machines == 1) &&
          !is_promising(mode, tolerance - layout_.worth(*present)))
        return false;
      layout_.take_out(job);
    }
    return is_promising(mode, tolerance - layout_.energy()) && enter();
  }

  /// Finds an opening, and says whether its victims could repay it to within the tolerance.
  bool is_promising(const Mode& mode, double tolerance) {
    opening_.mode = nullptr;
    opening_.energy = infinite_energy;
    layout_.find_opening_anywhere(mode, 1, true, tuning::plan::chain_noise * layout_.temperature,
                                  opening_);
    if (opening_.mode == nullptr) return false;
    double expected = opening_.energy;
    for (const int victim : opening_.victims)
      expected -= victim == mode.job ? layout_.worth(*layout_.mode_of(victim))
                                     : tuning::plan::chain_optimism * best_worth(victim);
    return expected <= tolerance;
  }

  bool follow(double tolerance) {
    for (int link = 0; link < tuning::plan::chain_links && !homeless_.empty(); ++link) {
      double least = layout_.energy();
      for (const int job : homeless_) least -= best_worth(job);
      if (least > tolerance) return false;
      const auto next = std::max_element(homeless_.begin(), homeless_.end(), [&](int a, int b) {
        return best_worth(a) < best_worth(b);
      });
      const int job = *next;
      homeless_.erase(next);
      if (!rehouse(job)) return false;
    }
    return layout_.energy() <= tolerance;
  }

  /// Gives the job its best opening, if that is a gain. False if the budget then cannot be met.
  bool rehouse(int job) {
    const int size = count(modes_.of(job));
    opening_.mode = nullptr;
    opening_.energy = 0;
    for (int rank = 0; rank < std::min(size, tuning::plan::chain_modes); ++rank) {
      const bool in_order =
          rank < tuning::plan::chain_modes / 2 || size <= tuning::plan::chain_modes;
      const Mode& mode = modes_.ranked(job, in_order ? rank : random_.below(size));
      layout_.work += 5;
      if (-layout_.worth(mode) >= opening_.energy) continue;
      if (modes_.priced && rank > 0 && mode.regret > tuning::plan::chain_regret * modes_.unit &&
          !modes_.instance.must_run(job))
        continue;
      layout_.find_opening_anywhere(mode, tuning::plan::chain_machines, true,
                                    0.01 * layout_.temperature, opening_);
    }
    return opening_.mode == nullptr || enter();
  }

  /// Takes the opening. False if the budget then cannot be met.
  bool enter() {
    homeless_.insert(homeless_.end(), opening_.victims.begin(), opening_.victims.end());
    layout_.enter(opening_);
    while (layout_.is_overspent(opening_.machine)) {
      const int job = poorest_payer(opening_.machine);
      if (job == no_job) return false;
      layout_.take_out(job);
    }
    return true;
  }

  /// Of a few jobs that pay from the machine's budget, the one with the least worth for its cost.
  int poorest_payer(int machine) {
    const bool shared = modes_.instance.budgets.size() == 1;
    int poorest = no_job;
    double least = infinite_energy;
    for (int tries = 0; tries < tuning::plan::chain_payers; ++tries) {
      const int job = layout_.draw_job_on(shared ? random_.below(modes_.machines) : machine);
      if (job == no_job || layout_.has_entered(job)) continue;
      const Mode& mode = *layout_.mode_of(job);
      const double ratio = layout_.worth(mode) / (real(mode.cost) + 1e-9);
      if (ratio < least) poorest = job;
      least = std::min(least, ratio);
    }
    layout_.work += 12 * tuning::plan::chain_payers;
    return poorest;
  }

  Layout& layout_;
  const Modes& modes_;
  Random& random_;
  Opening opening_;
  std::vector<int> homeless_;
};

}  // namespace

Move ejection_chain(Layout& layout) { return EjectionChain(layout); }

}  // namespace slotwise::search
