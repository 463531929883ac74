// The method that gives a first schedule, by dispatching.
#include "search/make_method.hpp"
#include "search/moves/fill.hpp"
#include "search/plan/dispatch.hpp"
#include "search/plan/spans.hpp"
#include "search/plan/stacks.hpp"
#include "search/tuning/plan.hpp"

namespace slotwise::search {
namespace {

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
      stack(effort);
    } else {
      const bool takes_maximum = losses_.last_end != nullptr;
      try_rule(takes_maximum ? Rule::urgency : Rule::density, 1, effort);
      if (!takes_maximum && instance.objective != Objective::completion)
        try_rule(Rule::urgency, 1, effort);
    }
    return false;
  }

 private:
  /// Returns the loss, or nothing if time is up.
  std::optional<Value> try_rule(Rule rule, int machines, Effort& effort) {
    const Work work = tuning::plan::dispatch_per_window * Work{count(losses_.instance.windows)};
    // Time may be up already, but a first schedule is worth a moment more.
    if (!effort.begin(work) && (incumbent_.value() || incumbent_.closed())) return std::nullopt;
    Dispatched result = dispatch(losses_, search_.hints, rule, machines);
    const Value loss = losses_.of_runs(result.spans);
    if (result.valid) offer_spans(losses_, std::move(result.spans), "Dispatching", incumbent_);
    return loss;
  }

  void stack(Effort& effort) {
    if (!effort.begin(tuning::plan::set_up_per_window * Work{count(losses_.instance.windows)}) &&
        incumbent_.value())
      return;
    const Modes modes(losses_, search_.hints, std::nullopt);
    Stacks stacks(modes, search_.random);
    fill(stacks, effort);
    if (stacks.feasible())
      offer_spans(losses_, stacks.spans(), "Filling by weight for the price", incumbent_);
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
