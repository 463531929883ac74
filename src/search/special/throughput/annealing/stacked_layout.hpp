// Machines with heights, as runs at fixed times. A newcomer goes to one end of a stretch that has
// room for it. Where there is none, a few starts are tried, and the runs in the way are taken out
// by least worth for the overload that they relieve.
#pragma once

#include "search/special/throughput/annealing/layout.hpp"

namespace slotwise::throughput {

std::unique_ptr<Layout> stacked_layout(const Instance& instance, Random& random);

}  // namespace slotwise::throughput
