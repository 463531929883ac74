#include "catalogue/family.hpp"
#include "examples/machines_cases.hpp"
#include "machines/best_of_both.hpp"
#include "machines/first_fit.hpp"
#include "machines/forbidden_intervals.hpp"
#include "machines/lp_rounding.hpp"

namespace slotwise {

Family machines_family() {
  return {
      .algorithms =
          {
              &machines::first_fit,
              &machines::lp_rounding,
              &machines::forbidden_intervals,
              &machines::best_of_both,
          },
      .examples =
          {
              &examples::machines_lp_gap,
              &examples::machines_counted_twice,
              &examples::machines_endless_partition,
              &examples::machines_long_windows,
              &examples::machines_random_windows,
              &examples::machines_random_intervals,
              &examples::machines_random_fixed,
          },
  };
}

}  // namespace slotwise
