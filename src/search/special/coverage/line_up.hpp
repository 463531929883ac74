// A quick first schedule for the search, which stays quick on many machines.
#pragma once

#include <vector>

#include "model/schedule.hpp"

namespace slotwise::coverage {

/// Goes through the windows in the order given, which should be by time. Each goes to the machine
/// that is furthest behind, if it adds more there than the price of its cost. That price is found
/// by bisection, between 0 and twice `guess`.
Schedule line_up(const Instance& instance, const std::vector<int>& windows, double guess);

}  // namespace slotwise::coverage
