#include "papers/completion/time_indexed/start_shares.hpp"

#include <algorithm>

namespace slotwise::completion {

std::vector<double> mean_ends(const Instance& instance, const std::vector<Task>& tasks,
                              const std::vector<StartShare>& shares, int cuts, Trace& trace) {
  std::vector<double> ends;
  ends.reserve(tasks.size());
  for (const Task& task : tasks) ends.push_back(real(task.release + task.length));
  for (const StartShare& part : shares)
    ends[part.job] += part.share * real(part.start - tasks[part.job].release);
  if (!trace || tasks.empty()) return ends;

  Step step = solution_step(instance, tasks, ends, cuts);
  step.runs.clear();
  // The LP does not choose machines, so each share is spread over the lanes.
  const int lanes = std::min(instance.machines, count(tasks));
  for (const StartShare& part : shares) {
    for (int lane = 0; lane < lanes; ++lane)
      step.runs.push_back(
          {part.job, lane, part.start, part.start + tasks[part.job].length, part.share / lanes});
  }
  trace.add(std::move(step));
  return ends;
}

}  // namespace slotwise::completion
