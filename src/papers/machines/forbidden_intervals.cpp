#include "papers/machines/forbidden_intervals.hpp"

#include <algorithm>
#include <cassert>
#include <cmath>

#include "algorithm/colouring.hpp"
#include "algorithm/papers.hpp"
#include "algorithm/proof.hpp"
#include "algorithm/runs.hpp"
#include "model/text.hpp"
#include "papers/machines/first_fit.hpp"
#include "papers/machines/forbidden/discretisation.hpp"
#include "papers/machines/forbidden/forbidden_trace.hpp"
#include "papers/machines/forbidden/job_types.hpp"
#include "papers/machines/forbidden/needs.hpp"
#include "papers/machines/lp_rounding.hpp"
#include "papers/machines/quick_bound.hpp"
#include "papers/machines/workload.hpp"

namespace slotwise::machines {
namespace {

constexpr int most_jobs = 1000;

Proof::Need need_of(const Block& stretch, const LoadProgram& solved) {
  const double load = solved.solution().empty() ? 0 : solved.load();
  return {stretch.start, stretch.end, static_cast<int>(std::ceil(load - LoadProgram::tolerance))};
}

/// §3: rounds the solutions of LP3, giving each type at each depth machines of its own.
class Rounding {
 public:
  Rounding(const Instance& instance, const Needs& needs, Context& context, ForbiddenTrace& story)
      : instance_(instance),
        needs_(needs),
        stop_(context.stop),
        story_(story),
        proof_(context.proof) {}

  /// Schedules the jobs of J(T) that are not set aside, on the machines from `first` on.
  void round(const Block& stretch, const LoadProgram& solved, int first, std::vector<Run>& runs) {
    std::vector<Fraction> shares = solved.solution();
    std::erase_if(shares, [&](const Fraction& part) {
      return is_set_aside(part.run.window) || part.share < 2 * LoadProgram::tolerance;
    });
    if (shares.empty() || stop_.fired()) return;
    story_.program(stretch, solved);
    const std::vector<Block> blocks = partition(shares);
    story_.partition(blocks, needs_);
    if (blocks.front().holds(stretch.start, stretch.end)) {
      assert(needs_.as_printed());
      std::vector<Run> own = first_fit_runs(instance_, needs_.inside(stretch.start, stretch.end));
      colour(own, first);
      story_.endless(stretch, own);
      return append(runs, own);
    }

    const JobsByType jobs = classify_jobs(instance_, shares, blocks);
    story_.types(jobs);
    const int call = proof_ ? count(proof_->rounds) : 0;
    if (proof_) proof_->rounds.push_back({need_of(stretch, solved)});
    for (int type = 0; type < job_types; ++type) {
      std::vector<Run> own = schedule_type(instance_, JobType(type), jobs[type], blocks);
      const int used = colour(own, first);
      story_.type(JobType(type), own, used);
      if (proof_) proof_->rounds[call].types.push_back(own);
      first += used;
      append(runs, own);
    }
    for (const Block& block : blocks) {
      LoadProgram program = needs_.program(block.start, block.end);
      program.solve(stop_);
      if (proof_) proof_->rounds[call].blocks.push_back(need_of(block, program));
      round(block, program, first, runs);
    }
  }

 private:
  bool is_set_aside(int window) const {
    return !needs_.as_printed() && instance_.windows[window].slack() == 0;
  }

