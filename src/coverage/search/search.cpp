#include "coverage/search/search.hpp"

namespace slotwise::coverage {

void search(const Instance& /*instance*/, Context& /*context*/, Incumbent& /*incumbent*/,
            Aim /*aim*/) {}

}  // namespace slotwise::coverage
