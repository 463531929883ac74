#include "papers/makespan/lp_assignment.hpp"

#include <algorithm>
#include <cmath>

#include "algorithm/papers.hpp"
#include "algorithm/proof.hpp"
#include "algorithm/window_lists.hpp"
#include "model/text.hpp"
#include "papers/completion/by_ends.hpp"
#include "papers/completion/intervals/shmoys_tardos.hpp"
#include "papers/completion/precedence_order.hpp"
#include "papers/completion/rules/lists.hpp"
#include "papers/makespan/assignment_lp.hpp"
#include "support/distinct.hpp"
#include "support/order.hpp"

namespace slotwise::makespan {
namespace {

enum Line { bisect, solve_lp, state_bound, round_shares, run_jobs };

/// Each machine's shares end to end, each as long as the work that it stands for.
Step split_step(const Instance& instance, const Split& split, int line, std::string reason) {
  Step step{.kind = StepKind::fractional,
            .line = line,
            .reason = std::move(reason),
            .figures = {{"load", instance.units.values.to_user(split.load)}}};
  std::vector<double> loads(instance.machines);
  for (const Pair& pair : split.pairs) {
    double& load = loads[pair.machine];
    const Time start = std::llround(load);
    load += pair.share * real(pair.length);
    step.runs.push_back({pair.job, pair.machine, start, std::llround(load), pair.share});
  }
  return step;
}

/// Finds the least T for which the LP over the lengths up to T has a load of at most T. The LP
/// changes only where T passes a length, so the bisection is over those.
class DeadlineSearch {
 public:
  DeadlineSearch(const Instance& instance, const std::vector<completion::Task>& tasks,
                 Context& context)
      : instance_(instance), context_(context), pairs_(all_pairs(instance)) {
    for (const completion::Task& task : tasks) proven = std::max(proven, task.length);
    for (const Pair& pair : pairs_) limits_.push_back(std::max(pair.length, proven));
    sort_distinct(limits_);
    limits_.push_back(end_of_time);
    int low = 0;
    // Where there are many jobs, the load is above every length, and one LP settles it.
    for (int high = count(limits_) - 1, tried = high - 1; low < high; tried = (low + high) / 2) {
      std::optional<Split> found =
          least_loaded_split(instance, pairs_, limits_[tried], context.stop);
      if (!found) return;
      const Time load = found->least_load;
      // A schedule either has a job longer than this limit, or is a solution of this LP.
      proven = std::max(proven, std::min(load, limits_[tried + 1]));
      if (context.trace) trace_trial(*found, limits_[tried]);
      if (load < limits_[tried + 1]) {
        high = tried;
        split = std::move(found);
      }
      while (limits_[low + 1] <= proven) ++low;
    }
  }

  /// Every schedule has a machine with this much work.
  Time proven = 0;
  /// Unless it was stopped, no length and no load in it is above `proven`.
  std::optional<Split> split;

 private:
  void trace_trial(const Split& found, Time limit) {
    const Units& units = instance_.units;
    context_.trace.add(
        split_step(instance_, found, solve_lp,
                   text("Allow each job only where it takes at most ", units.length(limit),
                        ". The LP splits the jobs so that the fullest machine has ",
                        units.length_near(found.load), " of work.",
                        found.least_load < limit ? " That is less, so try a lower limit." : "")));
  }

