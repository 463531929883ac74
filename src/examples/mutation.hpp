// Small random changes to a small instance, for the search for bad cases.
#pragma once

#include "examples/random_instance.hpp"
#include "support/random.hpp"

namespace slotwise::examples {

/// A class of small instances for this objective, with each feature drawn at random.
Recipe random_recipe(Objective objective, Random& random);

/// Changes one thing that the recipe lets vary. The result may be no valid instance.
void mutate(Draft& draft, const Recipe& recipe, Random& random);

}  // namespace slotwise::examples
