// Seeded plans over every combination of objective and rule, and ways to solve them.
#pragma once

#include <cstdint>
#include <string>

#include "catalogue/solve.hpp"
#include "examples/random_instance.hpp"

namespace slotwise::testing {

/// The seed picks the objective, and tosses a coin for each rule. Times grow with the jobs, so that
/// the machines are about as busy at any size.
examples::Recipe any_recipe(std::uint64_t seed, int jobs);

/// A plan of that recipe. Some have decimals, negative times or jobs of no length or weight.
Draft any_plan(std::uint64_t seed, int jobs);

/// Applies time → time × factor + shift. Without a clock only.
void rescale(Draft& draft, double factor, double shift);

Result solve_with(std::string_view algorithm, const Instance& instance, Stop stop = {},
                  std::uint64_t seed = 1);

/// In the user's units.
double user_value(const Instance& instance, Value value);

/// How many seeds a test tries: `SLOTWISE_SEEDS` times the usual number, for a longer hunt.
std::uint64_t seeds(int usual);

}  // namespace slotwise::testing
