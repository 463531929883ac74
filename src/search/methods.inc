// The methods of the optimiser. `portfolio.cpp` reads this list twice, to declare them and to
// collect them. Within a role they start in this order.

// Schedules, from `plan` and `moves`

// Bounds, from `bounds`

// Proofs, from `proofs`

// Specialists, from `special`
