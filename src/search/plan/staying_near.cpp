// The methods for solving from an earlier schedule. One repairs it, for the others to start from.
// The other comes last, and looks for a schedule of the best value that moves fewer jobs.
//
// Both anneal with anchors (see `modes.hpp`), mostly so cold that the loss never rises: then only
// the number of moved jobs is at stake.
#include "search/method.hpp"
#include "search/plan/annealer.hpp"
#include "search/plan/dispatch.hpp"
#include "search/plan/earlier.hpp"
#include "search/plan/limit.hpp"
#include "search/plan/spans.hpp"
#include "search/tuning/plan.hpp"

namespace slotwise::search {
namespace {

class StayingNear final : public Method {
 public:
  StayingNear(Search& search, bool finishes)
      : search_(search),
        instance_(search.instance),
        incumbent_(search.incumbent),
        losses_(instance_),
        finishes_(finishes),
        old_(earlier_spans(instance_, *search.earlier)) {}

  bool run(Effort& effort) override {
    const Work jobs = count(instance_.jobs);
    if (!finishes_) {
      const Work work = tuning::plan::least_repair + tuning::plan::repair_per_job * jobs;
      shift_aside(work, effort);
      anneal(old_, work, 0, effort);
      return false;
    }
    if (searches_by_limit(losses_)) limit_ = *incumbent_.value();
    const Work part = std::min(effort.left(), tuning::plan::finish_per_job * jobs) /
                      (2 * tuning::plan::warm_rounds + 4);
    anneal(old_, part, 0, effort);
    if (!unbeatable_) shift_aside(part, effort);
    if (best_) anneal(*best_, part, 0, effort);
    anneal(best_renamed(), part, 0, effort);
    // Heat lets it pass through worse schedules. The pull of the anchors weakens until the best
    // value comes within reach.
    double pull = tuning::plan::warm_move_energy;
    for (int round = 0; round < tuning::plan::warm_rounds && !unbeatable_; ++round) {
      best_.reset();
      anneal(round % 2 == 0 ? old_ : best_renamed(), 3 * part / 2, pull, effort);
      if (best_ && (limit_ || losses_.of_runs(*best_) <= loss_of(instance_, incumbent_))) {
        anneal(*best_, part / 2, 0, effort);
      } else {
        pull *= tuning::plan::warm_relenting;
      }
    }
    return false;
  }

 private:
  std::optional<Value> limit() const {
    if (limit_ || !losses_.counts_machines) return limit_;
    return losses_.of_runs(old_);
  }

  /// Keeps the old machines and orders, but not the old starts, and stops once no rule is broken.
  void shift_aside(Work work, Effort& effort) {
    if (!effort.begin(tuning::plan::set_up_per_window * Work{count(instance_.windows)})) return;
    Annealer annealer(Modes(losses_, search_.hints, limit()), old_, search_.random);
    Cooling cooling = annealer.usual_cooling(work);
    cooling.hot = cooling.cold;
    cool(annealer, cooling, {INT64_MAX}, effort);
  }

  std::vector<Run> best_renamed() const {
    std::vector<Run> spans = spans_of(instance_, incumbent_.schedule());
    rename_machines(instance_, *search_.earlier, spans);
    return spans;
  }

  /// `pull` is the energy of a moved job, in last temperatures. At 0 it only breaks ties.
  void anneal(const std::vector<Run>& spans, Work work, double pull, Effort& effort) {
    if (unbeatable_ ||
        !effort.begin(tuning::plan::set_up_per_window * Work{count(instance_.windows)}))
      return;
    Annealer annealer(Modes(losses_, search_.hints, limit(), search_.earlier), spans,
                      search_.random);
    const Modes& modes = annealer.modes();
    Cooling cooling = annealer.usual_cooling(work);
    if (pull > 0) {
      cooling.move_energy = pull * cooling.cold;
    } else {
      const double tie = tuning::plan::tie_energy * (searches_by_limit(losses_) ? modes.unit : 1);
      cooling = {
          .length = work, .hot = tie / 4, .cold = tie / 16, .charged = 0, .move_energy = tie};
    }
    const Score enough{searches_by_limit(losses_) ? 0 : loss_of(instance_, incumbent_),
                       modes.least_moved()};
    cool(annealer, cooling, finishes_ ? enough : Score{INT64_MIN}, effort);
    unbeatable_ =
        finishes_ && annealer.has_reached(enough) && annealer.best_score()->moved == enough.moved;
  }

  void cool(Annealer& annealer, const Cooling& cooling, Score enough, Effort& effort) {
    annealer.cool(cooling, enough, effort);
    if (!annealer.best_score()) return;
    best_ = annealer.best();
    std::vector<Run> spans = *best_;
    if (losses_.counts_machines) close_ranks(spans);
    incumbent_.offer(schedule_of(instance_, spans), "Repairing the earlier schedule");
  }

  Search& search_;
  const Instance& instance_;
  Incumbent& incumbent_;
  const Losses losses_;
  const bool finishes_;
  const std::vector<Run> old_;
  std::optional<Value> limit_;
  /// Of the last annealing that met the rules.
  std::optional<std::vector<Run>> best_;
  /// Only the jobs that must move have.
  bool unbeatable_ = false;
};

template <bool finishes>
std::unique_ptr<Method> make_staying_near(Search& search) {
  if (!search.earlier || !can_be_planned(search.instance)) return nullptr;
  return std::make_unique<StayingNear>(search, finishes);
}

}  // namespace

extern const MethodType repair{
    .name = "repairing",
    .role = Role::start,
    .objectives = goals::All::objectives,
    .supports = planned_features,
    .make = make_staying_near<false>,
};

extern const MethodType staying_near{
    .name = "staying near",
    .role = Role::finish,
    .objectives = goals::All::objectives,
    .supports = planned_features,
    .make = make_staying_near<true>,
};

}  // namespace slotwise::search
