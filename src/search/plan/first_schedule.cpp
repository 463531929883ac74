// The method that gives a first schedule, by dispatching.
#include "algorithm/colouring.hpp"
#include "search/make_method.hpp"
#include "search/plan/dispatch.hpp"
#include "search/plan/fill.hpp"
#include "search/plan/spans.hpp"
#include "search/tuning/plan.hpp"

namespace slotwise::search {
namespace {

/// The machines are open long enough, before the last due date, for all the jobs that have one.
bool has_room_before_due_dates(const Instance& instance) {
  double work = 0;
  Time last = 0;
  for (const Window& window : instance.windows) {
    if (window.due == end_of_time) continue;
    work += real(window.length) / instance.jobs[window.job].window_count;
    last = std::max(last, window.due);
  }
  for (int machine = 0; machine < instance.machines; ++machine)
    work -= real(instance.calendar_of(machine).open_before(last));
  return work < 0;
}

class FirstSchedule final : public Method {
 public:
  explicit FirstSchedule(Search& search)
      : search_(search), incumbent_(search.incumbent), losses_(search.instance) {}

  static bool suits(Search& search) { return can_be_planned(search.instance); }

  bool run(Effort& effort) override {
    const Instance& instance = losses_.instance;
    if (losses_.counts_machines) {
      bisect_machines(effort);
    } else if (instance.shape.heights) {
      const bool sweeps = instance.features.within({Feature::heights});
      if (sweeps &&
          (effort.begin(tuning::plan::set_up_per_window * count(instance.windows)) || is_needed()))
        offer_spans(losses_, dispatch_stacked(losses_, search_.hints), "Dispatching", incumbent_);
      if (!sweeps || count(instance.windows) < tuning::plan::fill_chunk)
        fill_afresh(search_, losses_, effort, is_needed());
    } else {
      const bool takes_maximum = losses_.last_end != nullptr;
      // A very large instance has time for one rule only, so the likelier goes first.
      const bool urgent = takes_maximum || has_room_before_due_dates(instance);
      try_rule(urgent ? Rule::urgency : Rule::density, 1, effort);
      if (instance.objective == Objective::completion) {
        if (!search_.hints.middles.empty()) try_rule(Rule::relaxation, 1, effort);
      } else if (!takes_maximum) {
        try_rule(urgent ? Rule::density : Rule::urgency, 1, effort);
      }
    }
    return false;
  }

 private:
  /// Time may be up already, but with little or nothing to show, a schedule is worth a moment more.
  bool is_needed() const {
    if (incumbent_.closed()) return false;
    return !incumbent_.value() || (maximises(losses_.instance.objective) &&
                                   2 * *incumbent_.value() < incumbent_.bound().value_or(0));
  }

  /// Returns the loss, or nothing if there is no time for it.
  std::optional<Value> try_rule(Rule rule, int machines, Effort& effort) {
    const Work work = tuning::plan::dispatch_per_window * Work{count(losses_.instance.windows)};
    const bool affordable = work < share_of(search_.planned, tuning::plan::dispatching_share);
    if (!is_needed() && !affordable) return std::nullopt;
    if (!effort.begin(work) && !is_needed()) return std::nullopt;
    Dispatched result = dispatch(losses_, search_.hints, rule, machines);
    if (losses_.counts_machines && !losses_.instance.changeovers.any()) colour(result.spans);
    const Value loss = losses_.of_runs(result.spans);
    if (result.valid) offer_spans(losses_, std::move(result.spans), "Dispatching", incumbent_);
    return loss;
  }

  /// It does best if it begins with about as many machines as it will need.
  void bisect_machines(Effort& effort) {
    Value low = std::max<Value>(incumbent_.bound().value_or(1), 1);
    Value high = incumbent_.value().value_or(low);
    for (int pass = 0; pass < tuning::plan::bisections && (pass == 0 || low < high); ++pass) {
      const Value machines = std::max<Value>((low + high) / 2, 1);
      const std::optional<Value> used = try_rule(Rule::urgency, static_cast<int>(machines), effort);
      if (!used) return;
      if (*used > machines) low = machines + 1;
      high = incumbent_.value().value_or(*used);
    }
  }

  Search& search_;
  Incumbent& incumbent_;
  const Losses losses_;
};

}  // namespace

extern const MethodType first_schedule{
    .name = "dispatching",
    .role = Role::start,
    .objectives = goals::All::objectives,
    .supports = planned_features,
    .make = make_method<FirstSchedule>,
};

}  // namespace slotwise::search
