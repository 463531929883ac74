// The paper's LPs with every constraint written out, for jobs with one window each.
#pragma once

#include "model/instance.hpp"

namespace slotwise::testing {

/// (1) to (3) with (15), or with (14) where sets count from their first release.
double completion_lp_value(const Instance& instance, bool from_first_release);
double ordering_lp_value(const Instance& instance);
/// (8) to (13). As printed, (9) starts at the predecessor's length.
double time_indexed_lp_value(const Instance& instance, bool as_printed = false);
/// (18) to (22), and (29) if cumulative. This one takes unrelated machines too.
double interval_lp_value(const Instance& instance, bool cumulative);

}  // namespace slotwise::testing
