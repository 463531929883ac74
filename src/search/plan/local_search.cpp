// The method that runs annealing in rounds of growing length, each from the best schedule.
//
// Fewest machines, and a largest loss without precedence, are searched by squeezing: a round sets a
// limit below the best value, and ends as soon as no job is late for it.
#include "search/make_method.hpp"
#include "search/plan/annealer.hpp"
#include "search/plan/dispatch.hpp"
#include "search/plan/polish.hpp"
#include "search/plan/spans.hpp"
#include "search/plan/squeeze.hpp"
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
                tuning::plan::first_round_per_job * count(instance_.jobs)) {}

  static bool suits(Search& search) { return can_be_planned(search.instance); }

  bool run(Effort& effort) override {
    while (effort.lasts()) {
      if (!in_round_ && !begin_round(effort)) break;
      const double progress = progress_at(search_.spent + effort.spent());
      follow_hints();
      const Work slice = std::clamp<Work>(length_ / 256, 1, tuning::plan::longest_slice);
      const Work work = annealer_->advance(slice, progress, enough());
      done_ += work;

      effort.spend(work + 50);
      if (annealer_->has_reached(enough()) || progress >= 1) end_round(progress);
    }
    offer();
    return true;
  }

  double share() const override {
    return instance_.preemptive ? tuning::plan::share / 4 : tuning::plan::share;
  }

 private:
  Value best_loss() const { return loss_of(instance_, incumbent_); }
  Value least_loss() const {
    if (incumbent_.bound()) return goals::as_loss(instance_.objective, *incumbent_.bound());
    return maximises(instance_.objective) ? INT64_MIN : 0;
  }
  Score enough() const { return {squeezes(losses_) ? 0 : least_loss()}; }

  /// A round is cold by the end of the portfolio's stage, whatever share of the work it has had.
  double progress_at(Work spent) const {
    const double of_stage = real(spent - began_) / real(due_ - began_ + 1);
    return std::min(1.0, std::max(real(done_) / real(length_), of_stage));
  }

  /// As often as takes a small part of the work.
  void follow_hints() {
    const Work work = tuning::plan::ranking_per_mode * count(instance_.windows);
    if (search_.hints.version == hints_version_ || done_ - followed_at_ < 50 * work) return;
    hints_version_ = search_.hints.version;
    followed_at_ = done_;
    annealer_->follow(search_.hints);
  }

  /// Rounds the relaxation, and anneals that briefly.
  void start_from_relaxation(Effort& effort) {
    const Hints& hints = search_.hints;
    if (hints.middles.empty() || std::exchange(rounded_version_, hints.version) == hints.version)
      return;
    effort.spend(tuning::plan::dispatch_per_window * count(instance_.windows));
    const Dispatched rounded = dispatch(losses_, hints, Rule::relaxation);
    polish(losses_, hints, rounded.spans, std::min(length_, search_.planned / 10) / 4,
           search_.random, effort, incumbent_);
  }

  bool begin_round(Effort& effort) {
    if (!effort.begin(tuning::plan::set_up_per_window * Work{count(instance_.windows)}))
      return false;
    if (losses_.sums_ends) start_from_relaxation(effort);
    std::optional<Value> limit;
    if (squeezes(losses_) && incumbent_.value()) {
      stride_ = std::clamp<Value>(stride_, 1, std::max<Value>((best_loss() - least_loss()) / 2, 1));
      limit = best_loss() - stride_;
    } else if (losses_.counts_machines) {
      limit = std::min<Value>(limit_.value_or(1) * 2, count(instance_.jobs));
    }
    // A search that has not yet met the rules goes on from where it is.
    if (!annealer_ || annealer_->best_score() || limit != limit_ ||
        (!limit && incumbent_.value())) {
      std::vector<Run> spans = incumbent_.value()
                                   ? spans_of(instance_, incumbent_.schedule())
                                   : dispatch(losses_, search_.hints, Rule::urgency).spans;
      if (losses_.counts_machines) keep_fullest_machines(instance_, spans);
      annealer_.emplace(Modes(losses_, search_.hints, limit), spans, search_.random);
    }
    limit_ = limit;
    began_ = search_.spent + effort.spent();
    due_ = share_of(search_.planned, tuning::plan::cold_by);
    if (due_ - began_ < search_.planned / 50) due_ = began_ + search_.planned;
    // A large instance does best with one long round, and a small one with several at various
    // heats.
    const Work longest =
        share_of(search_.planned, count(instance_.jobs) / tuning::plan::jobs_for_one_round);
    const Work left = due_ - began_;
    if (!limit && left < tuning::plan::last_round_stretch * length_) length_ = left;
    if (!limit) length_ = std::min(length_, longest);
    Cooling cooling = annealer_->usual_cooling(length_);
    if (limit ? fruitless_ % 3 == 2 : length_ == longest && ++rounds_ % 3 == 1) {
      cooling.hot *= limit ? tuning::plan::squeezing_heat : tuning::plan::extra_heat;
    } else if (length_ == longest && rounds_ % 3 == 0) {
      cooling.hot = std::sqrt(cooling.hot * cooling.cold) * tuning::plan::mild_heat;
    }
    loss_before_ = best_loss();
    annealer_->begin(cooling);
    done_ = followed_at_ = 0;
    return in_round_ = true;
  }

  void end_round(double progress) {
    in_round_ = false;
    offer();
    fruitless_ = best_loss() < loss_before_ ? 0 : fruitless_ + 1;
    const bool met_limit = limit_ && annealer_->best_score();
    stride_ = met_limit ? 2 * stride_ : stride_ / 4;
    if (progress >= 1)
      length_ = share_of(done_ + 1000,
                         limit_ ? tuning::plan::squeeze_growth : tuning::plan::round_growth);
  }

  void offer() {
    if (!annealer_ || !annealer_->best_score()) return;
    if (squeezes(losses_) || annealer_->best_score()->loss < best_loss())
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
  /// The work of all methods when it began, and by when it must end.
  Work began_ = 0;
  Work due_ = 0;

  int hints_version_ = 0;
  Work followed_at_ = 0;
  int rounded_version_ = 0;

  std::optional<Value> limit_;
  /// How far below the best value the next limit is.
  Value stride_ = INT64_MAX / 4;
  /// The best loss when the round began, and how many rounds in a row have not beaten it.
  Value loss_before_ = 0;
  int fruitless_ = 0;
  int rounds_ = 0;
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
