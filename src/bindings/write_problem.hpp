// An instance as the solver understood it, for the views to draw.
#pragma once

#include <string>

#include "model/draft.hpp"

namespace slotwise::bindings {

std::string write_problem(const Draft& draft);

}  // namespace slotwise::bindings