  const Instance& instance_;
  const Needs& needs_;
  Stop& stop_;
  ForbiddenTrace& story_;
  Proof* proof_;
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

/// After a stop: first fit places the jobs that have no time yet.
void place_the_rest(const Instance& instance, std::vector<int> windows, std::vector<Run>& runs) {
  std::vector<bool> placed(instance.jobs.size());
  mark_jobs(runs, placed);
  std::erase_if(windows, [&](int index) { return placed[instance.windows[index].job]; });
  append(runs, first_fit_runs(instance, windows));
}

Outcome run(const Instance& instance, Context& context, Version version) {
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

  Needs needs(instance, jobs.left, jobs.grid, version);
  for (std::vector<Need> level; !(level = needs.next_level(context.stop)).empty();) {
    story.level(level, needs);
    for (int i = 0; context.proof && i < count(level); ++i)
      context.proof->needs.push_back({level[i].start, level[i].end, level[i].machines});
  }
  LoadProgram whole = needs.program(0, instance.horizon);
  whole.solve(context.stop);
  const Value most = std::max<Value>(whole.bound(), needs.most());
  if (!outcome.bound) {
    outcome.bound = Bound{
        needs.as_printed() ? quick_bound(outlines_of(instance, workload.windows)).machines : most};
    if (!needs.as_printed()) story.bound(*outcome.bound);
  }

  // A job with no slack can define a block whose m is no smaller, so these go first.
  std::vector<Run> runs;
  for (const int index : jobs.left) {
    const Window& window = instance.windows[index];
    if (window.slack() == 0 && !needs.as_printed())
      runs.push_back(run_at(instance, index, 0, window.release));
  }
  int used = jobs.taken.empty() ? 0 : 1;
  used += colour(runs, used);
  story.fixed(runs);
  if (context.proof) {
    context.proof->keep(whole.solution(), whole.load());
    context.proof->held = runs;
    context.proof->on_grid = !jobs.taken.empty();
  }
  append(runs, jobs.taken);

  Rounding(instance, needs, context, story).round({0, instance.horizon}, whole, used, runs);
  if (context.stop.fired()) place_the_rest(instance, jobs.left, runs);
  for (const Run& run : runs) used = std::max(used, run.machine + 1);
  const int merged = colour(runs);
  outcome.schedule = schedule_of(workload, std::move(runs));
  story.merge(*outcome.schedule, used, merged);
  if (needs.as_printed()) story.printed_bound(most, merged);
  return outcome;
}

std::optional<std::string> obstacle(const Instance& instance, const Settings& settings) {
  std::optional<std::string> why = lp_rounding.obstacle(instance, settings);
  if (why || count(instance.jobs) <= most_jobs) return why;
  return text(
      "It solves an LP for each of many stretches of time, and takes at most ", most_jobs,
      " jobs; here there are ", count(instance.jobs),
      ". Use best-of-both, the paper's own choice where many machines are needed, or auto.");
}

std::vector<std::string_view> pseudocode(std::string_view no_slack) {
  return {"if windows are long, fill one machine greedily and grow intervals to a grid",
          ("for each stretch T that a job can span, from small to large: m(T) ← its LP's peak "
           "load, rounded up"),
          no_slack,
          "round(T), starting with all of time:",
          "  solve the LP for the jobs inside T",
          "  cut T into blocks by Partition",
          "  give a type to each job whose window is inside no block",
          "  type 1, across a boundary: match the jobs to boundaries",
          "  type 2, large for its block: match the jobs to blocks",
          "  type 3, in its deadline's block: least latest start first",
          "  type 4, in its release's block: the same, backwards",
          "  type 5, in between: share out by size, then first-fit decreasing",
          "  round(T′) for each block T′",
          "merge machines: by order of start, each job takes the first that is free"};
}

constexpr std::string_view counted_twice =
    "Constraint (6) of LP3 counts a job whose window is exactly T′ twice: in m(T′), and as running "
    "across T′. So m(T) can exceed the optimum that it is meant to bound. And where a job with no "
    "slack fills T, Partition returns T itself, against Claim 1, and the rounding never ends. The "
    "repair sums (6) only over the jobs whose window is not inside T′, and first gives the jobs "
    "with "
    "no slack machines of their own.";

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
    .pseudocode = pseudocode("give the jobs with no slack machines of their own"),
    .paper = papers::machines,
    .section = "§2, §3 and the appendix",
    .promise =
        "With one window for each job: O(OPT), that is, O(OPT²) machines. A constant factor "
        "wherever a constant number of machines is enough.",
    .erratum = counted_twice,
    .note =
        "Intervals do not contain their ends. After the appendix's discretisation, m(T) may be up "
        "to "
        "three times the optimum, as the paper says, so the bound is then that of LP1 on the "
        "instance "
        "as given. At the end, machines whose jobs do not overlap are merged.",
    .example = "five-types-of-job",
    .obstacle = obstacle,
    .guarantee = [](const Instance& instance, const Settings&) -> std::optional<Guarantee> {
      if (!instance.shape.window_per_job) return std::nullopt;
      return Guarantee{.text = "O(OPT)"};
    },
    .run = [](const Instance& instance,
              Context& context) { return run(instance, context, Version::repaired); },
};

const Algorithm forbidden_intervals_as_printed{
    .id = "forbidden-intervals-as-printed",
    .title = "Forbidden intervals, as printed",
    .objective = Objective::machines,
    .supports = {},
    .idea =
        "If the jobs inside a stretch of time need m machines, then m fewer are left for jobs that "
        "run right across it. As printed, a job that just fills the stretch counts as both. So "
        "m(T) "
        "can exceed the optimum, and it shows in the steps but not as the result's bound.",
    .pseudocode = pseudocode("treat the jobs with no slack like any others"),
    .paper = papers::machines,
    .section = "§2 and §3",
    .promise = "None. Where the printed rounding would never end, first fit places the jobs.",
    .erratum = counted_twice,
    .example = "five-types-of-job",
    .worst_case = "machines-counted-twice",
    .obstacle = obstacle,
    .run = [](const Instance& instance,
              Context& context) { return run(instance, context, Version::as_printed); },
};

}  // namespace slotwise::machines
