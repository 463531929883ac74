#include "papers/completion/greedy_lp_interval.hpp"

#include "algorithm/papers.hpp"
#include "papers/completion/by_ends.hpp"
#include "papers/completion/intervals/rounded_blocks.hpp"

namespace slotwise::completion {
namespace {

Outcome run(const Instance& instance, Context& context) {
  return certified(greedy_lp_interval, instance, context,
                   schedule_rounded_blocks(instance, Loads::cumulative, context));
}

std::optional<Guarantee> guarantee(const Instance& instance, const Settings&) {
  return suits_rounded_blocks(instance) ? std::optional(Guarantee{16.0 / 3}) : std::nullopt;
}

}  // namespace

const Algorithm greedy_lp_interval{
    .id = "greedy-lp-interval",
    .title = "Greedy LP-interval",
    .objective = Objective::completion,
    .supports = {Feature::unrelated, Feature::precedence, Feature::preemption},
    .idea =
        "Let an LP choose for each job a machine and a doubling interval, so that all of a "
        "machine's work up to an interval fits before that interval's end. After rounding, a "
        "block needs only the LP's load plus room for one more job. Inside each block Smith's "
        "rule is optimal, so it beats putting that extra job first and putting it last.",
    .pseudocode = rounded_blocks_pseudocode(
        "LP: share jobs among machines and intervals (τ/2, τ], with all load so far ≤ τ",
        "for each machine and interval: reserve the next τ + the LP's load of time"),
    .paper = papers::completion,
    .section = "§4 (Greedy LP-interval)",
    .promise =
        "On unrelated machines, with releases that may differ by machine, as in a network, but no "
        "precedence: 16/3.",
    .note =
        "Inside a block, jobs go by their length on that machine over their weight. The paper "
        "assumes that no job can end before time 1, so those that can end at 0 are taken out "
        "first.",
    .example = "shares-of-intervals",
    .obstacle = interval_lp_obstacle,
    .guarantee = guarantee,
    .run = run,
};

}  // namespace slotwise::completion
