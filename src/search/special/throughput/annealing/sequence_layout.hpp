// Machines without heights, as sequences of jobs whose times float. Each job knows its earliest end
// and its latest start, so a newcomer fits between two jobs exactly if it fits between those times.
#pragma once

#include "search/special/throughput/annealing/layout.hpp"

namespace slotwise::throughput {

std::unique_ptr<Layout> sequence_layout(const Instance& instance, Random& random);

}  // namespace slotwise::throughput
