// The methods of the optimiser. `methods.cpp` reads this list twice, to declare them and to
// collect them. Within a role they start in this order.

// Bounds, from `bounds`
METHOD(quick_bounds_on_throughput)
METHOD(quick_bounds_on_ends)
METHOD(quick_bounds_on_machines)
METHOD(time_by_loads)
METHOD(time_by_volume)
METHOD(paths_by_averages)
METHOD(paths_by_volume)
METHOD(budget_knapsack)

// Specialists that start. On a large instance they are quicker than dispatching.
METHOD(lone_line_up)
METHOD(completion_start)
METHOD(load_spreading)

// Schedules, from `plan` and `moves`. Dispatching goes by the first bounds and prices.
METHOD(first_schedule)
METHOD(repair)
METHOD(local_search)
METHOD(staying_near)
METHOD(reverting_first)
METHOD(reverting_last)

// Proofs, from `proofs`
METHOD(conflict_search)
METHOD(branch_and_bound)

// Specialists, from `special`
METHOD(first_line_up)
METHOD(priced_line_up)
METHOD(interval_flow)
METHOD(deadline_order)
METHOD(time_sweep)
METHOD(block_search)
METHOD(priced_list)
METHOD(preemptive_annealing)
METHOD(completion_paths)
METHOD(end_search)
METHOD(negotiation)
METHOD(coverage_start)
METHOD(coverage_annealing)
METHOD(coverage_knapsack)
METHOD(coverage_branching)
METHOD(matching_start)
METHOD(matching_branching)
METHOD(column_generation)
