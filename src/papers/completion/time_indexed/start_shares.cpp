#include "papers/completion/time_indexed/start_shares.hpp"

#include <algorithm>

#include "algorithm/proof.hpp"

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

void keep_shares(const Instance& instance, const std::vector<Task>& tasks,
                 const std::vector<StartShare>& shares, Proof& proof) {
  Trace off;
  proof = {.load = real(instance.machines), .ends = mean_ends(instance, tasks, shares, 0, off)};
  for (const auto& [job, start, share] : shares) {
    const Run run{job, instance.jobs[job].first_window, 0, start, start + tasks[job].length};
    proof.fractions.push_back({run, share});
  }
}

}  // namespace slotwise::completion
