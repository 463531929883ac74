#include "papers/machines/forbidden_intervals.hpp"

#include <algorithm>

#include "algorithm/colouring.hpp"
#include "algorithm/papers.hpp"
#include "algorithm/runs.hpp"
#include "model/text.hpp"
#include "papers/machines/forbidden/discretisation.hpp"
#include "papers/machines/forbidden/forbidden_trace.hpp"
#include "papers/machines/forbidden/job_types.hpp"
#include "papers/machines/forbidden/needs.hpp"
#include "papers/machines/lp_rounding.hpp"
#include "papers/machines/workload.hpp"

namespace slotwise::machines {
namespace {

constexpr int most_jobs = 1000;

/// §3: rounds the solutions of LP3, giving each type at each depth machines of its own.
class Rounding {
 public:
  Rounding(const Instance& instance, const Needs& needs, Stop& stop, ForbiddenTrace& story)
      : instance_(instance), needs_(needs), stop_(stop), story_(story) {}

  /// Schedules the jobs of J(T) that have slack, on the machines from `first` on.
  void round(const Block& stretch, int first, std::vector<Run>& runs) {
    const std::vector<int> inside = needs_.inside(stretch.start, stretch.end);
    if (std::all_of(inside.begin(), inside.end(), [&](int i) { return is_fixed(i); })) return;
    const std::vector<Fraction> shares = solve(stretch);
    if (stop_.fired()) return;
    const std::vector<Block> blocks = partition(shares);
    story_.partition(blocks, needs_);

    const JobsByType jobs = classify_jobs(instance_, shares, blocks);
    story_.types(jobs);
    for (int type = 0; type < job_types; ++type) {
      std::vector<Run> own = schedule_type(instance_, JobType(type), jobs[type], blocks);
      const int used = colour(own, first);
      story_.type(JobType(type), own, used);
      first += used;
      append(runs, own);
    }
    for (const Block& block : blocks) round(block, first, runs);
  }

 private:
  bool is_fixed(int window) const { return instance_.windows[window].slack() == 0; }

  std::vector<Fraction> solve(const Block& stretch) {
    LoadProgram program = needs_.program(stretch.start, stretch.end);
    program.solve(stop_);
    story_.program(stretch, program);
    std::vector<Fraction> shares = program.solution();
    std::erase_if(shares, [&](const Fraction& part) {
      return is_fixed(part.run.window) || part.share < 2 * LoadProgram::tolerance;
    });
    return shares;
  }

