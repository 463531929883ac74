#include "papers/completion/relaxations/fast_machine.hpp"

#include <algorithm>

#include "model/text.hpp"
#include "support/order.hpp"

namespace slotwise::completion {

std::vector<Stint> run_fast_machine(const Instance& instance, const std::vector<Task>& tasks,
                                    Priority priority) {
  const int jobs = count(tasks);
  const std::vector<int> arrivals =
      sorted_by(indices(jobs), [&](int job) { return tasks[job].release; });
  const auto arrival = [&](int i) { return Wide{tasks[arrivals[i]].release} * instance.machines; };
  const bool by_ratio = priority == Priority::ratio;
  const std::vector<int> ranks = by_ratio ? ranks_in(ratio_order(tasks)) : std::vector<int>();
  std::vector<Time> left(jobs);
  MinHeap<std::pair<Time, int>> available;
  const auto offer = [&](int job) { available.emplace(by_ratio ? ranks[job] : left[job], job); };

  std::vector<Stint> stints;
  stints.reserve(2 * tasks.size());
  int running = -1;
  Wide now = 0;
  for (int next = 0; next < jobs || !available.empty();) {
    if (available.empty()) now = std::max(now, arrival(next));
    for (; next < jobs && arrival(next) <= now; ++next) {
      const int job = arrivals[next];
      left[job] = tasks[job].length;
      left[job] > 0 ? offer(job) : stints.push_back({job, now, 0});
    }
    if (available.empty()) continue;
    const int job = available.top().second;
    const Time work =
        next < jobs ? static_cast<Time>(std::min<Wide>(left[job], arrival(next) - now)) : left[job];
    if (running < 0 || stints[running].job != job) {
      running = count(stints);
      stints.push_back({job, now, 0});
    }
    stints[running].work += work;
    now += work;
    left[job] -= work;
    if (left[job] > 0 && by_ratio) continue;
    available.pop();
    if (left[job] > 0) offer(job);
  }
  return stints;
}

void trace_stints(const Instance& instance, const std::vector<Task>& tasks,
                  const std::vector<Stint>& stints, Priority priority, Trace& trace, int line) {
  const int m = instance.machines;
  const auto instant = [&](Wide time) {
    return instance.units.time_near(static_cast<double>(time) / m);
  };
  std::vector<Time> done(trace ? tasks.size() : 0);
  for (const Stint& stint : stints) {
    if (!trace) return;
    if (stint.work == 0) continue;
    const Wide end = stint.start + stint.work;
    const Time left = tasks[stint.job].length - (done[stint.job] += stint.work);
    Step step{
        .kind = StepKind::hold,
        .line = line,
        .reason = text(
            "From ", instant(stint.start), " to ", instant(end), ", ", instance.name(stint.job),
            " has the least ", priority == Priority::ratio ? "length per weight" : "work left",
            " of the jobs released, and runs", m > 1 ? " on all machines at once" : "",
            left > 0 ? text(". It is interrupted with ", instance.units.length(left), " to go.")
                     : " to its end."),
        .now = static_cast<Time>(end / m)};
    for (int machine = 0; machine < m; ++machine)
      step.runs.push_back({stint.job, machine, static_cast<Time>(stint.start / m), *step.now});
    trace.add(std::move(step));
  }
}

Relaxation mean_busy_times(const Instance& instance, const std::vector<Task>& tasks,
                           const std::vector<Stint>& stints) {
  // Twice the sum, over the job's units of work, of the time at which each is done.
  std::vector<Wide> moments(tasks.size());
  for (const Stint& stint : stints)
    moments[stint.job] += (2 * stint.start + stint.work) * stint.work;
  std::vector<double> ends(tasks.size());
  for (int job = 0; job < count(tasks); ++job) {
    const double length = real(tasks[job].length);
    ends[job] = length == 0 ? real(tasks[job].release)
                            : static_cast<double>(moments[job]) / (2 * length * instance.machines) +
                                  length / 2;
  }
  const Bound bound = bound_at(tasks, ends);
  return {std::move(ends), bound};
}

}  // namespace slotwise::completion
