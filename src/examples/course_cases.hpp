// The examples of the algorithms that courses teach before the papers.
#pragma once

#include <vector>

#include "examples/example.hpp"

namespace slotwise::examples {

std::vector<const Example*> course_cases();

}  // namespace slotwise::examples