  const Instance& instance_;
  Context& context_;
  std::vector<Pair> pairs_;
  std::vector<Time> limits_;
};

/// One pair for each job. Of no use after a stop.
std::vector<Pair> round_split(const Instance& instance, const Split& split, Context& context) {
  std::vector<completion::BinShare> shares;
  shares.reserve(split.pairs.size());
  for (const Pair& pair : split.pairs)
    shares.push_back({pair.job, pair.machine, pair.share, pair.length, -pair.share});
  std::vector<Pair> homes(instance.jobs.size());
  for (const int index : round_assignment(shares, completion::Cover::every_job, context.stop)) {
    const Pair& home = homes[split.pairs[index].job] = split.pairs[index];
    if (!context.trace || home.share > 1 - 1e-6) continue;
    context.trace.add(
        {.line = round_shares,
         .reason = text("The LP has ", decimal(100 * home.share, 0), "% of ",
                        instance.name(home.job), " on ", instance.machine_name(home.machine),
                        ". The matching gives it a slot there, so all of its ",
                        instance.units.length(home.length), " go there."),
         .jobs = {home.job}});
  }
  return homes;
}

Outcome run(const Instance& instance, Context& context) {
  if (instance.jobs.empty()) return {Schedule{}, Bound{}};
  Trace& trace = context.trace;
  const std::vector<completion::Task> tasks = completion::tasks_with_raised_releases(instance);
  const std::vector<int> order = completion::respecting_precedence(
      instance, sorted_by(indices(count(tasks)), [&](int job) { return tasks[job].release; }));
  const DeadlineSearch search(instance, tasks, context);
  const Time first = tasks[order.front()].release;
  const Bound bound{first + search.proven};
  std::vector<Pair> homes;
  if (search.split && !context.stop.fired()) {
    if (trace) {
      trace.add(split_step(instance, *search.split, state_bound,
                           text("T = ", instance.units.length(search.proven),
                                " is the least time that the LP can meet, with this split.")));
      trace.add(bound_step(instance, bound, state_bound,
                           text("Every schedule is a solution of the LP, so none ends before ",
                                instance.units.time(bound.whole), ".")));
    }
    if (context.proof) {
      context.proof->load = search.split->load;
      for (const Pair& pair : search.split->pairs)
        context.proof->fractions.push_back(
            {run_at(instance, pair.window, pair.machine, 0), pair.share});
    }
    homes = round_split(instance, *search.split, context);
  }
  if (context.stop.fired()) return {completion::schedule_by_ratio(instance, tasks), bound};

  if (trace) {
    trace.add({.kind = StepKind::phase,
               .line = run_jobs,
               .reason = text("Every job has a machine, and none has more than 2T = ",
                              instance.units.length(2 * search.proven), " of work.")});
  }
  completion::Timetable timetable(instance);
  for (const int job : order) {
    const Run run = timetable.earliest_on(homes[job].window, homes[job].machine, 0);
    if (trace) trace.add(timetable.step(run, run_jobs, text("Next is ", instance.name(job), ".")));
    timetable.add(run);
  }
  return completion::certified(lp_assignment, instance, context, {timetable.take(), bound});
}

std::optional<std::string> obstacle(const Instance& instance, const Settings& /*settings*/) {
  constexpr int most_jobs = 5000;
  constexpr int most_pairs = 100'000;
  const double pairs = pair_count(instance);
  if (count(instance.jobs) <= most_jobs && pairs <= most_pairs) return std::nullopt;
  return text("Its LP takes at most ", most_jobs, " jobs, and ", most_pairs,
              " pairs of job and machine; here there are ", count(instance.jobs), " and ", pairs,
              ". Use longest-processing-time or auto.");
}

std::optional<Guarantee> guarantee(const Instance& instance, const Settings& /*settings*/) {
  if (instance.shape.precedence || !has_equal_releases(instance)) return std::nullopt;
  return Guarantee{2};
}

}  // namespace

const Algorithm lp_assignment{
    .id = "lp-assignment",
    .title = "Round the assignment LP",
    .objective = Objective::makespan,
    .supports = {Feature::unrelated, Feature::precedence},
    .idea =
        "Find the least time T in which an LP can do all the work, splitting jobs over machines "
        "but using none where the whole job would take longer than T. Then a matching gives each "
        "job one of the machines that had a share of it. A machine gains at most one job's length, "
        "so it ends by 2T.",
    .pseudocode = {"bisect on the longest length that a job may have on its machine",
                   "  solve the LP: split the jobs so that the fullest machine has least work",
                   "bound ← the least T with no length and no load above T",
                   "pour each machine's shares into slots, longest first; match jobs to slots",
                   "run each job on the machine of its slot"},
    .paper = papers::unrelated_machines,
    .section = "the 2-approximation",
    .promise = "On unrelated machines with equal releases and no precedence: 2.",
    .note =
        "The rounding is Shmoys and Tardos's later one, as in lp-interval. Outside its class, each "
        "machine runs its jobs by release, as precedence allows.",
    .example = "random-makespan-unrelated",
    .worst_case = "assignment-lp-gap",
    .obstacle = obstacle,
    .guarantee = guarantee,
    .run = run,
};

}  // namespace slotwise::makespan
