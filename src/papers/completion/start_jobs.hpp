// Start-Jobs-by-C̄ (Hall, Schulz, Shmoys and Wein, §3.1).
#pragma once

#include "algorithm/algorithm.hpp"

namespace slotwise::completion {

extern const Algorithm start_jobs;

}  // namespace slotwise::completion
