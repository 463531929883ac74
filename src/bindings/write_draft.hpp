// A generated instance as JSON, in the plainest form that says it.
#pragma once

#include <string>

#include "model/draft.hpp"

namespace slotwise::bindings {

std::string write_draft(const Draft& draft);

}  // namespace slotwise::bindings
