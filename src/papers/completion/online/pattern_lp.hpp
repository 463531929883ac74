// A shortcut for the search over machine patterns, where the long jobs are many. An LP mixes at
// most m patterns that meet the deadline, and no choice of patterns outweighs it. Its fullest
// patterns, with the other machines filled up to the overrun, mostly weigh as much.
#pragma once

#include <vector>

#include "papers/completion/online/batch.hpp"
#include "support/stop.hpp"

namespace slotwise::completion {

struct PatternMix {
  /// Within the overrun, after a stop too.
  std::vector<Offer> picked;
  Weight weight = 0;
  /// No more weight than this can meet the deadline.
  Weight limit = 0;
};

/// Whether its knapsacks are small enough.
bool can_mix_patterns(const Batch& batch, double accuracy);

/// ρ = 1 + `accuracy`.
PatternMix mix_patterns(const Batch& batch, double accuracy, Stop& stop);

}  // namespace slotwise::completion
