#include "papers/completion/preemptive_lp_order.hpp"

#include "algorithm/papers.hpp"
#include "papers/completion/by_ends.hpp"
#include "papers/completion/relaxations/completion_lp.hpp"

namespace slotwise::completion {
namespace {

Outcome run(const Instance& instance, Context& context) {
  const Relaxation lp = solve_completion_lp(instance, Cuts::from_first_release, context);
  return certified(preemptive_lp_order, instance, context,
                   preempt_by_ends(instance, lp, context.trace));
}

std::optional<Guarantee> guarantee(const Instance& instance, const Settings&) {
  return instance.machines == 1 ? std::optional(Guarantee{2}) : std::nullopt;
}

}  // namespace

const Algorithm preemptive_lp_order{
    .id = "preemptive-lp-order",
    .title = "Schedule by the LP's completion times, with preemption",
    .objective = Objective::completion,
    .supports = {Feature::precedence, Feature::preemption},
    .idea =
        "Strengthen the LP's cuts: a set of jobs cannot begin before its first release. Then "
        "always work on the available job that the LP ends first, interrupting another if need "
        "be. The machine never waits for a job, so each ends by twice its LP completion time.",
    .pseudocode = {"minimise Σ weight × C̄, with releases raised past the predecessors",
                   "  while a set ends too early for its work and first release: add its cut",
                   "bound ← the LP's value", "list the jobs by C̄",
                   "at each moment, work on the first job that is available",
                   "  if that is a new one: interrupt the old"},
    .paper = papers::completion,
    .section = "§2.3 (Preemptively-Schedule-by-C̄)",
    .promise = "On one machine, with releases and precedence, and preemption or unit lengths: 2.",
    .example = "interrupted-by-rank",
    .obstacle = preemption_obstacle,
    .guarantee = guarantee,
    .run = run,
};

}  // namespace slotwise::completion
