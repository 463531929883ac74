#include "machines/shared.hpp"

#include <algorithm>

#include "algorithm/runs.hpp"
#include "model/text.hpp"
#include "support/order.hpp"

namespace slotwise::machines {

Workload workload_of(const Instance& instance) {
  Workload workload;
  for (const Job& job : instance.jobs) {
    int instant = job.first_window;
    while (instant < job.end_window() && instance.windows[instant].length > 0) ++instant;
    if (instant < job.end_window()) {
      workload.instant.push_back(run_at(instance, instant, 0, instance.windows[instant].release));
      continue;
    }
    for (int window = job.first_window; window < job.end_window(); ++window) {
      workload.windows.push_back(window);
    }
  }
  return workload;
}

void trace_instant_jobs(const Instance& instance, const Workload& workload, Trace& trace,
                        int line) {
  if (!trace || workload.instant.empty()) return;
  trace.add({.kind = StepKind::place,
             .line = line,
             .reason = text("A job of length 0 takes up no machine, which settles ",
                            instance.names(jobs_of(workload.instant)), "."),
             .runs = pieces(workload.instant)});
}

std::vector<int> job_offsets(const Instance& instance, const std::vector<int>& windows) {
  std::vector<int> offsets;
  for (int i = 0; i < count(windows); ++i) {
    if (i == 0 || instance.windows[windows[i]].job != instance.windows[windows[i - 1]].job) {
      offsets.push_back(i);
    }
  }
  offsets.push_back(count(windows));
  return offsets;
}

int colour(std::vector<Run>& runs, int first) {
  std::sort(runs.begin(), runs.end(), [](const Run& a, const Run& b) {
    return std::pair(a.start, a.job) < std::pair(b.start, b.job);
  });
  MinHeap<std::pair<Time, int>> busy;
  MinHeap<int> idle;
  int used = 0;
  for (Run& run : runs) {
    for (; !busy.empty() && busy.top().first <= run.start; busy.pop()) idle.push(busy.top().second);
    if (idle.empty()) idle.push(first + used++);
    run.machine = idle.top();
    idle.pop();
    busy.emplace(run.end, run.machine);
  }
  return used;
}

Schedule schedule_of(const Workload& workload, std::vector<Run> runs) {
  append(runs, workload.instant);
  return {.runs = std::move(runs)};
}

std::vector<Piece> stacked(std::vector<Share> shares) {
  std::vector<Piece> drawn;
  const auto start = [&](int i) { return shares[i].run.start; };
  std::vector<double> heights;
  MinHeap<std::pair<Time, int>> running;
  for (const int i : sorted_by(indices(count(shares)), start)) {
    Share& next = shares[i];
    for (; !running.empty() && running.top().first <= next.run.start; running.pop()) {
      const Share& over = shares[running.top().second];
      heights[over.run.machine] -= over.share;
    }
    int lane = 0;
    while (lane < count(heights) && heights[lane] + next.share > 1.001) ++lane;
    if (lane == count(heights)) heights.push_back(0);
    heights[lane] += next.share;
    next.run.machine = lane;
    running.emplace(next.run.end, i);
    drawn.push_back(piece(next.run, next.share));
  }
  return drawn;
}

void sort_distinct(std::vector<Time>& times) {
  std::sort(times.begin(), times.end());
  times.erase(std::unique(times.begin(), times.end()), times.end());
}

}  // namespace slotwise::machines
