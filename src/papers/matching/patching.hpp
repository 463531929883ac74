// The approximation scheme for matching under a budget of Berger, Bonifaci, Grandoni and Schäfer.
//
// `patch` loses at most two edges. Once the optimum's g heaviest edges are guessed, each of those
// weighs at most 1/g of the optimum.
#pragma once

#include "algorithm/algorithm.hpp"

namespace slotwise::matching {

extern const Algorithm patching;

}  // namespace slotwise::matching
