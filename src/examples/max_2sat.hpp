// The reduction of Bar-Noy, Guha, Naor and Schieber, §5, from Max-2SAT with at most three
// occurrences of each variable to equal weights on unrelated machines.
//
// A variable is a machine, and a clause is a job that can run on those of its two variables. The
// occurrences of one literal fill the machine together, and one of the two literals occurs at most
// once, so a machine serves one literal only.
#pragma once

#include "examples/example.hpp"

namespace slotwise::examples {

extern const Example max_2sat;

}  // namespace slotwise::examples
