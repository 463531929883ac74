// Rounds the LP of the jobs with small heights, after Calinescu, Chakrabarti, Karloff and Rabani:
// scale it down, draw at random, and drop what does not fit.
#pragma once

#include <vector>

#include "algorithm/fractions.hpp"
#include "support/random.hpp"

namespace slotwise::throughput::blocks {

/// The load of the jobs drawn strays from its mean by about the square root of the tallest height,
/// so the margin must shrink more slowly than that: it is half the power 3/8.
double scale_for(const Instance& instance, const std::vector<bool>& excluded);

/// At most one run of each job, each with its scaled share as its probability.
std::vector<Run> sample_runs(const std::vector<Fraction>& shares, double scale, Random& random);

/// By start, so that a run that fits at its start fits throughout.
std::vector<Run> keep_what_fits(const Instance& instance, const std::vector<Run>& drawn,
                                Trace& trace, int line);

}  // namespace slotwise::throughput::blocks
