#include "catalogue/family.hpp"
#include "examples/greedy_cases.hpp"
#include "throughput/admission.hpp"
#include "throughput/greedy.hpp"
#include "throughput/local_ratio.hpp"
#include "throughput/lp_colouring.hpp"

namespace slotwise {

Family throughput_family() {
  return {
      .algorithms =
          {
              &throughput::greedy,
              &throughput::admission,
              &throughput::local_ratio,
              &throughput::lp_colouring,
          },
      .examples =
          {
              &examples::greedy_worst_case,
              &examples::greedy_worst_case_unrelated,
              &examples::greedy_worst_case_identical,
          },
  };
}

}  // namespace slotwise
