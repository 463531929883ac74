// The part of a random instance that makes it a real plan: closed time, hours, changeovers,
// required jobs and pins.
#pragma once

#include "examples/random_instance.hpp"
#include "support/random.hpp"

namespace slotwise::examples {

/// Adds those that the recipe asks for and the objective takes, to a draft that has its jobs.
void add_random_rules(const Recipe& recipe, Random& random, Draft& draft);

}  // namespace slotwise::examples
