#include "papers/throughput/blocks/two_phase.hpp"

#include <algorithm>

#include "algorithm/papers.hpp"
#include "algorithm/runs.hpp"
#include "algorithm/totals.hpp"
#include "model/text.hpp"
#include "papers/throughput/blocks/phase_one.hpp"
#include "papers/throughput/blocks/rounding.hpp"
#include "papers/throughput/special_cases.hpp"

namespace slotwise::throughput {
namespace {

enum Line { cut, iterate, settle, give_up, solve, draw, drop_repeats, state_bound };

constexpr Parameter accuracy{
    "k", "The paper's ⌈6/ε⌉: the first blocks hold k³ jobs", Parameter::Kind::whole, 2, 2, 1e9};

std::optional<Guarantee> guarantee(const Instance& instance, const Settings& settings) {
  const double k = settings.number(accuracy);
  if (!instance.shape.plain() || !instance.shape.equal_weights || k <= 6) return std::nullopt;
  return Guarantee{.ratio = blocks::rounding_ratio * k / (k - 6), .expected = true};
}

/// The LP says nothing about the blocks that phase one settles.
Bound bound_without_lp(const Instance& instance, Weight greedy, Context& context) {
  Bound bound{total_weight(instance)};
  const bool by_greedy =
      instance.shape.equal_weights && !context.stop.fired() && 2 * greedy < bound.whole;
  if (by_greedy) bound.whole = 2 * greedy;
  if (context.trace) {
    context.trace.add(bound_step(
        instance, bound, state_bound,
        text("The LP leaves out the settled blocks, so it gives no bound. No schedule beats ",
             by_greedy ? "twice greedy's weight, " : "the weight of all jobs, ",
             instance.units.weight(bound.whole), ".")));
  }
  return bound;
}

Outcome run(const Instance& instance, Context& context) {
  Outcome outcome{.schedule = Schedule{}};
  Schedule& schedule = *outcome.schedule;
  Trace& trace = context.trace;
  const std::vector<bool> done = place_instant_jobs(instance, schedule, trace);
  const Weight instant = weight_of(instance, schedule.runs);
  const int k = context.settings.whole(accuracy);
  const blocks::PhaseOne first =
      blocks::phase_one(instance, done, k, context, {cut, iterate, settle, give_up});
  append(schedule.runs, first.settled);

  if (trace) {
    const auto passed = std::count(first.excluded.begin(), first.excluded.end(), false);
    trace.add({.kind = StepKind::phase, .line = solve, .reason = "Phase two begins."});
    trace.add(partition_step(first.open, solve,
                             text("It has ", counted(count(first.open), "open block"), " and ",
                                  counted(passed, "job"), " to fill them with.")));
  }
  const blocks::Mixture mixture =
      blocks::solve_configuration_lp(instance, first.open, first.excluded, false, context, solve);
  append(schedule.runs,
         draw_configurations(instance, first.open, mixture, context, {solve, draw, drop_repeats}));
  trim_to_budget(instance, schedule, trace, drop_repeats);
  if (instance.shape.heights) return outcome;

  outcome.bound =
      first.settled.empty()
          ? bound_with_cuts(instance, first.open, mixture, first.excluded, trace, state_bound)
          : bound_without_lp(instance, instant + first.greedy, context);
  // The analysis allows 1/k of the optimum for the cuts, and from k = 7 they cost under half that.
  const std::optional<Guarantee> promise = guarantee(instance, context.settings);
  if (promise && !context.stop.fired() && !mixture.within(0.5 / k))
    outcome.earned = blocks::measured_guarantee(instance, outcome, *promise->ratio);
  return outcome;
}

}  // namespace

const Algorithm two_phase{
    .id = "two-phase",
    .title = "Two phases: blocks, then an LP",
    .objective = Objective::throughput,
    .supports = {Feature::unrelated, Feature::heights, Feature::budget},
    .idea =
        "Repeated runs of greedy cut time into blocks, and settle the blocks that turn out to be "
        "crowded. Each of the other blocks can hold only a bounded number of jobs, so an LP can "
        "mix all its schedules. Each block then draws one schedule at random.",
    .pseudocode = {"S₁ ← greedy's jobs; cut time after every k³ of them",
                   "for i from 2: Sᵢ ← greedy on Sᵢ₋₁, in the blocks that get over k^(i+2) jobs",
                   "  if |Sᵢ| ≥ (1 − 1/k)·|Sᵢ₋₁|: settle Sᵢ, give up the rest of Sᵢ₋₁, and stop",
                   "  after ⌈k ln k⌉ + 1 iterations: give up Sᵢ, and stop",
                   "solve the LP over the schedules of the open blocks",
                   "each open block draws a schedule with the LP's probabilities",
                   "keep one run of each job that is drawn twice",
                   "bound ← the LP + the largest weight for each cut + the jobs given up"},
    .paper = papers::interval_selection,
    .section = "§2",
    .promise =
        "With equal weights, no heights and no budget, from k = 7: e/(e−1) · k/(k−6) on average. "
        "If the LP is too hard to solve closely enough, and the run's own bound does not confirm "
        "this ratio, the result states the ratio of that bound to its value instead.",
    .note =
        "k is a parameter, so that k = 2 can be watched: the paper is after the asymptotic ratio, "
        "and ε = 0.5 already means 1,728 jobs to a block. A large k leaves each machine as one "
        "block. The stopping rule is tested from the second iteration, and k ln k is rounded up. "
        "Schedules are generated as the LP asks for them, by branch and bound up to a fixed amount "
        "of work.",
    .parameters = {accuracy},
    .example = "kept-for-later",
    .obstacle = blocks::obstacle,
    .guarantee = guarantee,
    .run = run,
};

}  // namespace slotwise::throughput
