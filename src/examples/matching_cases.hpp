// Counterexamples and random graphs for matching under a budget: Naor, Shachnai and Tamir, §2.3.
#pragma once

#include "examples/example.hpp"

namespace slotwise::examples {

extern const Example matching_unspent_budget;
extern const Example matching_tied_prices;
extern const Example random_matching;

}  // namespace slotwise::examples
