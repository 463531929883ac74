// Lists of windows, as indices into `Instance::windows`.
#pragma once

#include <vector>

#include "model/instance.hpp"

namespace slotwise {

/// By job.
std::vector<int> all_windows(const Instance& instance);

std::vector<int> sorted_by_release(const Instance& instance, std::vector<int> windows);

}  // namespace slotwise
