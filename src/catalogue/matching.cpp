#include "catalogue/family.hpp"
#include "examples/matching_cases.hpp"
#include "matching/lagrangian.hpp"

namespace slotwise {

Family matching_family() {
  return {
      .algorithms = {&matching::lagrangian_repaired, &matching::lagrangian_as_printed},
      .examples = {&examples::matching_unspent_budget, &examples::matching_tied_prices,
                   &examples::random_matching},
  };
}

}  // namespace slotwise
