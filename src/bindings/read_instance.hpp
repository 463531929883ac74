// Reads an instance's JSON into a draft.
#pragma once

#include <string>

#include "model/build.hpp"

namespace slotwise::bindings {

/// Throws an `InputError` for the first fault.
ClockedDraft read_draft(std::string source);

}  // namespace slotwise::bindings
