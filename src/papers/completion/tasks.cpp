#include "papers/completion/tasks.hpp"

#include <algorithm>

#include "model/precedence.hpp"
#include "support/order.hpp"

namespace slotwise::completion {

std::vector<Task> tasks_of(const Instance& instance) {
  std::vector<Task> tasks(instance.jobs.size(), {INT64_MAX, INT64_MAX, INT64_MAX});
  for (const Window& window : instance.windows) {
    Task& task = tasks[window.job];
    task = {std::min(task.release, window.release), std::min(task.length, window.length),
            std::min(task.weight, window.weight)};
  }
  return tasks;
}

std::vector<Task> tasks_with_raised_releases(const Instance& instance) {
  std::vector<Task> tasks = tasks_of(instance);
  if (!instance.shape.precedence) return tasks;
  for (const int job : topological_order(instance)) {
    Time& release = tasks[job].release;
    for (const int earlier : instance.jobs[job].after)
      release = std::max(release, tasks[earlier].release + tasks[earlier].length);
  }
  return tasks;
}

std::vector<int> ratio_order(const std::vector<Task>& tasks) {
  struct Entry {
    Time length;
    Weight weight;
    int job;
  };
  std::vector<Entry> entries;
  entries.reserve(tasks.size());
  for (const Task& task : tasks)
    entries.push_back({task.length, task.length == 0 ? 1 : task.weight, count(entries)});
  std::sort(entries.begin(), entries.end(), [](const Entry& a, const Entry& b) {
    // Total weight times horizon is within range, and so are these.
    const Value difference = a.length * b.weight - b.length * a.weight;
    return difference != 0 ? difference < 0 : a.job < b.job;
  });
  std::vector<int> order;
  order.reserve(tasks.size());
  for (const Entry& entry : entries) order.push_back(entry.job);
  return order;
}

std::vector<int> ranks_in(const std::vector<int>& order) {
  std::vector<int> ranks(order.size());
  for (int rank = 0; rank < count(order); ++rank) ranks[order[rank]] = rank;
  return ranks;
}

bool independent_on_identical(const Instance& instance) {
  return instance.shape.machines != Machines::unrelated && !instance.shape.precedence;
}

}  // namespace slotwise::completion
