#include "papers/completion/preemptive_list.hpp"

#include "algorithm/papers.hpp"
#include "papers/completion/by_ends.hpp"
#include "papers/completion/relaxations/completion_lp.hpp"

namespace slotwise::completion {
namespace {

Outcome run(const Instance& instance, Context& context) {
  const Relaxation lp = solve_completion_lp(instance, Cuts::from_zero, context);
  return certified(preemptive_list, instance, context,
                   preempt_by_ends(instance, lp, context.trace));
}

std::optional<Guarantee> guarantee(const Instance& instance, const Settings&) {
  if (instance.shape.machines == Machines::unrelated) return std::nullopt;
  return Guarantee{instance.shape.releases ? 3 : 3 - 1.0 / instance.machines};
}

}  // namespace

const Algorithm preemptive_list{
    .id = "preemptive-list",
    .title = "Preemptive list scheduling by the LP",
    .objective = Objective::completion,
    .supports = {Feature::precedence, Feature::preemption},
    .idea =
        "List the jobs by their completion times in an LP, and keep the machines on the first "
        "jobs of the list that are available. Until a job ends, either a chain of its "
        "predecessors is making progress, or every machine is busy with jobs that come earlier. "
        "The LP limits the first to its completion time for the job, and the second to twice that.",
    .pseudocode = {"minimise Σ weight × C̄, within releases and precedence",
                   "  while a set of jobs ends too early for its work: add its cut",
                   "bound ← the LP's value", "list the jobs by C̄",
                   "give each free machine the first job that is available",
                   "  if an earlier job becomes available: interrupt the latest that runs"},
    .paper = papers::completion,
    .section = "§3.2 (Preemptively-List-Schedule-by-C̄)",
    .promise =
        "On m identical machines, with precedence, and preemption or unit lengths: 3 − 1/m, or 3 "
        "with releases.",
    .example = "interrupted-on-two-machines",
    .obstacle = preemption_obstacle,
    .guarantee = guarantee,
    .run = run,
};

}  // namespace slotwise::completion
