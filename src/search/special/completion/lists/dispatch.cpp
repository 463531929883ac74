#include "search/special/completion/lists/dispatch.hpp"

#include <algorithm>

#include "support/order.hpp"

namespace slotwise::completion::anytime {

Schedule dispatch(const Problem& problem, const std::vector<int>& priority) {
  struct Entry {
    Time ready = 0;
    Time length = 0;
    int window = 0;
    int waiting = 0;
    int rank = 0;
  };
  std::vector<Entry> entries;
  entries.reserve(problem.jobs);
  for (int job = 0; job < problem.jobs; ++job) {
    const Problem::Least& own = problem.least[job];
    entries.push_back(
        {own.release, own.length, problem.first_window(job), count(problem.predecessors(job))});
  }
  for (int rank = 0; rank < problem.jobs; ++rank) entries[priority[rank]].rank = rank;

  MinHeap<std::pair<Time, int>> machines;
  for (int machine = 0; machine < problem.machines; ++machine) machines.emplace(0, machine);
  // Of the jobs whose predecessors have all started.
  MinHeap<std::pair<Time, int>> coming;
  MinHeap<int> available;
  Time now = 0;
  const auto announce = [&](const Entry& entry) {
    if (entry.waiting > 0) return;
    entry.ready <= std::max(now, machines.top().first) ? available.push(entry.rank)
                                                       : coming.emplace(entry.ready, entry.rank);
  };
  for (const Entry& entry : entries) announce(entry);

  Schedule schedule;
  schedule.runs.reserve(problem.jobs);
  while (!available.empty() || !coming.empty()) {
    const auto [free, machine] = machines.top();
    now = std::max({now, free, available.empty() ? coming.top().first : 0});
    for (; !coming.empty() && coming.top().first <= now; coming.pop())
      available.push(coming.top().second);
    const int job = priority[available.top()];
    available.pop();
    const Entry& entry = entries[job];
    const Time start = entry.length > 0 ? std::max(free, entry.ready) : entry.ready;
    const Time end = start + entry.length;
    schedule.runs.push_back({job, entry.window, machine, start, end});
    if (entry.length > 0) {
      machines.pop();
      machines.emplace(end, machine);
    }
    for (const int later : problem.successors(job)) {
      entries[later].ready = std::max(entries[later].ready, end);
      --entries[later].waiting;
      announce(entries[later]);
    }
  }
  return schedule;
}

}  // namespace slotwise::completion::anytime
