// The fewest machines by brute force, and the classes of instance to try it on.
#pragma once

#include <vector>

#include "examples/random_instance.hpp"
#include "model/instance.hpp"

namespace slotwise::testing {

/// For up to a dozen jobs, whatever the ticks.
Value machines_optimum(const Instance& instance);

/// One window a job: loose, tight, fixed, crowded, with lengths of 0, and with fine ticks.
std::vector<examples::Recipe> window_classes(int jobs);
/// Lists of intervals and of windows, with and without equal lengths.
std::vector<examples::Recipe> list_classes(int jobs);

}  // namespace slotwise::testing
