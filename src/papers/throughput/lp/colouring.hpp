// Rounds a fractional schedule by colouring: Bar-Noy, Guha, Naor and Schieber, §4.1.1.
//
// A colour class is a schedule for one machine, with a share. Going through the intervals by
// start, each takes classes that hold no interval overlapping it and none of its job, until their
// shares add up to its own; a class that is too large is split. With a load of at most c at any
// time and 1 for any job, the shares add up to at most c + 1, so the heaviest class has at least
// 1/(c + 1) of the fractional weight.
#pragma once

#include <vector>

#include "algorithm/algorithm.hpp"
#include "algorithm/fractions.hpp"

namespace slotwise::throughput {

/// The lines of the caller's pseudocode that colour an interval and that choose a class.
struct ColouringLines {
  int colour;
  int choose;
};

/// The heaviest colour class of these fractions, all taken as being on `machine`. The trace shows
/// the colouring, and then places the class.
std::vector<Run> heaviest_colour_class(const Instance& instance, std::vector<Fraction> fractions,
                                       int machine, Context& context, ColouringLines lines);

}  // namespace slotwise::throughput
