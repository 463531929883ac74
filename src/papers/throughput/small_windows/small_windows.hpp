// The exact algorithm for one machine and windows that are a few lengths long: Chuzhoy, Ostrovsky
// and Rabani, §3.
//
// If no window is longer than k times its job, at most k² shorter jobs that are released before a
// job starts can run after it. So the longest job splits the rest in few ways.
#pragma once

#include "algorithm/algorithm.hpp"

namespace slotwise::throughput {

extern const Algorithm small_windows;

}  // namespace slotwise::throughput
