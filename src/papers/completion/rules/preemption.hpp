// List scheduling with preemption (Hall, Schulz, Shmoys and Wein, §3.2): at every moment, the
// machines work on the available jobs that come first in the list. On one machine this is the
// schedule of §2.3, which pours each job in turn into the idle time that the earlier ones left.
#pragma once

#include <vector>

#include "model/trace.hpp"

namespace slotwise::completion {

/// Traces starts on `line`, and interruptions on the line after it.
Schedule schedule_preemptively(const Instance& instance, const std::vector<int>& list, Trace& trace,
                               int line);

/// The same, where the jobs with the least work left come first.
Schedule schedule_by_work_left(const Instance& instance, Trace& trace, int line);

}  // namespace slotwise::completion
