// Every start that a job might have in a better schedule, for problems without precedence or
// preemption.
#pragma once

#include <optional>
#include <vector>

#include "search/bounds/best_prices.hpp"
#include "search/special/completion/problem.hpp"

namespace slotwise::completion::anytime {

struct Placement {
  int window = 0;
  /// A machine, or 0 for all identical ones. A job of no length has a track of its own, after
  /// those.
  int track = 0;
  /// The window's place by Smith's rule.
  int rank = 0;
  Time start = 0;
  /// How much of the job the recent relaxed solutions have put here.
  double share = 0;
};

/// Those that the prices do not rule out of every schedule below `value`.
/// They come by track, start and rank. Nothing if there are too many for the effort or for memory.
std::optional<std::vector<Placement>> placements_left(const Problem& problem,
                                                      const bounds::BestPrices& best, Value value,
                                                      Effort& effort);

}  // namespace slotwise::completion::anytime
