// Fixed intervals under a budget, as a longest path: Naor, Shachnai and Tamir, §4.3.
//
// The jobs are the vertices. An edge leads from i to j where j ends later and starts no earlier;
// its length is the time that j adds, and its cost is j's. Each vertex keeps the paths to it that
// no other beats in both length and cost. Equal costs leave one for each number of jobs. Otherwise
// lengths are rounded down to a unit, which limits their number and loses under a unit an edge.
#pragma once

#include "algorithm/algorithm.hpp"

namespace slotwise::coverage {

extern const Algorithm longest_path;

}  // namespace slotwise::coverage