  const Instance& instance_;
  const Needs& needs_;
  Stop& stop_;
  ForbiddenTrace& story_;
};

/// For each job, the window of its largest share.
std::vector<int> fullest_windows(const std::vector<Fraction>& shares) {
  std::vector<int> windows;
  const Fraction* largest = nullptr;
  for (const Fraction& part : shares) {
    const bool first = largest == nullptr || largest->run.job != part.run.job;
    if (first) windows.emplace_back();
    if (first || part.share > largest->share) largest = &part;
    windows.back() = largest->run.window;
  }
  return windows;
}

Outcome run(const Instance& instance, Context& context) {
  const Workload workload = workload_of(instance);
  ForbiddenTrace story(instance, context.trace);
  trace_instant_jobs(instance, workload, context.trace, ForbiddenTrace::prepare);
  if (workload.windows.empty()) return {.schedule = schedule_of(workload, {}), .bound = Bound{}};

  // m(T) is a bound only while the instance is as it was given. Otherwise LP1 gives one.
  Outcome outcome;
  Discretisation jobs{.left = workload.windows};
  const bool has_lists = count(job_offsets(instance, jobs.left)) <= count(jobs.left);
  if (has_lists || has_long_windows(instance, jobs.left)) {
    LoadProgram lp1(instance, jobs.left);
    lp1.solve(context.stop, LoadProgram::Goal::ceiling);
    outcome.bound = Bound{lp1.bound()};
    story.bound_as_given(*outcome.bound, has_lists);
    jobs.left = fullest_windows(lp1.solution());
  }
  if (has_long_windows(instance, jobs.left)) {
    jobs = discretise(instance, jobs.left);
    story.grid(jobs);
  }

  Needs needs(instance, jobs.left, jobs.grid);
  for (std::vector<Need> level; !(level = needs.next_level(context.stop)).empty();) {
    story.level(level, needs);
  }
  if (!outcome.bound) {
    outcome.bound = Bound{needs.most()};
    story.bound(*outcome.bound);
  }
  if (context.stop.fired()) return outcome;

  // A job with no slack can define a block whose m is no smaller, so these go first.
  std::vector<Run> runs;
  for (const int index : jobs.left) {
    const Window& window = instance.windows[index];
    if (window.slack() == 0) runs.push_back(run_at(instance, index, 0, window.release));
  }
  int used = jobs.taken.empty() ? 0 : 1;
  used += colour(runs, used);
  story.fixed(runs);
  append(runs, jobs.taken);

  Rounding(instance, needs, context.stop, story).round({0, instance.horizon}, used, runs);
  if (context.stop.fired()) return outcome;
  for (const Run& run : runs) used = std::max(used, run.machine + 1);
  const int merged = colour(runs);
  outcome.schedule = schedule_of(workload, std::move(runs));
  story.merge(*outcome.schedule, used, merged);
  return outcome;
}

std::optional<std::string> obstacle(const Instance& instance, const Settings& settings) {
  if (count(instance.jobs) <= most_jobs) return lp_rounding.obstacle(instance, settings);
  return text("It solves an LP for each of many stretches of time, and takes at most ", most_jobs,
              " jobs; here there are ", count(instance.jobs), ". Use first-fit or auto.");
}

}  // namespace

const Algorithm forbidden_intervals{
    .id = "forbidden-intervals",
    .title = "Forbidden intervals",
    .objective = Objective::machines,
    .supports = {},
    .idea =
        "If the jobs inside a stretch of time need m machines, then m fewer are left for jobs that "
        "run right across it; adding that to the LP, from small stretches to large, gives a bound "
        "m(T). Cut time into blocks that the LP's intervals run across, so that each block needs "
        "fewer machines than the whole. Schedule the jobs that are inside no block by five simple "
        "rules, and the others block by block in the same way.",
    .pseudocode = {"if windows are long, fill one machine greedily and grow intervals to a grid",
                   "for each stretch T, from small to large: m(T) ← ⌈z⌉ of LP3(T)",
                   "give the jobs with no slack machines of their own",
                   "round(T), starting with all of time:", "  solve LP3(T)",
                   "  cut T into blocks by Partition",
                   "  give a type to each job whose window is inside no block",
                   "  type 1, across a boundary: match the jobs to boundaries",
                   "  type 2, large for its block: match the jobs to blocks",
                   "  type 3, in its deadline's block: least latest start first",
                   "  type 4, in its release's block: the same, backwards",
                   "  type 5, in between: share out by size, then first-fit decreasing",
                   "  round(T′) for each block T′",
                   "merge machines: by order of start, each job takes the first that is free"},
    .paper = papers::machines,
    .section = "§2, §3 and the appendix",
    .promise =
        "With one window for each job: O(OPT), that is, O(OPT²) machines. A constant factor "
        "wherever a constant number of machines is enough.",
    .erratum =
        "As printed, constraint (6) counts a job whose window is exactly T′ twice, so that m(T) "
        "can exceed the optimum: two unit jobs one after the other get 2. Here the sum leaves out "
        "jobs whose window is inside T′. A job with no slack can then make Partition return T "
        "itself, so such jobs get machines of their own first; and an interval does not contain "
        "its end, or Partition would never advance. After the appendix's discretisation m(T) is "
        "no longer a lower bound, so the bound is then that of LP1 on the instance as given.",
    .obstacle = obstacle,
    .guarantee = [](const Instance& instance, const Settings&) -> std::optional<Guarantee> {
      if (!instance.shape.window_per_job) return std::nullopt;
      return Guarantee{.text = "O(OPT)"};
    },
    .run = run,
};

}  // namespace slotwise::machines
