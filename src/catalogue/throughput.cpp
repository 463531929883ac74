#include "catalogue/family.hpp"
#include "examples/greedy_cases.hpp"
#include "examples/max_2sat.hpp"
#include "examples/throughput_cases.hpp"
#include "examples/throughput_random.hpp"
#include "throughput/admission.hpp"
#include "throughput/blocks/block_lp.hpp"
#include "throughput/blocks/resource_allocation.hpp"
#include "throughput/blocks/two_phase.hpp"
#include "throughput/budget/budget_lagrangian.hpp"
#include "throughput/budget/longest_first.hpp"
#include "throughput/greedy.hpp"
#include "throughput/local_ratio.hpp"
#include "throughput/lp_colouring.hpp"
#include "throughput/lp_slots.hpp"
#include "throughput/small_windows/small_windows.hpp"

namespace slotwise {

Family throughput_family() {
  return {
      .algorithms =
          {
              &throughput::greedy,
              &throughput::admission,
              &throughput::local_ratio,
              &throughput::lp_colouring,
              &throughput::lp_slots,
              &throughput::two_phase,
              &throughput::block_lp,
              &throughput::resource_allocation,
              &throughput::small_windows,
              &throughput::longest_first,
              &throughput::budget_lagrangian,
              &throughput::budget_lagrangian_as_printed,
          },
      .examples =
          {
              &examples::greedy_worst_case,
              &examples::greedy_worst_case_unrelated,
              &examples::greedy_worst_case_identical,
              &examples::earliest_deadline_first,
              &examples::throughput_lp_gap,
              &examples::longest_first_worst_case,
              &examples::longest_first_worst_case_intervals,
              &examples::budget_lagrangian_erratum,
              &examples::budget_lagrangian_erratum_empty,
              &examples::admission_erratum,
              &examples::admission_erratum_zero_weight,
              &examples::small_windows_erratum,
              &examples::max_2sat,
              &examples::random_throughput_equal_weights,
              &examples::random_throughput_weights,
              &examples::random_throughput_intervals,
              &examples::random_throughput_small_windows,
              &examples::random_throughput_identical,
              &examples::random_throughput_unrelated,
              &examples::random_throughput_heights,
              &examples::random_throughput_job_count_budget,
              &examples::random_throughput_budget,
              &examples::random_throughput_machine_budgets,
          },
  };
}

}  // namespace slotwise
