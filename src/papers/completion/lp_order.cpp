#include "papers/completion/lp_order.hpp"

#include <algorithm>

#include "algorithm/papers.hpp"
#include "papers/completion/by_ends.hpp"
#include "papers/completion/relaxations/completion_lp.hpp"

namespace slotwise::completion {
namespace {

Outcome run(const Instance& instance, Context& context) {
  const Relaxation lp = solve_completion_lp(instance, Cuts::from_zero, context);
  return certified(lp_order, instance, context, schedule_by_ends(instance, lp, context.trace));
}

std::optional<Guarantee> guarantee(const Instance& instance, const Settings&) {
  if (instance.machines > 1) return std::nullopt;
  if (instance.shape.releases) return Guarantee{3};
  return Guarantee{2 - 2.0 / (std::max(count(instance.jobs), 1) + 1)};
}

}  // namespace

const Algorithm lp_order{
    .id = "lp-order",
    .title = "Schedule by the LP's completion times",
    .objective = Objective::completion,
    .supports = {Feature::unrelated, Feature::precedence, Feature::preemption},
    .idea =
        "Give each job a completion time in an LP that lets jobs overlap, but lets no set of them "
        "end too early on average for the work that it holds. There is one such cut for every "
        "set, so add only those that are violated. In the LP's order, the work up to any job is "
        "at most twice its LP completion time, so running the jobs in that order loses little.",
    .pseudocode = {"minimise Σ weight × C̄, within releases and precedence",
                   "  while a set of jobs ends too early for its work: add its cut",
                   "bound ← the LP's value", "for each job, by C̄",
                   "  run it as early as it can go"},
    .paper = papers::completion,
    .section = "§2.1 and §2.2 (Schedule-by-C̄)",
    .promise = "On one machine, with precedence: 2 − 2/(n + 1) for n jobs, or 3 with releases.",
    .note =
        "The LP always has C̄ ≥ release + length, which the paper has or implies wherever it needs "
        "it. Ties are broken as precedence allows. With no precedence, the LP is solved by the "
        "paper's greedy method.",
    .example = "chains-of-jobs",
    .worst_case = "lp-order-worst-case",
    .obstacle = completion_lp_obstacle,
    .guarantee = guarantee,
    .run = run,
};

}  // namespace slotwise::completion
