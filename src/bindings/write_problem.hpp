// An instance as the solver understood it, for the views to draw.
#pragma once

#include <string>

#include "model/instance.hpp"

namespace slotwise::bindings {

std::string write_problem(const Instance& instance);

}  // namespace slotwise::bindings
