// A dynamic program through time, for any instance with few machines; a beam search where it has
// too many states.
//
// A state at time t says which of the jobs that could still start are done, what is spent, and what
// is running until when. Of the schedules that lead to one state, the most valuable is kept. Some
// optimal schedule starts no job that could start a tick earlier, so a job starts only at its
// release or when a run ends that was in its way, and the width of a tick does not matter.
//
// A state's bound is that of the prices, less what its past has wasted: the loss on each run, the
// price of idle room, and λ_j for each job that expired. A state goes if its bound is no better
// than the incumbent, or if an idle one that has spent no more is worth as much even without the
// jobs that only it has done. Beyond that, the states with the best bounds are kept. The optimum is
// then at most the best schedule found or the best bound dropped.
#pragma once

#include "search/special/throughput/prices.hpp"
#include "search/special/throughput/sweep/agenda.hpp"

namespace slotwise::throughput {

struct SweepOutcome {
  /// Of its best schedule.
  Value value = 0;
  /// The share of the windows that it got through.
  double progress = 0;
  /// A greater width would need too much memory.
  bool is_widest = false;
};

/// Keeps about `width` states at a time, gives up after `most` work, and tells the incumbent what
/// it finds.
SweepOutcome sweep(const Pools& pools, const Agenda& agenda, const Prices& prices, int width,
                   Work most, Incumbent& incumbent, Effort& effort);

}  // namespace slotwise::throughput
