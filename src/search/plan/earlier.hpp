// Carrying an earlier schedule over to an instance that has changed since.
#pragma once

#include <vector>

#include "model/schedule.hpp"

namespace slotwise::search {

/// Each job that can still run on its old machine, at its old start, in the window that comes
/// nearest to allowing that. They need not be valid.
std::vector<Run> earlier_spans(const Instance& instance, const std::vector<EarlierRun>& earlier);

/// Exchanges the names of machines that are alike, so that many jobs are on their old machines.
void rename_machines(const Instance& instance, const std::vector<EarlierRun>& earlier,
                     std::vector<Run>& runs);

}  // namespace slotwise::search
