#include "papers/completion/relaxations/greedy_method.hpp"

#include <algorithm>

#include "model/text.hpp"

namespace slotwise::completion {
namespace {

/// The jobs so far are of two kinds: a tight set, whose constraint (15) holds with equality, and
/// loose ones, which end at release plus length. The tight set only grows, by the loose jobs that
/// end first.
class TightSet {
 public:
  TightSet(const std::vector<Task>& tasks, int machines) : tasks_(tasks), machines_(machines) {}

  /// How far past its release plus length the new job must end.
  double add(int job) {
    const auto ends_first = [&](int a, int b) { return earliest_end(a) < earliest_end(b); };
    loose_.insert(std::upper_bound(loose_.begin(), loose_.end(), job, ends_first), job);
    // Half of 2m × (what the constraint asks for, less what the jobs give).
    Wide shortfall = 0;
    Wide worst = 0;
    int joining = 0;
    Time length = length_;
    for (int i = 0; i < count(loose_); ++i) {
      const Time own = tasks_[loose_[i]].length;
      length += own;
      shortfall += own * (length - Wide{machines_} * earliest_end(loose_[i]));
      if (shortfall <= worst) continue;
      worst = shortfall;
      joining = i + 1;
    }
    for (int i = 0; i < joining; ++i) length_ += tasks_[loose_[i]].length;
    tight_.insert(tight_.end(), loose_.begin(), loose_.begin() + joining);
    loose_.erase(loose_.begin(), loose_.begin() + joining);
    return static_cast<double>(worst) / (real(tasks_[job].length) * machines_);
  }

  const std::vector<int>& tight() const { return tight_; }
  int loose_count() const { return count(loose_); }

 private:
  Time earliest_end(int job) const { return tasks_[job].release + tasks_[job].length; }

  const std::vector<Task>& tasks_;
  int machines_;
  std::vector<int> tight_;
  Time length_ = 0;
  std::vector<int> loose_;
};

Step job_step(const Instance& instance, int job, double end, bool delayed, const TightSet& set) {
  const std::string at = instance.units.time_near(end);
  Step step{.line = lp_line::cut,
            .reason = text("By length over weight, the greedy method next takes ",
                           instance.name(job), ". "),
            .jobs = {job},
            .labels = {{job, "C̄ = " + at}}};
  if (delayed) {
    step.kind = StepKind::cut;
    step.jobs = set.tight();
    step.reason +=
        text("The load of ", instance.names(step.jobs), " holds it back to C̄ = ", at, ".");
  } else {
    step.reason +=
        text("No set is overloaded if it ends at its release plus its length, ", at, ".");
  }
  return step;
}

}  // namespace

Relaxation solve_by_greedy_method(const Instance& instance, const std::vector<Task>& tasks,
                                  Context& context) {
  std::vector<double> ends;
  ends.reserve(tasks.size());
  for (const Task& task : tasks) ends.push_back(real(task.release + task.length));
  Trace& trace = context.trace;
  if (trace && !tasks.empty()) trace.add(solution_step(instance, tasks, ends, 0));
  TightSet set(tasks, instance.machines);
  int cuts = 0;
  for (const int job : ratio_order(tasks)) {
    if (tasks[job].length == 0) continue;
    // What is left then is the LP of fewer jobs, whose value is still a bound.
    if (context.stop.requested_after(4 * set.loose_count() + 10)) break;
    const double delay = set.add(job);
    ends[job] += delay;
    cuts += delay > 0 ? 1 : 0;
    if (trace) trace.add(job_step(instance, job, ends[job], delay > 0, set));
  }
  if (trace && cuts > 0) trace.add(solution_step(instance, tasks, ends, cuts));
  const Bound bound = bound_at(tasks, ends);
  return {std::move(ends), bound};
}

}  // namespace slotwise::completion
