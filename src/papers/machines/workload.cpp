#include "papers/machines/workload.hpp"

#include "algorithm/runs.hpp"
#include "model/text.hpp"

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

Schedule schedule_of(const Workload& workload, std::vector<Run> runs) {
  append(runs, workload.instant);
  return {.runs = std::move(runs)};
}

}  // namespace slotwise::machines
