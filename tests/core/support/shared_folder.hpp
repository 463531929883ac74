// The folder of public instances, which is no part of the project. A test that reads it is marked
// `* doctest::skip(!shared_folder())`, and is then counted as skipped.
#pragma once

#include <cstdlib>

namespace slotwise::testing {

inline const char* shared_folder() { return std::getenv("SLOTWISE_SHARED"); }

}  // namespace slotwise::testing
