#include "search/special/completion/proofs/busy_stretches.hpp"

#include <algorithm>

#include "papers/completion/relaxations/fast_machine.hpp"
#include "search/special/completion/lists/preemptive_list.hpp"
#include "support/order.hpp"

namespace slotwise::completion::anytime {

// The problem releases a job only after its predecessors' releases.
JobSet BusyStretches::everything() const {
  return sorted_by(indices(problem_.jobs), [&](int job) { return problem_.least[job].release; });
}

Value BusyStretches::bound_of(const JobSet& jobs) const {
  std::vector<Task> tasks;
  for (const int job : jobs) {
    const Problem::Least& own = problem_.least[job];
    tasks.push_back({own.release, own.length, own.weight});
  }
  if (count(tasks) == 1) return tasks[0].weight * (tasks[0].release + tasks[0].length);
  const Instance& instance = problem_.instance;
  const std::vector<Stint> stints = run_fast_machine(instance, tasks, Priority::ratio);
  return mean_busy_times(instance, tasks, stints).bound->whole;
}

std::optional<Blocks> BusyStretches::split(const JobSet& jobs, Effort& effort) {
  Blocks found;
  Time busy_until = 0;
  for (const int job : jobs) {
    const Problem::Least& own = problem_.least[job];
    if (own.release >= busy_until) found.blocks.emplace_back();
    found.blocks.back().jobs.push_back(job);
    busy_until = std::max(busy_until, own.release) + own.length;
  }
  for (Block& block : found.blocks) block.bound = bound_of(block.jobs);
  effort.spend(500 + 150 * count(jobs));
  return found;
}

std::vector<End> BusyStretches::ends_of(const JobSet& block) {
  Time end = problem_.least[block.front()].release;
  for (const int job : block) end += problem_.least[job].length;

  const auto density = [&](int job) {
    return real(problem_.least[job].weight) / real(problem_.least[job].length);
  };
  std::vector<End> found;
  for (const int job : sorted_by(outermost(block, inside_, problem_.successors), density)) {
    found.push_back({{job}, false, problem_.least[job].weight * end});
  }
  return found;
}

Value BusyStretches::cost_of(const std::vector<int>& order) const {
  Gaps gaps;
  Value cost = 0;
  for (const int job : order) {
    const Problem::Least& own = problem_.least[job];
    Time now = own.release;
    for (Time left = own.length; left > 0;) {
      const Gaps::Gap piece = gaps.take(now, left);
      left -= piece.end - piece.start;
      now = piece.end;
    }
    cost += own.weight * now;
  }
  return cost;
}

}  // namespace slotwise::completion::anytime
