#include "papers/completion/lp_order_potts.hpp"

#include "algorithm/papers.hpp"
#include "model/text.hpp"
#include "papers/completion/by_ends.hpp"
#include "papers/completion/relaxations/ordering_lp.hpp"

namespace slotwise::completion {
namespace {

Outcome run(const Instance& instance, Context& context) {
  const Relaxation lp = solve_ordering_lp(instance, context);
  return certified(lp_order_potts, instance, context,
                   schedule_by_ends(instance, lp, context.trace));
}

std::optional<std::string> obstacle(const Instance& instance, const Settings&) {
  constexpr int most_jobs = 400;
  if (count(instance.jobs) <= most_jobs) return std::nullopt;
  return text("Its LP has a variable for each pair of jobs, so it takes at most ", most_jobs,
              " jobs, and there are ", instance.jobs.size(), ". Use lp-order or auto.");
}

std::optional<Guarantee> guarantee(const Instance& instance, const Settings&) {
  if (instance.machines > 1 || instance.shape.releases) return std::nullopt;
  return Guarantee{2};
}

}  // namespace

const Algorithm lp_order_potts{
    .id = "lp-order-potts",
    .title = "Schedule by the linear-ordering LP",
    .objective = Objective::completion,
    .supports = {Feature::unrelated, Feature::precedence, Feature::preemption},
    .idea =
        "For each pair of jobs, let an LP choose in what share one goes before the other, with "
        "no cycle through any three. A job then ends after its own length and those shares of "
        "the others' lengths. These times satisfy every cut of the LP in completion times, so "
        "their order is as safe, and the bound is at least as tight.",
    .pseudocode = {"minimise Σ weight × C̄, over a fractional order of each pair",
                   "  while three jobs form a cycle: add their cut", "bound ← the LP's value",
                   "for each job, by C̄", "  run it as early as it can go"},
    .paper = papers::completion,
    .section = "§2.1 (Potts's formulation)",
    .promise = "On one machine, with precedence but no releases: 2.",
    .example = "chains-of-jobs",
    .obstacle = obstacle,
    .guarantee = guarantee,
    .run = run,
};

}  // namespace slotwise::completion
