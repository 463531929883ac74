#include "papers/coverage/lp_sampling.hpp"

#include <algorithm>
#include <numbers>

#include "algorithm/budgets_left.hpp"
#include "algorithm/fractions.hpp"
#include "algorithm/intervals.hpp"
#include "algorithm/papers.hpp"
#include "algorithm/phrases.hpp"
#include "algorithm/proof.hpp"
#include "model/text.hpp"
#include "papers/coverage/cover.hpp"
#include "papers/coverage/covering_lp.hpp"
#include "papers/coverage/windows.hpp"

namespace slotwise::coverage {
namespace {

enum Line { breakpoints, solve_lp, draw };

constexpr double most_intervals = 100'000;

/// By symmetry, the LP may treat machines that are alike as one that can be covered several times.
int lanes_for(const Instance& instance) {
  return machines_are_alike(instance) ? 1 : instance.machines;
}

/// Draws an interval for each job from its positive fractions.
class Sampler {
 public:
  Sampler(const Instance& instance, Context& context) : instance_(instance), context_(context) {}

  void draw_job(std::span<const Fraction> shares) {
    const double luck = context_.random.fraction();
    if (const Fraction* const hit = drawn_from(shares, luck)) return place(hit->run, hit->share);
    if (!context_.trace) return;
    const int job = shares.front().run.job;
    double total = 0;
    for (const Fraction& fraction : shares) total += fraction.share;
    context_.trace.add(
        {.kind = StepKind::reject,
         .line = draw,
         .reason = text("The fractions of ", instance_.name(job), " sum to ", total,
                        ", and the draw, ", luck, ", falls beyond them: leave it out."),
         .jobs = {job}});
  }

  Schedule schedule;

 private:
  void place(Run run, double share) {
    const Units& units = instance_.units;
    Trace& trace = context_.trace;
    if (machines_are_alike(instance_)) run.machine = context_.random.below(instance_.machines);
    const Cost cost = instance_.windows[run.window].cost;
    const bool affordable = budgets_left_.affords(run.machine, cost);
    if (affordable) {
      budgets_left_.spend(run.machine, cost);
      schedule.runs.push_back(run);
    }
    if (!trace) return;
    const std::string outcome = affordable ? text("It adds ", units.length(cover_.add(run)), ".")
                                           : text("It costs ", units.cost(cost), " and only ",
                                                  units.cost(budgets_left_.left(run.machine)),
                                                  " is left, so leave it out.");
    trace.add({.kind = affordable ? StepKind::place : StepKind::reject,
               .line = draw,
               .reason = text("The draw for ", instance_.name(run.job), " falls on its interval ",
                              units.during(run.start, run.end), ", which has the fraction ", share,
                              instance_.machines > 1 ? "," : "", instance_.on_machine(run.machine),
                              ". ", outcome),
               .runs = {piece(run)},
               .jobs = {run.job}});
  }

  const Instance& instance_;
  Context& context_;
  BudgetsLeft budgets_left_{instance_};
  Cover cover_{instance_};
};

void trace_solution(const Instance& instance, const std::vector<Fraction>& shares,
                    const Bound& bound, Trace& trace) {
  const int copies = machines_are_alike(instance) ? instance.machines : 1;
  Step step{
      .kind = StepKind::fractional,
      .line = solve_lp,
      .reason = text("The LP gives a positive fraction to ", counted(count(shares), "interval"),
                     copies > 1 ? ", each spread evenly over the machines." : ".")};
  constexpr int most_lanes_drawn = 16;
  for (const Fraction& fraction : shares) {
    for (int copy = 0; copy < std::min(copies, most_lanes_drawn); ++copy) {
      step.runs.push_back(piece(fraction.run, fraction.share / copies));
      step.runs.back().machine += copy;
    }
  }
  trace.add(std::move(step));
  trace.add(bound_step(instance, bound, solve_lp,
                       text("Every schedule is a solution of the LP, so none covers more than ",
                            describe(instance, bound), ".")));
}

Outcome run(const Instance& instance, Context& context) {
  // With whole-numbered data, some optimal schedule starts every job at a whole tick.
  const std::vector<Run> intervals =
      list_intervals(instance, lasting_windows(instance), lanes_for(instance), 1);
  if (intervals.empty()) return {.schedule = Schedule{}, .bound = Bound{0}};
  CoveringProgram program(instance, intervals);
  if (context.trace) {
    context.trace.add(
        {.kind = StepKind::phase,
         .line = breakpoints,
         .reason =
             text("The jobs have ", counted(count(intervals), "interval"), ", whose ends make ",
                  program.breakpoint_count(),
                  " breakpoints. The time between two neighbours counts to "
                  "the extent that fractions of intervals cover it, up to 1 on each machine.")});
  }
  program.solve(context.stop);
  const Bound bound = Bound::from_real(instance.objective, program.bound());
  std::vector<Fraction> shares;
  for (int i = 0; i < count(intervals); ++i) {
    if (program.share(i) > 1e-9) shares.push_back({intervals[i], program.share(i)});
  }
  if (context.proof) context.proof->keep(shares, real(instance.machines) / lanes_for(instance));
  // Short of the optimum, the duals prove next to nothing.
  const bool solved = !context.stop.fired();
  if (context.trace && solved) trace_solution(instance, shares, bound, context.trace);

  Sampler sampler(instance, context);
  for (const auto own : split_by_job(shares)) sampler.draw_job(own);
  return {.schedule = std::move(sampler.schedule),
          .bound = solved ? std::optional(bound) : std::nullopt};
}

std::optional<std::string> obstacle(const Instance& instance, const Settings& /*settings*/) {
  const double intervals =
      count_intervals(instance, lasting_windows(instance), lanes_for(instance), 1);
  if (intervals <= most_intervals) return std::nullopt;
  return text("Its LP would have a variable for each of ", intervals,
              " intervals, and the limit is ", most_intervals,
              ". Use coarser times, coverage-greedy or auto.");
}

std::optional<Guarantee> guarantee(const Instance& instance, const Settings& /*settings*/) {
  if (instance.shape.budget) return std::nullopt;
  return Guarantee{std::numbers::e / (std::numbers::e - 1), true};
}

}  // namespace

const Algorithm lp_sampling{
    .id = "lp-sampling",
    .title = "LP sampling: draw each job's interval",
    .objective = Objective::coverage,
    .supports = {Feature::unrelated, Feature::budget},
    .idea =
        "Let each job spread itself over its intervals in fractions, and find by linear "
        "programming the fractions that cover the most. Then let each job draw one interval, with "
        "those fractions as probabilities. On average, each stretch of time keeps at least "
        "1 − 1/e of its fractional coverage.",
    .pseudocode =
        {"cut time at the ends of all intervals",
         "solve the LP: most time covered, with each job's fractions summing to at most 1",
         "for each job, draw an interval with those probabilities"},
    .paper = papers::budget,
    .section = "§4.1.1",
    .promise =
        "With no budget: e/(e − 1), about 1.58, on average. The LP's value is a bound on every "
        "instance; a budget becomes one more row of it.",
    .example = "draw-an-interval",
    .obstacle = obstacle,
    .guarantee = guarantee,
    .run = run,
};

}  // namespace slotwise::coverage
