// What turns sums in floating point into proofs.
#pragma once

#include <vector>

#include "algorithm/incumbent.hpp"

namespace slotwise::bounds {

/// More than the rounding error of a sum that has a few terms for each job, window and machine, and
/// `more_terms` others, if the sizes of the terms add up to `magnitude`.
double rounding_error(const Instance& instance, double magnitude, Work more_terms = 0);

/// Each job pays at least its charge wherever it runs, and no schedule pays more than `supply`.
/// If the jobs that must run pay more, tells the incumbent of the fewest that do.
bool refute_by_charges(const Instance& instance, const std::vector<double>& charges, double supply,
                       Incumbent& incumbent);

/// Tells it that the jobs that must run cannot.
void refute_all(const Instance& instance, Incumbent& incumbent);

}  // namespace slotwise::bounds
