#include "papers/coverage/primal_dual.hpp"

#include <algorithm>

#include "algorithm/papers.hpp"
#include "model/text.hpp"
#include "papers/coverage/sweep.hpp"

namespace slotwise::coverage {
namespace {

/// The lines before these are the sweep's.
enum Line { price_time = 4, price_jobs, add_up };

void trace_price(const Instance& instance, const Placement& best, Trace& trace) {
  const int job = best.run.job;
  const std::string price = instance.units.length(best.gain);
  Step step{.line = price_jobs, .jobs = {job}, .labels = {{job, "y = " + price}}};
  if (best.gain == 0) {
    step.reason = text("Wherever ", instance.name(job), " could run, the time is covered: y = 0.");
  } else {
    step.reason = text("The most q that ", instance.name(job), " can hold is ", price, ", running ",
                       instance.units.during(best.run.start, best.run.end),
                       instance.on_machine(best.run.machine), ": y = ", price, ".");
    step.runs = {piece(best.run)};
  }
  trace.add(std::move(step));
}

Outcome run(const Instance& instance, Context& context) {
  const Units& units = instance.units;
  Trace& trace = context.trace;
  Outcome outcome = sweep.run(instance, context);
  Cover cover(instance, outcome.schedule.value_or(Schedule{}).runs);
  if (trace) {
    trace.add({.kind = StepKind::phase,
               .line = price_time,
               .reason = text("Now build the dual. The covered time is paid outright: Σp = ",
                              units.length(cover.total()),
                              ". Each gap gets q, its length, which the jobs must pay for."),
               .spans = cover.gaps("q = ")});
  }

  const std::vector<Placement> options = most_uncovered(instance, cover, context.stop);
  Time prices = 0;
  for (const Job& job : instance.jobs) {
    if (job.window_count == 0) continue;
    const Placement& best =
        *std::max_element(options.begin() + job.first_window, options.begin() + job.end_window(),
                          [](const Placement& a, const Placement& b) { return a.gain < b.gain; });
    prices += best.gain;
    if (trace && !context.stop.fired()) trace_price(instance, best, trace);
  }

  outcome.bound = Bound{cover.total() + prices};
  if (trace) {
    trace.add(bound_step(instance, *outcome.bound, add_up,
                         text("The dual is feasible, so no schedule covers more than Σp + Σy = ",
                              units.length(cover.total()), " + ", units.length(prices), " = ",
                              units.length(outcome.bound->whole), ".")));
  }
  return outcome;
}

}  // namespace

std::vector<Placement> most_uncovered(const Instance& instance, Cover& cover, Stop& stop) {
  std::vector<Placement> options(instance.windows.size());
  for (int window = 0; window < count(options); ++window) {
    options[window] = stop.fired() ? Placement{.gain = instance.windows[window].length}
                                   : cover.best_anywhere(window, stop);
  }
  return options;
}

const Algorithm primal_dual{
    .id = "primal-dual",
    .title = "Primal–dual: the sweep with its proof",
    .objective = Objective::coverage,
    .supports = {Feature::unrelated, Feature::budget},
    .idea =
        "Build a maximal schedule by the sweep: no job can be added with profit, and none is "
        "redundant. Read a solution of the dual LP off it, in which each job pays for the most "
        "uncovered time that it could reach. That dual bounds the optimum, and is at most three "
        "times the covered time.",
    .pseudocode = {"for each machine, with t ← 0",
                   "  while a free job can cover some time from t on, move t there",
                   "    take the first such job; end it at t ← min(t + length, deadline)",
                   "    free the redundant jobs, one at a time",
                   "p ← the length of each covered stretch; q ← that of each gap",
                   "y ← for each job, the most q inside one of its intervals", "bound ← Σp + Σy"},
    .paper = papers::budget,
    .section = "§4.2.1",
    .promise =
        "With one length for each job and no budget: 3, and 2 where each job has one window on "
        "one machine. The dual is a bound on every instance.",
    .example = "cover-and-let-go",
    .worst_case = "sweep-worst-case",
    .guarantee = [](const Instance& instance,
                    const Settings& settings) { return sweep.guarantee(instance, settings); },
    .run = run,
};

}  // namespace slotwise::coverage
