// Gives turns to the methods that apply to an instance.
#pragma once

#include "search/method.hpp"

namespace slotwise::search {

/// Runs until value meets bound, the jobs are proven not to fit, or time is up.
void run_portfolio(const Instance& instance, Context& context, Incumbent& incumbent, Aim aim);

}  // namespace slotwise::search
