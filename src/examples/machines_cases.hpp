// Instances for fewest machines: the LP's gap (Chuzhoy, Guha, Khanna and Naor, §4), the cases in
// which the printed algorithm goes wrong, and random ones.
#pragma once

#include "examples/example.hpp"

namespace slotwise::examples {

extern const Example machines_lp_gap;
extern const Example machines_counted_twice;
extern const Example machines_endless_partition;
extern const Example machines_long_windows;
extern const Example machines_random_windows;
extern const Example machines_random_intervals;
extern const Example machines_random_fixed;

}  // namespace slotwise::examples
