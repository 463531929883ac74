#include "completion/search/search.hpp"

namespace slotwise::completion {

void search(const Instance& /*instance*/, Context& /*context*/, Incumbent& /*incumbent*/,
            Aim /*aim*/) {}

}  // namespace slotwise::completion
