// The runs of a schedule that annealing is changing.
#pragma once

#include <memory>
#include <vector>

#include "algorithm/effort.hpp"
#include "search/special/throughput/pools.hpp"

namespace slotwise::throughput {

/// Where a run is on its machine: a rank or a time, as the layout likes.
using Spot = std::int64_t;

/// A way to fit a run in.
struct Opening {
  Spot spot = 0;
  /// The jobs that must go first, and what they are worth.
  std::vector<int> victims;
  double loss = 0;
};

/// It holds only runs that take up room.
class Layout {
 public:
  virtual ~Layout() = default;

  /// Looks for the opening with the least loss, where that is below `opening.loss`. Each loss is
  /// blurred by up to `noise`. `worth` is by job.
  virtual bool find(const Window& window, int machine, const std::vector<double>& worth,
                    double noise, Opening& opening) = 0;
  /// The spot is an opening's, once its victims have gone, or that of the last removal not undone.
  virtual void insert(const Window& window, int machine, Spot spot) = 0;
  virtual Spot remove(int job, int machine) = 0;
  /// For a run of a valid schedule that starts no earlier than those before it.
  virtual void append(const Window& window, int machine, Time start) = 0;
  virtual void finish_appending() {}
  virtual Time start_of(int job) const = 0;

  /// What the calls so far have cost; the caller resets it.
  Work work = 0;
};

}  // namespace slotwise::throughput
