#include "papers/throughput/local_ratio.hpp"

#include <algorithm>

#include "algorithm/papers.hpp"
#include "algorithm/proof.hpp"
#include "algorithm/totals.hpp"
#include "algorithm/window_lists.hpp"
#include "model/text.hpp"
#include "papers/throughput/special_cases.hpp"
#include "papers/throughput/value_stack.hpp"

namespace slotwise::throughput {
namespace {

/// The ε by which windows are thinned, or 0 where the stack stays small without that. A window is
/// stacked again only at a later start, and for a whole tick of weight or more.
double thinning(const Instance& instance, const Settings& settings) {
  constexpr double most_repeats = 1e6;
  double repeats = 0;
  for (const Window& window : instance.windows)
    repeats += std::min(real(window.slack()), real(window.weight));
  return repeats > most_repeats ? settings.epsilon : 0;
}

Bound bound_from(const Instance& instance, Weight stacked, double epsilon, Trace& trace) {
  const Value by_stack =
      epsilon == 0 ? 2 * stacked.get()
                   : Bound::from_real(instance.objective, (2 + epsilon) * real(stacked)).whole;
  const Bound bound{std::min<Value>(by_stack, total_weight(instance))};
  if (trace) {
    const Units& units = instance.units;
    trace.add(bound_step(
        instance, bound, ValueStack::state_bound,
        text("The stacked values sum to ", units.weight(stacked), ", so no schedule beats ",
             2 + epsilon, " times that, ", units.weight(by_stack), ".",
             bound.whole < by_stack
                 ? text(" All jobs together weigh only ", units.weight(bound.whole), ".")
                 : "")));
  }
  return bound;
}

Outcome run(const Instance& instance, Context& context) {
  const double epsilon = thinning(instance, context.settings);
  ValueStack stack(instance, epsilon, context.trace);
  stack.fill({all_windows(instance)}, context.stop);
  if (context.proof) context.proof->held = stack.stacked();
  Outcome outcome;
  // Jobs that share a machine can beat the bound; a budget only lowers the optimum.
  if (!context.stop.fired() && !instance.shape.heights) {
    outcome.bound = bound_from(instance, stack.total(), epsilon, context.trace);
  }
  outcome.schedule = stack.unstack();
  trim_to_budget(instance, *outcome.schedule, context.trace, ValueStack::keep);
  return outcome;
}

std::optional<Guarantee> guarantee(const Instance& instance, const Settings& settings) {
  if (instance.shape.budget || instance.shape.heights) return std::nullopt;
  return Guarantee{2 + thinning(instance, settings)};
}

}  // namespace

const Algorithm local_ratio{
    .id = "local-ratio",
    .title = "Local ratio: stack, then unstack",
    .objective = Objective::throughput,
    .supports = {Feature::unrelated, Feature::heights, Feature::budget},
    .idea =
        "Go through the possible runs in order of their ends, and charge each for the stacked "
        "runs that it conflicts with. If any of its weight is left, stack it with that value. "
        "Unstacking greedily collects at least the sum of the values, and no schedule is worth "
        "more than twice that sum.",
    .pseudocode = {"for each interval, by machine and end",
                   "  value ← weight − values of its stacked conflicts", "  if value > 0: push it",
                   "bound ← 2 × the sum of the values", "pop each interval",
                   "  if it fits with those kept: keep it"},
    .paper = papers::budget,
    .section = "§3.2 (the subroutine of Bar-Noy, Bar-Yehuda, Freund, Naor and Schieber)",
    .promise =
        "With no heights and no budget, on any machines, even where weights differ by "
        "window: 2, or 2 + ε where windows are so long that they are thinned.",
    .example = "stacked-values",
    .fast = true,
    .guarantee = guarantee,
    .run = run,
};

}  // namespace slotwise::throughput
