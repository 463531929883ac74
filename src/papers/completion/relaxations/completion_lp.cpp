#include "papers/completion/relaxations/completion_lp.hpp"

#include <algorithm>
#include <cmath>

#include "algorithm/proof.hpp"
#include "lp/cut_pool.hpp"
#include "model/text.hpp"
#include "papers/completion/relaxations/fast_machine.hpp"
#include "papers/completion/relaxations/greedy_method.hpp"
#include "papers/completion/rules/lists.hpp"

namespace slotwise::completion {
namespace {

/// Dividing by it adds no rounding error.
double power_of_two_below(double number) {
  return std::ldexp(1, std::ilogb(std::max(number, 1.0)));
}

std::vector<double> ends_in(const Schedule& schedule) {
  std::vector<double> ends(schedule.runs.size());
  for (const Run& run : schedule.runs) ends[run.job] = real(run.end);
  return ends;
}

class CuttingPlanes {
 public:
  CuttingPlanes(const Instance& instance, const std::vector<Task>& tasks, Cuts family,
                Context& context)
      : instance_(instance),
        tasks_(tasks),
        family_(family),
        context_(context),
        unit_(power_of_two_below(real(instance.horizon) / 1e6)),
        inside_(ends_in(schedule_by_ratio(instance, tasks))) {
    for (const Task& task : tasks) {
      ends_.push_back(real(task.release + task.length));
      program_.add_column(real(task.weight),
                          {ends_.back() / unit_, real(instance.horizon) / unit_});
    }
    for (int job = 0; job < count(tasks); ++job) {
      for (const int earlier : instance.jobs[job].after)
        program_.add_row(lp::at_least(real(tasks[job].length) / unit_), {{job, 1}, {earlier, -1}});
    }
  }

  Relaxation solve() {
    Trace& trace = context_.trace;
    lp::CutPool pool(program_);
    while (pool.solve(context_.stop)) {
      const std::vector<double> before = ends_;
      for (int job = 0; job < count(ends_); ++job) ends_[job] = program_.value(job) * unit_;
      if (trace) trace.add(solution_step(instance_, tasks_, ends_, pool.added()));
      // To GLPK's tolerances, the last cuts were not violated.
      if (pool.added() > 0 && ends_ == before) break;
      const std::vector<LoadCut> cuts = separate();
      if (cuts.empty()) break;
      for (const LoadCut& cut : cuts) add(cut, pool);
    }
    const double bound = program_.proven_bound(0) * unit_;
    return {ends_, Bound::from_real(Objective::completion, bound)};
  }

 private:
  std::vector<LoadCut> cuts_at(const std::vector<double>& ends) {
    return violated_cuts(tasks_, instance_.machines, family_, ends, 1e-6 * unit_, context_.stop);
  }

  /// The LP's solution jumps about, and cuts made for it are soon useless. So cut off a point
  /// between it and one that is feasible (Ben-Ameur and Neto's in-out method).
  std::vector<LoadCut> separate() {
    std::vector<LoadCut> direct = cuts_at(ends_);
    for (int tries = 0; tries < 12 && !direct.empty(); ++tries) {
      std::vector<double> between = inside_;
      for (int job = 0; job < count(between); ++job)
        between[job] += 0.08 * (ends_[job] - between[job]);
      std::vector<LoadCut> cuts = cuts_at(between);
      if (!cuts.empty()) return cuts;
      inside_ = std::move(between);
    }
    return direct;
  }

  void add(const LoadCut& cut, lp::CutPool& pool) {
    const double scale = power_of_two_below(cut.length);
    std::vector<lp::Term> terms;
    double given = 0;
    for (const int job : cut.jobs) {
      terms.push_back({job, real(tasks_[job].length) / scale});
      given += real(tasks_[job].length) * ends_[job];
    }
    pool.add(lp::at_least(cut.least / scale / unit_), terms);
    if (!context_.trace) return;
    const Units& units = instance_.units;
    context_.trace.add(
        {.kind = StepKind::cut,
         .line = lp_line::cut,
         .reason = text("Add the cut for ", instance_.names(cut.jobs), ", with ",
                        units.length_near(cut.length),
                        " of work. Weighted by length, their mean end is at least ",
                        units.time_near(cut.least / cut.length), " in any schedule, but ",
                        units.time_near(given / cut.length), " in the LP."),
         .jobs = cut.jobs});
  }

  const Instance& instance_;
  const std::vector<Task>& tasks_;
  Cuts family_;
  Context& context_;
  /// The LP's unit of time, in ticks, since GLPK's tolerances are absolute.
  double unit_;
  lp::Program program_{lp::Sense::minimise};
  std::vector<double> ends_;
  /// Satisfies every cut, as the ends of a real schedule do.
  std::vector<double> inside_;
};

Relaxation solve(const Instance& instance, Cuts family, Context& context) {
  const std::vector<Task> tasks = tasks_with_raised_releases(instance);
  if (instance.shape.precedence) return CuttingPlanes(instance, tasks, family, context).solve();
  if (family == Cuts::from_zero) return solve_by_greedy_method(instance, tasks, context);
  // Goemans: for the stronger cuts, the greedy method gives Dyer and Wolsey's preemptive schedule.
  const std::vector<Stint> stints = run_fast_machine(instance, tasks, Priority::ratio);
  trace_stints(instance, tasks, stints, Priority::ratio, context.trace, lp_line::solve);
  return mean_busy_times(instance, tasks, stints);
}

}  // namespace

Relaxation solve_completion_lp(const Instance& instance, Cuts family, Context& context) {
  Relaxation lp = solve(instance, family, context);
  if (context.proof) context.proof->ends = lp.ends;
  return lp;
}

std::optional<std::string> completion_lp_obstacle(const Instance& instance, const Settings&) {
  constexpr int most_jobs = 2000;
  constexpr int most_links = 200'000;
  std::int64_t links = 0;
  for (const Job& job : instance.jobs) links += count(job.after);
  if (links == 0 || (count(instance.jobs) <= most_jobs && links <= most_links)) return std::nullopt;
  return text("With precedence, its LP has room for ", most_jobs, " jobs and ", most_links,
              " links, and there are ", instance.jobs.size(), " and ", links,
              ". Use smith or auto.");
}

}  // namespace slotwise::completion
