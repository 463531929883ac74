#include "algorithm/runs.hpp"

namespace slotwise {

void append(std::vector<Run>& runs, const std::vector<Run>& more) {
  runs.insert(runs.end(), more.begin(), more.end());
}

std::vector<int> jobs_of(const std::vector<Run>& runs) {
  std::vector<int> jobs;
  jobs.reserve(runs.size());
  for (const Run& run : runs) jobs.push_back(run.job);
  return jobs;
}

void mark_jobs(const std::vector<Run>& runs, std::vector<bool>& marks, bool mark) {
  for (const Run& run : runs) marks[run.job] = mark;
}

}  // namespace slotwise
