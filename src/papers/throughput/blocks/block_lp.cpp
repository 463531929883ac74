#include "papers/throughput/blocks/block_lp.hpp"

#include <algorithm>

#include "algorithm/lanes.hpp"
#include "algorithm/papers.hpp"
#include "algorithm/runs.hpp"
#include "papers/throughput/blocks/rounding.hpp"
#include "papers/throughput/machine_by_machine.hpp"
#include "papers/throughput/special_cases.hpp"

namespace slotwise::throughput {
namespace {

enum Line { cut, solve, draw, drop_repeats, state_bound };

constexpr Parameter block_size{
    "q", "Jobs of greedy's schedule in each block", Parameter::Kind::whole, 6, 2, 1000};

/// A job with a intervals is in at most a blocks, and is then less likely to be missed.
double rounding_loss(const Instance& instance) {
  if (!instance.shape.no_slack) return blocks::rounding_ratio;
  int most = 1;
  for (int job = 0; job < count(instance.jobs); ++job) {
    int intervals = 0;
    for (const Window& window : instance.windows_of(job))
      intervals += machines_of(window, instance.machines).size();
    if (intervals > 1000) return blocks::rounding_ratio;
    most = std::max(most, intervals);
  }
  return machine_by_machine_ratio(most, most);
}

std::optional<Guarantee> guarantee(const Instance& instance, const Settings& settings) {
  if (!instance.shape.plain() || !instance.shape.equal_weights) return std::nullopt;
  const double q = settings.number(block_size);
  return Guarantee{.ratio = rounding_loss(instance) * q / (q - 1), .expected = true};
}

Outcome run(const Instance& instance, Context& context) {
  Outcome outcome{.schedule = Schedule{}};
  Schedule& schedule = *outcome.schedule;
  const std::vector<bool> done = place_instant_jobs(instance, schedule, context.trace);
  const double q = context.settings.number(block_size);
  const blocks::Partition partition = blocks::first_partition(instance, done, q, context, cut);
  const blocks::Mixture mixture =
      blocks::solve_configuration_lp(instance, partition, done, false, context, solve);
  append(schedule.runs,
         draw_configurations(instance, partition, mixture, context, {solve, draw, drop_repeats}));
  trim_to_budget(instance, schedule, context.trace, drop_repeats);
  if (instance.shape.heights) return outcome;

  outcome.bound = bound_with_cuts(instance, partition, mixture, done, context.trace, state_bound);
  // The LP's value is at least greedy's, which leaves this much to spare in the analysis.
  const std::optional<Guarantee> promise = guarantee(instance, context.settings);
  if (promise && !context.stop.fired() && !mixture.within(1 / (q * (q - 1))))
    outcome.earned = blocks::measured_guarantee(instance, outcome, *promise->ratio);
  return outcome;
}

}  // namespace

const Algorithm block_lp{
    .id = "block-lp",
    .title = "Blocks: an LP over whole schedules",
    .objective = Objective::throughput,
    .supports = {Feature::unrelated, Feature::heights, Feature::budget},
    .idea =
        "Cut time into blocks that each hold q jobs of the greedy schedule, which loses at most "
        "one job of the best schedule at each cut. An LP gives each block a mixture of complete "
        "schedules, using each job at most once in all. Each block then draws one schedule at "
        "random, and a job is missed only if no block draws it.",
    .pseudocode = {"run greedy, and cut time after every q of its jobs",
                   "solve the LP over each block's schedules, generating them as needed",
                   "each block draws a schedule with the LP's probabilities",
                   "keep one run of each job that is drawn twice",
                   "bound ← the LP + the largest weight for each cut"},
    .paper = papers::interval_selection,
    .section = "§2",
    .promise =
        "With equal weights, no heights and no budget: e/(e−1) · q/(q−1) on average. Where each "
        "job has at most a intervals, a^a / (a^a − (a−1)^a) replaces e/(e−1). If the LP is too "
        "hard to solve closely enough, and the run's own bound does not confirm this ratio, the "
        "result states the ratio of that bound to its value instead.",
    .note =
        "This is the paper's method at practical sizes. One round of cuts stands in for the first "
        "phase, and schedules are generated as the LP asks for them, by branch and bound up to a "
        "fixed amount of work. The LP covers only schedules that respect the cuts, so the bound "
        "adds a job for each cut.",
    .parameters = {block_size},
    .example = "two-blocks",
    .obstacle = blocks::obstacle,
    .guarantee = guarantee,
    .run = run,
};

}  // namespace slotwise::throughput
