// The methods of the optimiser. `methods.cpp` reads this list twice, to declare them and to
// collect them. Within a role they start in this order.

// Schedules, from `plan` and `moves`
METHOD(first_schedule)
METHOD(local_search)

// Bounds, from `bounds`
METHOD(quick_bounds_on_throughput)
METHOD(quick_bounds_on_ends)
METHOD(quick_bounds_on_machines)

// Proofs, from `proofs`
METHOD(conflict_search)
METHOD(branch_and_bound)

// Specialists, from `special`
METHOD(first_dispatch)
METHOD(priced_line_up)
METHOD(first_line_up)
METHOD(priced_dispatch)
METHOD(interval_flow)
METHOD(deadline_order)
METHOD(throughput_prices)
METHOD(time_sweep)
METHOD(throughput_annealing)
METHOD(throughput_branching)
METHOD(completion_start)
METHOD(block_search)
METHOD(completion_prices)
METHOD(completion_annealing)
METHOD(completion_paths)
METHOD(start_search)
METHOD(end_search)
METHOD(machines_first_fit)
METHOD(load_spreading)
METHOD(negotiation)
METHOD(machines_dispatch)
METHOD(machine_subsets)
METHOD(machines_annealing)
METHOD(machines_prices)
METHOD(machine_slices)
METHOD(machines_branching)
METHOD(coverage_start)
METHOD(coverage_prices)
METHOD(coverage_annealing)
METHOD(coverage_knapsack)
METHOD(coverage_branching)
METHOD(matching_start)
METHOD(matching_branching)
METHOD(column_generation)
