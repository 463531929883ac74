#include "catalogue/family.hpp"
#include "completion/alpha_points.hpp"
#include "completion/greedy_lp_interval.hpp"
#include "completion/interval_schedule.hpp"
#include "completion/lp_interval.hpp"
#include "completion/lp_order.hpp"
#include "completion/lp_order_potts.hpp"
#include "completion/lp_order_time_indexed.hpp"
#include "completion/mean_busy_time.hpp"
#include "completion/online_greedy_interval.hpp"
#include "completion/preemptive_list.hpp"
#include "completion/preemptive_lp_order.hpp"
#include "completion/smith.hpp"
#include "completion/start_jobs.hpp"
#include "examples/completion_cases.hpp"
#include "examples/completion_random.hpp"

namespace slotwise {

Family completion_family() {
  Family family{
      .algorithms =
          {
              &completion::smith,
              &completion::lp_order,
              &completion::lp_order_potts,
              &completion::lp_order_time_indexed,
              &completion::mean_busy_time,
              &completion::alpha_points,
              &completion::preemptive_lp_order,
              &completion::start_jobs,
              &completion::preemptive_list,
              &completion::interval_schedule,
              &completion::lp_interval,
              &completion::greedy_lp_interval,
              &completion::online_greedy_interval,
          },
      .examples =
          {
              &examples::lp_order_worst_case,
              &examples::completion_lp_gap,
              &examples::time_indexed_erratum,
              &examples::instant_jobs_erratum,
              &examples::weightless_job_erratum,
          },
  };
  for (const auto* example : examples::random_completion_examples())
    family.examples.push_back(example);
  return family;
}

}  // namespace slotwise
