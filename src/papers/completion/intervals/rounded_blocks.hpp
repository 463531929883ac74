// From the interval-indexed LP to a schedule (Hall, Schulz, Shmoys and Wein, §4): round it, and
// give the jobs of each machine and interval a block of time of their own.
#pragma once

#include "papers/completion/intervals/interval_lp.hpp"

namespace slotwise::completion {

/// With `Loads::each_interval` a block is twice as long as its interval's end; with cumulative
/// loads, as long as that end plus the LP's load. There is no schedule after a stop.
Outcome schedule_rounded_blocks(const Instance& instance, Loads loads, Context& context);

/// The pseudocode that the trace follows, given the two lines that differ.
std::vector<std::string_view> rounded_blocks_pseudocode(std::string_view lp,
                                                        std::string_view block);

/// Whether the analysis of §4 holds.
bool suits_rounded_blocks(const Instance& instance);

}  // namespace slotwise::completion
