#include "papers/machines/lp_rounding.hpp"

#include <span>

#include "algorithm/colouring.hpp"
#include "algorithm/papers.hpp"
#include "algorithm/proof.hpp"
#include "model/text.hpp"
#include "papers/machines/load_program.hpp"
#include "papers/machines/workload.hpp"

namespace slotwise::machines {
namespace {

enum Line { solve_lp, prove, each_job, draw, assign };

constexpr int most_jobs = 3000;
constexpr int most_windows = 20'000;

void trace_program(const Instance& instance, const LoadProgram& program, Trace& trace) {
  trace.add({.kind = StepKind::fractional,
             .line = solve_lp,
             .reason = text(
                 "The LP spreads the jobs over ", counted(count(program.solution()), "interval"),
                 ", so that the shares at any instant sum to at most ", program.load(), "."),
             .runs = stacked(program.solution()),
             .figures = {{"peak load", program.load()}}});
  trace.add(bound_step(instance, {program.bound()}, prove,
                       text("A schedule is a solution of the LP too, and its machines are a whole "
                            "number: it needs at least ",
                            program.bound(), ".")));
}

Step draw_step(const Instance& instance, const Fraction& drawn, int choices) {
  const std::string name = instance.name(drawn.run.job);
  const std::string during = instance.units.during(drawn.run.start, drawn.run.end);
  return {.kind = StepKind::consider,
          .line = draw,
          .reason = choices == 1
                        ? text("The LP has all of ", name, " in one interval, ", during, ".")
                        : text("The LP has ", name, " in ", choices,
                               " intervals. The draw falls on the one ", during,
                               ", whose share is ", drawn.share, "."),
          .jobs = {drawn.run.job}};
}

Outcome run(const Instance& instance, Context& context) {
  const Workload workload = workload_of(instance);
  Trace& trace = context.trace;
  trace_instant_jobs(instance, workload, trace, solve_lp);
  LoadProgram program(instance, workload.windows);
  program.solve(context.stop);
  if (context.proof) context.proof->keep(program.solution(), program.load());
  if (trace && !program.solution().empty()) trace_program(instance, program, trace);

  std::vector<Run> runs;
  std::vector<Step> draws(trace ? instance.jobs.size() : 0);
  for (const std::span<const Fraction> own : split_by_job(program.solution())) {
    const Fraction* const hit = drawn_from(own, context.random.fraction());
    // The shares sum to 1 only within the LP's tolerance.
    const Fraction& drawn = hit != nullptr ? *hit : own.back();
    runs.push_back(drawn.run);
    if (trace) draws[drawn.run.job] = draw_step(instance, drawn, count(own));
  }
  colour(runs);

  // The draws are independent, so the trace may tell them in the order of the colouring.
  for (int i = 0; i < count(runs) && trace; ++i) {
    trace.add(std::move(draws[runs[i].job]));
    trace.add({.kind = StepKind::place,
               .line = assign,
               .reason = text("At ", instance.units.time(runs[i].start),
                              " the first free machine is ", instance.machine_name(runs[i].machine),
                              ": it takes ", instance.name(runs[i].job), "."),
               .runs = {piece(runs[i])}});
  }
  return {.schedule = schedule_of(workload, std::move(runs)), .bound = Bound{program.bound()}};
}

std::optional<std::string> obstacle(const Instance& instance, const Settings& /*settings*/) {
  if (count(instance.jobs) <= most_jobs && count(instance.windows) <= most_windows) {
    return std::nullopt;
  }
  return text("Its LP takes at most ", most_jobs, " jobs with ", most_windows,
              " windows in all, and here there are ", count(instance.jobs), " with ",
              count(instance.windows), ". Use first-fit or auto.");
}

}  // namespace

const Algorithm lp_rounding{
    .id = "lp-rounding",
    .title = "Randomised rounding of the LP",
    .objective = Objective::machines,
    .supports = {},
    .idea =
        "Let each job be split over its intervals, and find the split whose fullest instant is "
        "least full. Then let each job draw one interval, with its shares as probabilities. On "
        "average no instant is fuller than in the LP, and the unluckiest is seldom much worse.",
    .pseudocode = {"solve the LP: split the jobs over their intervals, with the least peak load z",
                   "no schedule has fewer than ⌈z⌉ machines", "for each job j",
                   "  draw one interval I, with probability x(I, j)",
                   "  by order of start, put it on the first free machine"},
    .paper = papers::machines,
    .section = "§2",
    .promise =
        "O(log n / log log n) on average, for windows or lists of intervals. The LP's own gap is "
        "of that order, so no rounding of it does better.",
    .note =
        "The LP is solved until the whole number above its value is proven, and that number is the "
        "bound. After 60 rounds of adding rows and intervals, a load within 1/8 of the bound will "
        "do.",
    .example = "slide-to-flatten",
    .worst_case = "machines-lp-gap",
    .obstacle = obstacle,
    .guarantee =
        [](const Instance&, const Settings&) {
          return std::optional(Guarantee{.expected = true, .text = "O(log n / log log n)"});
        },
    .run = run,
};

}  // namespace slotwise::machines
