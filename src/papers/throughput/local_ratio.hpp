// The local-ratio algorithm of Bar-Noy, Bar-Yehuda, Freund, Naor and Schieber, which Naor,
// Shachnai and Tamir use as a subroutine in §3.2.
//
// With the machines laid end to end, go through the intervals by increasing end. An interval's
// value is its weight less the values of the stacked intervals that it conflicts with; stack it if
// that is positive. Unstacking greedily gives at least the sum V of the values. A stacked interval
// conflicts with at most two later intervals of any schedule, so the optimum is at most 2V.
//
// Where long windows could fill the stack, only values above δ = ε/(2 + ε) times the weight are
// stacked. The optimum is then at most 2V/(1 − δ) = (2 + ε)V.
#pragma once

#include "algorithm/algorithm.hpp"

namespace slotwise::throughput {

extern const Algorithm local_ratio;

}  // namespace slotwise::throughput
