#include "papers/throughput/lp_slots.hpp"

#include <algorithm>

#include "algorithm/papers.hpp"
#include "algorithm/proof.hpp"
#include "algorithm/totals.hpp"
#include "model/errors.hpp"
#include "model/text.hpp"
#include "papers/throughput/lp/colouring_rounds.hpp"
#include "papers/throughput/lp/interval_lp.hpp"
#include "papers/throughput/lp/slots.hpp"
#include "papers/throughput/machine_by_machine.hpp"

namespace slotwise::throughput {
namespace {

enum Line { spread, divide, solve_lp, each_machine, colour, choose };

constexpr const char* too_large =
    "Its LP would be too large: the slots do not grow with the horizon, but they do with the "
    "number of jobs and with the length of their windows in relation to the jobs. Use "
    "local-ratio or auto, which need no such LP.";

void trace_slots(const Instance& instance, const Slots& slots, Trace& trace) {
  const int n = count(instance.jobs);
  Step big{.kind = StepKind::fractional, .line = spread, .runs = pieces(slots.spread)};
  for (int job = 0; job < n; ++job) {
    if (!slots.big_slack[job]) continue;
    big.jobs.push_back(job);
    big.labels.push_back({job, "big slack"});
  }
  big.reason =
      text("A job has a big slack if its window is at least ", n, "² = ", std::int64_t{n} * n,
           " times its length. ",
           big.jobs.empty() ? "No job has."
                            : text("That holds for ", instance.names(big.jobs), ": each gets ", n,
                                   " runs with a share of 1/", n, ", and none of those overlap."));
  trace.add(std::move(big));

  Step dividing{.line = divide};
  for (const Slots::Lane& lane : slots.lanes) {
    for (const Time time : lane.dividers)
      dividing.spans.push_back(
          {time, time, "", count(slots.lanes) > 1 ? lane.machine : any_machine});
  }
  dividing.reason =
      text("For the jobs with a small slack, put ", counted(count(dividing.spans), "divider"),
           ": one at each release, and enough between that no run fits strictly inside a "
           "slot. Jobs may now start at dividers only.");
  trace.add(std::move(dividing));
}

/// The LP of the small-slack jobs that are left, together with the runs of the big-slack ones.
FractionalSchedule share_out(const Instance& instance, const Slots& slots,
                             const std::vector<bool>& placed, Context& context) {
  const int load = 2 * instance.machines / count(slots.lanes);
  const std::vector<Run> intervals = slot_intervals(instance, slots, placed);
  FractionalSchedule lp = solve_interval_lp(instance, intervals, load, context.stop);
  if (context.proof) context.proof->keep(lp.fractions, load);
  const int small = count(lp.fractions);
  for (const Fraction& fraction : slots.spread) {
    if (!placed[fraction.run.job]) lp.fractions.push_back(fraction);
  }
  if (!context.trace || !lp.bound || context.stop.fired()) return lp;
  context.trace.add(
      {.kind = StepKind::fractional,
       .line = solve_lp,
       .reason = text("The LP may load each divider with ", load, ". It uses ", small, " of the ",
                      counted(count(intervals), "run"), " that start at dividers, for a weight of ",
                      instance.units.weight_near(*lp.bound), "."),
       .runs = pieces(lp.fractions)});
  return lp;
}

Bound bound_with_big_slack(const Instance& instance, const Slots& slots, double lp, Trace& trace) {
  const Weight big = total_weight(instance, slots.big_slack);
  const Bound bound = Bound::from_real(instance.objective, lp + real(big));
  if (!trace) return bound;
  trace.add(
      bound_step(instance, bound, solve_lp,
                 text("Any schedule, moved back to the dividers, solves this LP. With ",
                      instance.units.weight(big), " for the big-slack jobs, none weighs more than ",
                      instance.units.weight_near(lp + real(big)), ".")));
  return bound;
}

Outcome run(const Instance& instance, Context& context) {
  const std::optional<Slots> cut = cut_into_slots(instance);
  if (!cut) throw Refusal(too_large);
  const Slots& slots = *cut;
  if (context.trace) trace_slots(instance, slots, context.trace);
  FractionalSchedule lp =
      share_out(instance, slots, std::vector<bool>(instance.jobs.size()), context);
  Outcome outcome;
  if (lp.bound && !instance.shape.heights)
    outcome.bound = bound_with_big_slack(instance, slots, *lp.bound, context.trace);

  const auto solve_again = [&](const std::vector<bool>& placed) {
    return share_out(instance, slots, placed, context).fractions;
  };
  outcome.schedule =
      colour_machine_by_machine(instance, std::move(lp.fractions), solve_again, context,
                                {each_machine, std::nullopt, {colour, choose}});
  return outcome;
}

std::optional<std::string> obstacle(const Instance& instance, const Settings& /*settings*/) {
  if (cut_into_slots(instance)) return std::nullopt;
  return too_large;
}

std::optional<Guarantee> guarantee(const Instance& instance, const Settings& /*settings*/) {
  if (!instance.shape.plain()) return std::nullopt;
  const double spread_load = 1.0 / std::max(count(instance.jobs), 1);
  if (instance.shape.machines == Machines::one) return Guarantee{3 + spread_load};
  if (instance.shape.machines == Machines::unrelated) return Guarantee{4 + spread_load};
  return Guarantee{
      machine_by_machine_ratio(2 * instance.machines + 1 + spread_load, instance.machines)};
}

}  // namespace

const Algorithm lp_slots{
    .id = "lp-slots",
    .title = "LP rounding with time slots",
    .objective = Objective::throughput,
    .supports = {Feature::unrelated, Feature::heights, Feature::budget},
    .idea =
        "An LP with a variable for every start grows with the horizon, so let jobs start only at "
        "a few dividers, and allow a load of 2 to make up for that. Jobs with very long windows "
        "need no LP, since they can be spread so thinly that they hardly add to the load. "
        "Colouring the fractions then takes colours worth about 3 in all, and the heaviest is the "
        "schedule.",
    .pseudocode = {"spread each big-slack job thinly over its window",
                   "for the other jobs, cut time into slots that no run fits inside",
                   "solve the LP over runs that start at dividers, with a load of 2",
                   "for each machine, with the jobs that are left",
                   "  colour the intervals, by increasing start", "  run the heaviest colour"},
    .paper = papers::throughput,
    .section = "§4.1.2 to §4.1.4",
    .promise =
        "With one weight for each of the n jobs, no heights and no budget: 3 + 1/n on one machine, "
        "4 + 1/n on unrelated machines, and α^k / (α^k − (α−1)^k) on k identical ones, where "
        "α = 2k + 1 + 1/n.",
    .note =
        "Each variable stands for the one run that starts at its divider, so that colours are real "
        "schedules. Making room for the big-slack jobs adds 1/n to the ratio that we prove. There "
        "are only as many dividers as the proof needs, and n runs for each big-slack job, in place "
        "of n² of each.",
    .example = "tight-and-loose-windows",
    .obstacle = obstacle,
    .guarantee = guarantee,
    .run = run,
};

}  // namespace slotwise::throughput
