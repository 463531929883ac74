#include "throughput/search/search.hpp"

namespace slotwise::throughput {

void search(const Instance& /*instance*/, Context& /*context*/, Incumbent& /*incumbent*/,
            Aim /*aim*/) {}

}  // namespace slotwise::throughput
