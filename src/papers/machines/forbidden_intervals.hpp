// The O(OPT)-approximation of Chuzhoy, Guha, Khanna and Naor: §2, §3 and the appendix.
//
// Partition cuts T into blocks that each lie inside an interval which LP3(T) uses, so each has a
// smaller m. The jobs whose windows are inside no block take O(m(T)) machines, by type; the others
// are scheduled block by block in the same way, at most m(T) levels deep.
#pragma once

#include "algorithm/algorithm.hpp"

namespace slotwise::machines {

extern const Algorithm forbidden_intervals;
extern const Algorithm forbidden_intervals_as_printed;

}  // namespace slotwise::machines
