#include "machines/search/search.hpp"

namespace slotwise::machines {

void search(const Instance& /*instance*/, Context& /*context*/, Incumbent& /*incumbent*/,
            Aim /*aim*/) {}

}  // namespace slotwise::machines
