// Checks a result that comes from outside against its instance.
#pragma once

#include <string>

#include "model/draft.hpp"

namespace slotwise::bindings {

/// Returns `{valid, value, problems}`. Throws an `InputError` only for what is no result at all.
std::string check_result(const Draft& draft, std::string source);

}  // namespace slotwise::bindings
