// Pricing for the configuration LP: the schedule of one block with the most profit, where a job's
// profit is its weight less its dual price. That is NP-hard, so each search has a limit on its
// work.
#pragma once

#include <vector>

#include "throughput/blocks/blocks.hpp"

namespace slotwise::throughput::blocks {

/// A window, cut down to the block, that has a profit.
struct Offer {
  int window = 0;
  /// The job's number among those with offers, from 0.
  int job = 0;
  Time release = 0;
  Time latest_start = 0;
  Time length = 0;
  double profit = 0;
};

struct PricingProblem {
  int machine = 0;
  /// By release.
  std::vector<Offer> offers;
  /// For each job, the last start of any of its offers. Jobs are numbered so that this rises.
  std::vector<Time> last_start;
  /// For each job, the greatest profit of its offers.
  std::vector<double> profit;
  /// Only a schedule with more profit than this is wanted.
  double threshold = 0;
  /// How many partial schedules the search may extend.
  std::int64_t effort = 0;
};

struct Pricing {
  /// Empty where none was found above the threshold.
  std::vector<Run> runs;
  /// No schedule has more profit. It is at least the threshold.
  double limit = 0;
  /// The simple operations spent.
  std::int64_t work = 0;
  /// The block was too large to search, at any effort.
  bool heuristic = false;
};

/// Where jobs run one at a time: branch and bound on their order. `penalties` has an entry for each
/// job, which the search tunes and which is best kept for the block's next search.
Pricing price_sequences(const Instance& instance, const PricingProblem& problem,
                        std::vector<double>& penalties, Stop& stop);

/// Where jobs share the machine by their heights.
Pricing price_packings(const Instance& instance, const PricingProblem& problem, Stop& stop);

}  // namespace slotwise::throughput::blocks
