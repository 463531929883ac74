#include "matching/search/search.hpp"

namespace slotwise::matching {

void search(const Instance& /*instance*/, Context& /*context*/, Incumbent& /*incumbent*/,
            Aim /*aim*/) {}

}  // namespace slotwise::matching
