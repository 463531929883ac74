// Says why a job has no window that it fits in.
#pragma once

#include <string>

#include "model/instance.hpp"

namespace slotwise {

std::string why_it_fits_nowhere(const Instance& instance, int job);

}  // namespace slotwise
