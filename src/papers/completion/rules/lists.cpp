#include "papers/completion/rules/lists.hpp"

#include <algorithm>

#include "model/text.hpp"
#include "support/order.hpp"

namespace slotwise::completion {
namespace {

/// Precedence among the jobs of a list, which are known by their ranks in it.
struct Links {
  std::vector<int> waiting;
  std::vector<std::vector<int>> next;

  Links(const Instance& instance, const std::vector<int>& list) : waiting(list.size()) {
    if (!instance.shape.precedence) return;
    next.resize(list.size());
    std::vector<int> ranks(instance.jobs.size(), -1);
    for (int rank = 0; rank < count(list); ++rank) ranks[list[rank]] = rank;
    for (int rank = 0; rank < count(list); ++rank) {
      for (const int earlier : instance.jobs[list[rank]].after) {
        if (ranks[earlier] < 0) continue;
        next[ranks[earlier]].push_back(rank);
        ++waiting[rank];
      }
    }
  }
};

}  // namespace

Timetable schedule_in_order(const Instance& instance, const std::vector<int>& order,
                            ZeroLengths zero_lengths, Trace& trace, int line) {
  Timetable timetable(instance);
  for (const int job : order) {
    const Run run =
        timetable.earliest(job, zero_lengths == ZeroLengths::in_turn ? timetable.first_free() : 0);
    if (trace) trace.add(timetable.step(run, line, text("Next is ", instance.name(job), ".")));
    timetable.add(run);
  }
  return timetable;
}

void schedule_by_list(const Instance& instance, const std::vector<Task>& tasks,
                      const std::vector<int>& list, Time start, Timetable& timetable, Trace& trace,
                      int line) {
  Links links(instance, list);
  MinHeap<std::pair<Time, int>> coming;
  MinHeap<int> available;
  Time now = start;
  const auto announce = [&](int rank) {
    const Time ready = std::max(tasks[list[rank]].release, timetable.unblocked(list[rank]));
    ready <= now ? available.push(rank) : coming.emplace(ready, rank);
  };
  for (int rank = 0; rank < count(list); ++rank) {
    if (links.waiting[rank] == 0) announce(rank);
  }
  while (!available.empty() || !coming.empty()) {
    now = std::max(now, available.empty() ? coming.top().first : now);
    now = std::max(now, timetable.first_free());
    for (; !coming.empty() && coming.top().first <= now; coming.pop())
      available.push(coming.top().second);
    const int rank = available.top();
    const Run run = timetable.earliest(list[rank], start);
    if (trace) {
      const std::string among =
          available.size() == 1 ? "The only job available is "
                                : text("Of ", available.size(), " jobs available, the first is ");
      trace.add(timetable.step(run, line, text(among, instance.name(run.job), ".")));
    }
    available.pop();
    timetable.add(run);
    // On unrelated machines, one that suits no job would otherwise hold the clock back.
    now = std::max(now, run.start);
    if (links.next.empty()) continue;
    for (const int later : links.next[rank]) {
      if (--links.waiting[later] == 0) announce(later);
    }
  }
}

Schedule schedule_by_ratio(const Instance& instance, const std::vector<Task>& tasks) {
  Timetable timetable(instance);
  Trace off;
  schedule_by_list(instance, tasks, ratio_order(tasks), 0, timetable, off, 0);
  return timetable.take();
}

}  // namespace slotwise::completion
