// A seeded random instance of each class of throughput problem.
#pragma once

#include "examples/example.hpp"

namespace slotwise::examples {

extern const Example random_throughput_equal_weights;
extern const Example random_throughput_weights;
extern const Example random_throughput_intervals;
extern const Example random_throughput_small_windows;
extern const Example random_throughput_identical;
extern const Example random_throughput_unrelated;
extern const Example random_throughput_heights;
extern const Example random_throughput_job_count_budget;
extern const Example random_throughput_budget;
extern const Example random_throughput_machine_budgets;

}  // namespace slotwise::examples
