// The method that runs annealing in rounds of growing length, each from the best schedule.
//
// Fewest machines, and a largest loss without precedence, are searched by a limit: a round sets a
// limit below the best value, and ends as soon as no job is late for it.
#include <cmath>

#include "search/make_method.hpp"
#include "search/plan/annealer.hpp"
#include "search/plan/dispatch.hpp"
#include "search/plan/fill.hpp"
#include "search/plan/limit.hpp"
#include "search/plan/polish.hpp"
#include "search/plan/spans.hpp"
#include "search/tuning/plan.hpp"

namespace slotwise::search {
namespace {

class LocalSearch final : public Method {
 public:
  explicit LocalSearch(Search& search)
      : search_(search),
        instance_(search.instance),
        incumbent_(search.incumbent),
        losses_(instance_),
        length_(tuning::plan::first_round +
                tuning::plan::first_round_per_job * count(instance_.jobs) +
                tuning::plan::first_round_per_window * count(instance_.windows)) {}

  static bool suits(Search& search) { return can_be_planned(search.instance); }

  bool run(Effort& effort) override {
    const Work pause = search_.spent - turn_ended_;
    const double own_share = real(effort.left()) / (real(effort.left()) + real(pause) + 1);
    while (effort.lasts()) {
      if (!in_round_ && !begin_round(effort)) break;
      const double progress = progress_;
      follow_hints();
      const Work slice = std::clamp<Work>(length_ / 256, 1, tuning::plan::longest_slice);
      const Work work = annealer_->advance(slice, progress, enough());
      const double left = work_left(effort, pause, own_share);
      progress_ = real(work) >= left ? 1 : progress + (1 - progress) * real(work) / left;
      done_ += work;
      effort.spend(work + 50);
      if (annealer_->has_reached(enough()) || progress_ >= 1) end_round(progress_);
    }
    turn_ended_ = search_.spent + effort.spent();
    offer();
    return true;
  }

  double share() const override {
    // Specialists do better with preemption, and at fitting fixed intervals on the fewest machines.
    const bool intervals =
        losses_.counts_machines && instance_.shape.no_slack && instance_.features.empty();
    if (instance_.preemptive || intervals) return tuning::plan::share / 4;
    const bool wide =
        chooses_jobs(instance_.objective) &&
        count(instance_.windows) / tuning::plan::many_windows >= count(instance_.jobs);
    return tuning::plan::share * (wide ? tuning::plan::share_with_many_windows : 1);
  }

 private:
  Value best_loss() const { return loss_of(instance_, incumbent_); }
  Value least_loss() const {
    if (incumbent_.bound()) return goals::as_loss(instance_.objective, *incumbent_.bound());
    return maximises(instance_.objective) ? INT64_MIN : 0;
  }
  Score enough() const { return {searches_by_limit(losses_) ? 0 : least_loss()}; }

  /// The work that the round can still expect. It must be cold by the end of the last turn that
  /// comes before it is due, if the other methods go on taking such a pause between turns.
  double work_left(const Effort& effort, Work pause, double own_share) const {
    const double until_due = real(due_ - search_.spent - effort.spent());
    const double this_turn = std::min(real(effort.left()), until_due);
    const double later = std::max(0.0, until_due - this_turn - 1.5 * real(pause)) * own_share;
    return std::min(real(length_ - done_), this_turn + later);
  }

  /// As often as takes a small part of the work.
  void follow_hints() {
    const Work work = tuning::plan::ranking_per_mode * count(instance_.windows);
    if (search_.hints.version == hints_version_ || done_ - followed_at_ < 50 * work) return;
    hints_version_ = search_.hints.version;
    followed_at_ = done_;
    annealer_->follow(search_.hints);
  }

  /// Fills the machines afresh at the latest prices, where that is quick.
  void fill_at_prices(Effort& effort) {
    const Hints& hints = search_.hints;
    if ((instance_.shape.no_slack || instance_.shape.heights) && !hints.reduced_costs.empty() &&
        std::exchange(rounded_version_, hints.version) != hints.version)
      fill_afresh(search_, losses_, effort, false);
  }

  /// Rounds the relaxation, and anneals that briefly.
  void start_from_relaxation(Effort& effort) {
    const Hints& hints = search_.hints;
    if (hints.middles.empty() || std::exchange(rounded_version_, hints.version) == hints.version)
      return;
    // That must be cheap beside the round.
    const Work work = tuning::plan::dispatch_per_window * count(instance_.windows);
    if (work > length_ / 2 || !effort.begin(work)) return;
    const Dispatched rounded = dispatch(losses_, hints, Rule::relaxation);
    polish(losses_, hints, rounded.spans, std::min(length_, search_.planned / 10) / 4,
           search_.random, effort, incumbent_);
  }

