// A matching between two others, one within the budget and one over it.
#pragma once

#include <vector>

#include "model/instance.hpp"

namespace slotwise::matching {

/// The two differ in separate alternating paths and cycles. This switches `within` over on those
/// that gain the most weight per cost, as long as it stays within `budget`.
std::vector<int> blend(const Instance& instance, const std::vector<int>& within,
                       const std::vector<int>& over, Cost budget);

}  // namespace slotwise::matching
