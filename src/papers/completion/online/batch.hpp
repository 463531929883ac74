// The maximum scheduled weight problem (Hall, Schulz, Shmoys and Wein, §5). Each of the three dual
// approximations in this folder picks at least the weight that could end by the deadline, and may
// overrun it by a factor ρ. After a stop they may pick less.
#pragma once

#include <vector>

#include "model/types.hpp"

namespace slotwise::completion {

/// A way to run a waiting job, no longer than the deadline and not of length 0.
struct Offer {
  int job = 0;
  int window = 0;
  /// `any_machine` on one machine and on identical ones, until the offer is picked.
  int machine = any_machine;
  Time length = 0;
  Weight weight = 0;
};

struct Batch {
  std::vector<Offer> offers;
  int machines = 1;
  Time deadline = 0;
};

/// Adds whatever still fits: jobs of weight 0, and any that a stopped subroutine has left.
void top_up(const Batch& batch, int jobs, std::vector<Offer>& picked);

}  // namespace slotwise::completion
