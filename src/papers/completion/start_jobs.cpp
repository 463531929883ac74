#include "papers/completion/start_jobs.hpp"

#include <algorithm>

#include "algorithm/lanes.hpp"
#include "algorithm/papers.hpp"
#include "model/text.hpp"
#include "papers/completion/by_ends.hpp"
#include "papers/completion/relaxations/completion_lp.hpp"
#include "papers/completion/rules/timetable.hpp"

namespace slotwise::completion {
namespace {

/// The idle stretches between the jobs on each machine, in time order.
class Gaps {
 public:
  explicit Gaps(const Instance& instance) : instance_(instance), gaps_(instance.machines) {}

  /// Replaces `best` with the job's best run inside a gap, if that is as good.
  void improve(Run& best, const Timetable& timetable) const {
    const Job& job = instance_.jobs[best.job];
    const Time unblocked = timetable.unblocked(best.job);
    for (int window = job.first_window; window < job.end_window(); ++window) {
      const Window& way = instance_.windows[window];
      const Time ready = std::max(unblocked, way.release);
      const MachineRange machines = machines_of(way, instance_.machines);
      for (int machine = machines.first; machine < machines.end && way.length > 0; ++machine) {
        const auto gap = first_to_fit(machine, ready, way.length);
        if (gap == gaps_[machine].end()) continue;
        const Run run = run_at(instance_, window, machine, std::max(ready, gap->start));
        if (!timetable.prefers(best, run)) best = run;
      }
    }
  }

  /// `free_from` is the end of the machine's last job before this one came.
  void occupy(const Run& run, Time free_from) {
    std::vector<Gap>& gaps = gaps_[run.machine];
    if (run.end == run.start || run.start == free_from) return;
    if (run.start > free_from) return gaps.push_back({free_from, run.start});
    const auto place = first_to_fit(run.machine, run.start, run.end - run.start);
    const Gap gap = *place;
    auto next = gaps.erase(place);
    if (run.end < gap.end) next = gaps.insert(next, {run.end, gap.end});
    if (gap.start < run.start) gaps.insert(next, {gap.start, run.start});
  }

 private:
  struct Gap {
    Time start;
    Time end;
  };

  std::vector<Gap>::const_iterator first_to_fit(int machine, Time ready, Time length) const {
    const std::vector<Gap>& gaps = gaps_[machine];
    const auto too_early = [&](const Gap& gap) { return gap.end < ready + length; };
    return std::find_if(std::partition_point(gaps.begin(), gaps.end(), too_early), gaps.end(),
                        [&](const Gap& gap) { return gap.end - gap.start >= length; });
  }

  const Instance& instance_;
  std::vector<std::vector<Gap>> gaps_;
};

Outcome run(const Instance& instance, Context& context) {
  Trace& trace = context.trace;
  const Relaxation lp = solve_completion_lp(instance, Cuts::from_zero, context);
  Timetable timetable(instance);
  Gaps gaps(instance);
  for (const int job : order_by_ends(instance, lp, trace)) {
    Run run = timetable.earliest(job);
    // After a stop, the jobs that are left just go last.
    if (!context.stop.requested_after(instance.machines + 200)) {
      gaps.improve(run, timetable);
      gaps.occupy(run, timetable.free_from(run.machine));
    }
    if (trace) {
      const bool fills = run.end > run.start && run.start < timetable.free_from(run.machine);
      trace.add(timetable.step(
          run, lp_line::rule,
          text("Next is ", instance.name(job), fills ? ", which fits into a gap." : ".")));
    }
    timetable.add(run);
  }
  return certified(start_jobs, instance, context, {timetable.take(), lp.bound});
}

std::optional<Guarantee> guarantee(const Instance& instance, const Settings&) {
  if (!independent_on_identical(instance)) return std::nullopt;
  return Guarantee{4 - 1.0 / instance.machines};
}

}  // namespace

const Algorithm start_jobs{
    .id = "start-jobs",
    .title = "Start jobs by the LP's completion times",
    .objective = Objective::completion,
    .supports = {Feature::unrelated, Feature::precedence, Feature::preemption},
    .idea =
        "Solve an LP in completion times, whose cuts spread each set's work over the machines; "
        "without precedence, the greedy method does that. Take the jobs in the LP's order, and "
        "put each into the earliest idle block that holds it. Once the jobs so far are all "
        "released, no machine is idle until the new one starts, and the LP limits that wait.",
    .pseudocode = {"minimise Σ weight × C̄, within the releases",
                   "  while a set of jobs ends too early for its work: add its cut",
                   "bound ← the LP's value", "for each job, by C̄",
                   "  put it into the earliest idle block, on any machine"},
    .paper = papers::completion,
    .section = "§3.1 (Start-Jobs-by-C̄)",
    .promise = "On m identical machines, with releases but no precedence: 4 − 1/m.",
    .example = "into-the-idle-time",
    .obstacle = completion_lp_obstacle,
    .guarantee = guarantee,
    .run = run,
};

}  // namespace slotwise::completion
