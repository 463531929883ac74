#include "search/proofs/edge_finding.hpp"

#include <algorithm>

namespace slotwise::search::proofs {

/// The urgent tasks are those due by the deadline. Another that cannot end by then together with
/// them must follow them all.
bool EdgeFinder::find_edges(const std::vector<Task>& tasks, Time deadline) {
  Time work = 0;
  Time end = -end_of_time;
  for (const Task& task : tasks) {
    if (task.deadline > deadline) continue;
    work += task.length;
    end = std::max(end, task.release) + task.length;
  }
  if (end > deadline) return false;
  Time end_from_earlier = -end_of_time;
  for (int i = 0; i < count(tasks); ++i) {
    const Task& task = tasks[i];
    const Time end_from_here = std::max(end_from_earlier, task.release + work);
    if (task.deadline <= deadline) {
      end_from_earlier = end_from_here;
      work -= task.length;
    } else if (end_from_here + task.length > deadline) {
      raised_[i] = std::max(raised_[i], end);
    }
  }
  return true;
}

bool EdgeFinder::raise_releases(std::vector<Task>& tasks) {
  std::sort(tasks.begin(), tasks.end(), [](const Task& a, const Task& b) {
    return a.release != b.release ? a.release < b.release : a.job < b.job;
  });
  raised_.clear();
  for (const Task& task : tasks) {
    // Those that must start before this one can end come before it.
    Time end = -end_of_time;
    for (const Task& other : tasks) {
      if (other.deadline - other.length < task.release + task.length && other.job != task.job)
        end = std::max(end, other.release) + other.length;
    }
    raised_.push_back(std::max(end, task.release));
  }
  for (int i = 0; i < count(tasks); ++i) {
    const bool repeats = i > 0 && tasks[i].deadline == tasks[i - 1].deadline;
    if (!repeats && !find_edges(tasks, tasks[i].deadline)) return false;
  }
  for (int i = 0; i < count(tasks); ++i) tasks[i].release = raised_[i];
  return true;
}

bool EdgeFinder::narrow(std::vector<Task>& tasks) {
  Time work = 0;
  Time last_release = -end_of_time;
  Time first_deadline = end_of_time;
  for (const Task& task : tasks) {
    work += task.length;
    last_release = std::max(last_release, task.release);
    first_deadline = std::min(first_deadline, task.deadline);
  }
  if (last_release + work <= first_deadline) return true;
  // The second pass sees time backwards, and so lowers the deadlines.
  for (int pass = 0; pass < 2; ++pass) {
    if (!raise_releases(tasks)) return false;
    for (Task& task : tasks) task = {task.job, -task.deadline, -task.release, task.length};
  }
  return true;
}

}  // namespace slotwise::search::proofs
