// Annealing's move. It puts a job into one of its windows and takes out the jobs in its way, or
// those that the budget can no longer pay for. Each of those then takes its best opening, if that
// is a gain, and may push out others in turn.
#pragma once

#include <vector>

#include "search/special/throughput/annealing/appraisal.hpp"
#include "search/special/throughput/annealing/board.hpp"

namespace slotwise::throughput {

class EjectionChain {
 public:
  EjectionChain(const Instance& instance, const Appraisal& appraisal, Board& board, Random& random)
      : instance_(instance), appraisal_(appraisal), board_(board), random_(random) {}

  /// Makes the move, as long as it may still lose less than the tolerance. True if it does; either
  /// way, the caller commits or undoes it. The temperature blurs the choice among openings.
  bool attempt(int index, double tolerance, double temperature);

 private:
  /// Gives the job its best opening, if that is a gain. False if the budget then cannot be met.
  bool rehouse(int job, double temperature);
  /// Takes `opening_`. False if the budget then cannot be met.
  bool enter(int index, int machine);
  /// Of a few of the jobs, the one with the least worth for its cost.
  int poor_buy(const std::vector<int>& jobs);

  const Instance& instance_;
  const Appraisal& appraisal_;
  Board& board_;
  Random& random_;
  Opening opening_;
  std::vector<int> homeless_;
};

}  // namespace slotwise::throughput
