// Lists of windows, as indices into `Instance::windows`.
#pragma once

#include <vector>

#include "model/instance.hpp"

namespace slotwise {

/// By job.
std::vector<int> all_windows(const Instance& instance);

std::vector<int> sorted_by_release(const Instance& instance, std::vector<int> windows);

/// Of a list that is ordered by job: each job's heaviest window, and the first among equals.
std::vector<int> heaviest_of_each_job(const Instance& instance, const std::vector<int>& windows);
inline std::vector<int> heaviest_windows(const Instance& instance) {
  return heaviest_of_each_job(instance, all_windows(instance));
}

bool has_equal_releases(const Instance& instance);

}  // namespace slotwise
