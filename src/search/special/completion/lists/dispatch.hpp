// Graham's rule on identical machines: whenever one is free, it starts the first job of a list that
// is ready. The paper algorithms' version also serves unrelated machines and a trace, and takes
// three times as long; on a large problem, this is the first schedule.
#pragma once

#include <vector>

#include "search/special/completion/problem.hpp"

namespace slotwise::completion::anytime {

Schedule dispatch(const Problem& problem, const std::vector<int>& priority);

}  // namespace slotwise::completion::anytime
