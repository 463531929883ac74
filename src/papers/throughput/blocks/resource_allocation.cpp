#include "papers/throughput/blocks/resource_allocation.hpp"

#include <algorithm>

#include "algorithm/lanes.hpp"
#include "algorithm/papers.hpp"
#include "algorithm/runs.hpp"
#include "algorithm/totals.hpp"
#include "model/text.hpp"
#include "papers/throughput/blocks/height_lp.hpp"
#include "papers/throughput/blocks/rounding.hpp"
#include "papers/throughput/blocks/small_jobs.hpp"
#include "papers/throughput/special_cases.hpp"

namespace slotwise::throughput {
namespace {

enum Line { classify, cut, solve_large, draw, solve_small, sample, drop, choose, state_bound };

constexpr Parameter block_size{
    "q",
    "Jobs of greedy's schedule in a block, for each large job that can run at once",
    Parameter::Kind::whole,
    6,
    2,
    1000};
constexpr Parameter large_from{"delta",
                               "The share of the capacity from which a job is large",
                               Parameter::Kind::number,
                               0.25,
                               0.001,
                               1};

/// The small jobs' LP is rounded, so its grid is finer than that of the bound.
constexpr int cells_for_rounding = 2000;
constexpr int cells_for_bound = 400;

struct Side {
  std::vector<Run> runs;
  /// Its LP was solved as closely as the analysis needs.
  bool solved = true;
};

void begin_side(Trace& trace, int line, const char* reason) {
  if (!trace) return;
  trace.add({.kind = StepKind::phase, .line = line, .reason = reason});
  trace.add(schedule_step({}, line, "Start from empty machines."));
}

Side schedule_large(const Instance& instance, const std::vector<bool>& excluded, Context& context) {
  Height lowest = 0;
  for (const Window& window : instance.windows) {
    const Height height = instance.jobs[window.job].height;
    if (!excluded[window.job] && (lowest == 0 || height < lowest)) lowest = height;
  }
  if (lowest == 0) return {};
  begin_side(context.trace, cut, "Schedule the large jobs on their own.");
  const Height at_once = instance.capacity / lowest;
  const double q = context.settings.number(block_size);
  const blocks::Partition partition =
      blocks::first_partition(instance, excluded, q * real(at_once), context, cut);
  const blocks::Mixture mixture = blocks::solve_configuration_lp(instance, partition, excluded,
                                                                 at_once > 1, context, solve_large);
  return {draw_configurations(instance, partition, mixture, context, {solve_large, draw, draw}),
          mixture.within(1 / (q * (q - 1)))};
}

Side schedule_small(const Instance& instance, const std::vector<bool>& excluded, Context& context) {
  if (std::count(excluded.begin(), excluded.end(), false) == 0) return {};
  Trace& trace = context.trace;
  begin_side(trace, solve_small, "Schedule the small jobs on their own.");
  const blocks::HeightShares lp =
      blocks::solve_height_lp(instance, excluded, cells_for_rounding, context.stop);
  const double scale = blocks::scale_for(instance, excluded);
  const std::vector<Run> drawn = blocks::sample_runs(lp.shares, scale, context.random);
  if (trace) {
    trace.add({.kind = StepKind::fractional,
               .line = solve_small,
               .reason = text("The LP shares the small jobs out over ",
                              counted(count(lp.shares), "interval"), ", for a weight of ",
                              instance.units.weight_near(lp.value), "."),
               .runs = pieces(lp.shares)});
    trace.add({.kind = StepKind::fractional,
               .line = sample,
               .reason = text("Each job draws one of its intervals, or none, with ", scale,
                              " times the LP's shares as probabilities, which leaves room for bad "
                              "luck. That gives ",
                              counted(count(drawn), "run"), "."),
               .runs = pieces(drawn)});
  }
  return {blocks::keep_what_fits(instance, drawn, trace, drop), lp.exact};
}

std::optional<Guarantee> guarantee(const Instance& instance, const Settings& /*settings*/) {
  if (instance.shape.budget || !instance.shape.equal_weights) return std::nullopt;
  return Guarantee{.expected = true,
                   .text = "tends to (2e − 1)/(e − 1) ≈ 2.58 as delta shrinks and q grows"};
}

Outcome run(const Instance& instance, Context& context) {
  Trace& trace = context.trace;
  const Units& units = instance.units;
  Schedule schedule;
  const std::vector<bool> done = place_instant_jobs(instance, schedule, trace);
  const double threshold = context.settings.number(large_from) * real(instance.capacity);
  std::vector<bool> not_large = done;
  std::vector<bool> not_small = done;
  Step sorting{.line = classify};
  for (int job = 0; job < count(instance.jobs); ++job) {
    const Height height = instance.jobs[job].height;
    const bool large = height > 0 && real(height) >= threshold;
    (large ? not_small : not_large)[job] = true;
    if (trace) sorting.labels.push_back({job, large ? "large" : "small"});
  }
  sorting.reason =
      text("A job is large from a height of ", units.heights.to_user(threshold), ". That makes ",
           std::count(not_large.begin(), not_large.end(), false), " large and ",
           std::count(not_small.begin(), not_small.end(), false), " small.");
  trace.add(std::move(sorting));

  const Side large = schedule_large(instance, not_large, context);
  const Side small = schedule_small(instance, not_small, context);
  const Weight large_weight = weight_of(instance, large.runs);
  const Weight small_weight = weight_of(instance, small.runs);
  append(schedule.runs, (large_weight >= small_weight ? large : small).runs);
  if (trace) {
    trace.add({.kind = StepKind::phase, .line = choose, .reason = "Compare the two schedules."});
    trace.add(schedule_step(schedule, choose,
                            text("The large jobs give ", units.weight(large_weight),
                                 " and the small ones ", units.weight(small_weight), ". Keep the ",
                                 large_weight >= small_weight ? "large" : "small", " ones.")));
  }
  trim_to_budget(instance, schedule, trace, choose);

  const double limit =
      blocks::solve_height_lp(instance, done, cells_for_bound, context.stop).limit +
      real(total_weight(instance, done));
  Outcome outcome{std::move(schedule), Bound::from_real(instance.objective, limit)};
  if (trace) {
    trace.add(
        bound_step(instance, *outcome.bound, state_bound,
                   text("The LP over all jobs, large and small, shows that no schedule beats ",
                        units.weight_near(limit), ".")));
  }
  if (guarantee(instance, context.settings) && !context.stop.fired() &&
      !(large.solved && small.solved))
    outcome.earned = blocks::measured_guarantee(instance, outcome, 1 + blocks::rounding_ratio);
  return outcome;
}

std::optional<std::string> obstacle(const Instance& instance, const Settings& settings) {
  constexpr double most_copies = 2e6;
  double copies = 0;
  for (const Window& window : instance.windows)
    copies += machines_of(window, instance.machines).size();
  if (instance.shape.machines == Machines::unrelated && copies > most_copies)
    return "Its LP would have too many windows on too many machines. Use auto.";
  return blocks::obstacle(instance, settings);
}

}  // namespace

const Algorithm resource_allocation{
    .id = "resource-allocation",
    .title = "Heights: large jobs or small ones",
    .objective = Objective::throughput,
    .supports = {Feature::unrelated, Feature::heights, Feature::budget},
    .idea =
        "Few large jobs can run at once, so blocks and an LP over whole schedules work for them "
        "as they do without heights. Small jobs average out, so an LP that is scaled down a "
        "little and rounded at random seldom overflows. One of the two kinds makes up a good "
        "part of the best schedule, so keep the better of the two results.",
    .pseudocode = {"call a job large if its height is at least δ of the capacity",
                   "large: cut time after every q·z jobs of greedy, where z can run at once",
                   "  solve the LP over each block's schedules",
                   "  each block draws a schedule; keep one run of each job",
                   "small: solve the LP over intervals",
                   "  scale it down; each job draws an interval, or none",
                   "  by start, drop each run that does not fit",
                   "keep the heavier of the two schedules",
                   "bound ← the LP over the intervals of all jobs"},
    .paper = papers::interval_selection,
    .section = "§2, Resource Allocation",
    .promise =
        "With equal weights and no budget, the ratio on average tends to (2e−1)/(e−1) ≈ 2.58 as "
        "delta shrinks and q grows; no figure is proven for given values of them. If an LP is too "
        "hard to solve closely enough, and the run's own bound does not confirm 2.58, the result "
        "states the ratio of that bound to its value instead.",
    .note =
        "The large jobs use the one round of cuts of block-lp, and in blocks of more than 40 "
        "windows their schedules are generated by a heuristic. For the small jobs the paper cites "
        "Calinescu, Chakrabarti, Karloff and Rabani. Their LP is scaled by 1 − h^(3/8)/2, where h "
        "is the tallest one's share of the capacity; that factor is our own.",
    .parameters = {block_size, large_from},
    .example = "large-and-small-heights",
    .obstacle = obstacle,
    .guarantee = guarantee,
    .run = run,
};

}  // namespace slotwise::throughput
