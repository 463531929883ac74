// Small operations on runs, for any objective.
#pragma once

#include <algorithm>
#include <vector>

#include "model/schedule.hpp"

namespace slotwise {

/// Whether the two share a machine at some time.
inline bool overlap(const Run& a, const Run& b) {
  return a.machine == b.machine && std::max(a.start, b.start) < std::min(a.end, b.end);
}

void append(std::vector<Run>& runs, const std::vector<Run>& more);
std::vector<int> jobs_of(const std::vector<Run>& runs);
/// Sets the mark of each run's job.
void mark_jobs(const std::vector<Run>& runs, std::vector<bool>& marks, bool mark = true);

}  // namespace slotwise
