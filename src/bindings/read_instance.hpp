// Reads an instance's JSON into a draft.
#pragma once

#include <string>

#include "model/draft.hpp"

namespace slotwise::bindings {

/// Throws an `InputError` for the first fault.
Draft read_draft(std::string source);

}  // namespace slotwise::bindings
