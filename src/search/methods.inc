// The methods of the optimiser. `portfolio.cpp` reads this list twice, to declare them and to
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
