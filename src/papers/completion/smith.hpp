// Smith's rule, and on several machines Kawaguchi and Kyan's: Graham's list scheduling by length
// over weight (Hall, Schulz, Shmoys and Wein, §1 and §3.1).
#pragma once

#include "algorithm/algorithm.hpp"

namespace slotwise::completion {

extern const Algorithm smith;

}  // namespace slotwise::completion
