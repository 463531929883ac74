// The instances of the three throughput papers, other than greedy's worst cases, and those on which
// a printed algorithm fails.
#pragma once

#include "examples/example.hpp"

namespace slotwise::examples {

extern const Example earliest_deadline_first;
extern const Example throughput_lp_gap;
extern const Example longest_first_worst_case;
extern const Example longest_first_worst_case_intervals;
extern const Example budget_lagrangian_erratum;
extern const Example budget_lagrangian_erratum_empty;
extern const Example admission_erratum;
extern const Example admission_erratum_zero_weight;
extern const Example small_windows_erratum;

}  // namespace slotwise::examples
