// The bad cases of Hall, Schulz, Shmoys and Wein, §2.1, and the instances on which that paper's
// printed details go wrong.
#pragma once

#include "examples/example.hpp"

namespace slotwise::examples {

extern const Example lp_order_worst_case;
extern const Example completion_lp_gap;
extern const Example time_indexed_erratum;
extern const Example instant_jobs_erratum;
extern const Example weightless_job_erratum;

}  // namespace slotwise::examples