  std::optional<Value> next_limit() {
    if (searches_by_limit(losses_) && incumbent_.value()) {
      const Value gap = best_loss() - least_loss();
      stride_ = std::clamp<Value>(limit_ ? stride_ : gap / 4, 1, std::max<Value>(gap / 2, 1));
      return best_loss() - stride_;
    }
    if (!losses_.counts_machines) return std::nullopt;
    return std::min<Value>(limit_.value_or(1) * 2, count(instance_.jobs));
  }

  /// It goes on from where it is, if that is the best schedule or it has yet to meet the rules.
  bool can_go_on(std::optional<Value> limit) const {
    if (!annealer_ || limit != limit_) return false;
    const Solution& solution = annealer_->solution();
    if (limit || !incumbent_.value()) return !annealer_->best_score();
    return solution.feasible() && solution.score().loss <= best_loss();
  }

  bool begin_round(Effort& effort) {
    if (losses_.sums_ends) start_from_relaxation(effort);
    if (chooses_jobs(instance_.objective)) fill_at_prices(effort);
    const std::optional<Value> limit = next_limit();
    if (!can_go_on(limit)) {
      if (!effort.begin(tuning::plan::set_up_per_window * count(instance_.windows))) return false;
      std::vector<Run> spans = incumbent_.value()
                                   ? spans_of(instance_, incumbent_.schedule())
                                   : dispatch(losses_, search_.hints, Rule::urgency).spans;
      if (losses_.counts_machines) keep_fullest_machines(instance_, spans);
      annealer_.emplace(Modes(losses_, search_.hints, limit), spans, search_.random);
      hints_version_ = search_.hints.version;
    }
    limit_ = limit;
    began_ = search_.spent + effort.spent();
    due_ = share_of(search_.planned, tuning::plan::cold_by);
    if (const Work early = share_of(search_.planned, tuning::plan::early_stop); began_ < early / 2)
      due_ = early;
    if (due_ - began_ < search_.planned / 50) due_ = began_ + search_.planned;
    annealer_->begin(next_cooling());
    loss_before_ = best_loss();
    done_ = followed_at_ = 0;
    progress_ = 0;
    return in_round_ = true;
  }

  /// Sets the round's length too. Most instances do best with one long round at the end of a stage,
  /// and some with several at various heats.
  Cooling next_cooling() {
    const double part = count(instance_.jobs) / tuning::plan::jobs_for_one_round;
    const Work longest = annealer_->restarts() ? share_of(search_.planned, part) : INT64_MAX;
    if (!limit_) {
      if (due_ - began_ < tuning::plan::last_round_stretch * length_) length_ = due_ - began_;
      length_ = std::min(length_, longest);
    }
    Cooling cooling = annealer_->usual_cooling(length_);
    if (limit_ && fruitless_ % 3 == 2) cooling.hot *= tuning::plan::fitting_heat;
    if (length_ == longest) {
      if (++restarts_ % 3 == 1) cooling.hot *= tuning::plan::extra_heat;
      if (restarts_ % 3 == 0)
        cooling.hot = std::sqrt(cooling.hot * cooling.cold) * tuning::plan::mild_heat;
    }
    return cooling;
  }

  void end_round(double progress) {
    in_round_ = false;
    annealer_->keep_if_best();
    offer();
    fruitless_ = best_loss() < loss_before_ ? 0 : fruitless_ + 1;
    const bool met_limit = limit_ && annealer_->best_score();
    stride_ = met_limit ? 2 * stride_ : stride_ / 4;
    if (progress >= 1)
      length_ = share_of(done_ + 1000,
                         limit_ ? tuning::plan::growth_with_limit : tuning::plan::round_growth);
  }

  void offer() {
    if (!annealer_ || !annealer_->best_score()) return;
    if (searches_by_limit(losses_) || annealer_->best_score()->loss < best_loss())
      offer_spans(losses_, annealer_->best(), "Annealing", incumbent_);
  }

  Search& search_;
  const Instance& instance_;
  Incumbent& incumbent_;
  const Losses losses_;
  std::optional<Annealer> annealer_;

  bool in_round_ = false;
  /// The round's own work, as planned and so far.
  Work length_;
  Work done_ = 0;
  double progress_ = 0;
  /// The work of all methods when the last turn ended.
  Work turn_ended_ = 0;
  /// The work of all methods when it began, and by when it must end.
  Work began_ = 0;
  Work due_ = 0;

  int hints_version_ = 0;
  Work followed_at_ = 0;
  int rounded_version_ = 0;

  std::optional<Value> limit_;
  /// How far below the best value the next limit is.
  Value stride_ = 0;
  /// The best loss when the round began, and how many rounds in a row have not beaten it.
  Value loss_before_ = 0;
  int fruitless_ = 0;
  int restarts_ = 0;
};

}  // namespace

extern const MethodType local_search{
    .name = "local search",
    .role = Role::schedule,
    .objectives = goals::All::objectives,
    // A schedule without preemption is one with it, too.
    .supports = planned_features | Features{Feature::preemption},
    .make = make_method<LocalSearch>,
};

}  // namespace slotwise::search
