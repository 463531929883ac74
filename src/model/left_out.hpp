// Says why each job is not in a schedule. The reasons come from the schedule itself, so they are
// true whichever algorithm made it.
#pragma once

#include <string>
#include <vector>

#include "model/schedule.hpp"

namespace slotwise {

struct LeftOut {
  /// The position of the job or edge.
  int item = 0;
  std::string reason;
};

/// The jobs that must run, and that no schedule can hold.
std::vector<LeftOut> jobs_that_fit_nowhere(const Instance& instance);

/// Every job or edge that a valid schedule leaves out, in input order.
std::vector<LeftOut> left_out(const Instance& instance, const Schedule& schedule);

}  // namespace slotwise
