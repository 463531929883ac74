#include "papers/completion/lp_interval.hpp"

#include "algorithm/papers.hpp"
#include "papers/completion/by_ends.hpp"
#include "papers/completion/intervals/rounded_blocks.hpp"

namespace slotwise::completion {
namespace {

Outcome run(const Instance& instance, Context& context) {
  return certified(lp_interval, instance, context,
                   schedule_rounded_blocks(instance, Loads::each_interval, context));
}

std::optional<Guarantee> guarantee(const Instance& instance, const Settings&) {
  return suits_rounded_blocks(instance) ? std::optional(Guarantee{8}) : std::nullopt;
}

}  // namespace

const Algorithm lp_interval{
    .id = "lp-interval",
    .title = "Round the interval-indexed LP",
    .objective = Objective::completion,
    .supports = {Feature::unrelated, Feature::precedence, Feature::preemption},
    .idea =
        "Cut time into intervals that double, and let an LP choose for each job a machine and "
        "the interval in which it ends. Shmoys and Tardos's rounding makes that choice whole at "
        "no extra charge, and at most doubles any interval's load. So each interval's jobs fit "
        "into a block twice as long as its end, and none ends more than 8 times later than "
        "charged.",
    .pseudocode = rounded_blocks_pseudocode(
        "LP: share jobs among machines and intervals (τ/2, τ], each with load ≤ τ",
        "for each machine and interval: reserve the time from 2τ to 4τ"),
    .paper = papers::completion,
    .section = "§4",
    .promise =
        "On unrelated machines, with releases that may differ by machine, but no precedence: 8.",
    .note =
        "The paper assumes that no job can end before time 1, so those that can end at 0 are taken "
        "out first. The block of interval ℓ ends at 2^(ℓ+1). The idle time of the blocks is kept, "
        "so the value is far from auto's.",
    .example = "shares-of-intervals",
    .obstacle = interval_lp_obstacle,
    .guarantee = guarantee,
    .run = run,
};

}  // namespace slotwise::completion
