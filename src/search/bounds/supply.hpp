// Several machines pooled into one, as the work that they can have done by each time. Work is
// counted in ticks times a machine's rate, from tick 0. Every query costs time in shifts.
#pragma once

#include <vector>

#include "model/instance.hpp"

namespace slotwise::bounds {

class Supply {
 public:
  struct Source {
    const Calendar* calendar = nullptr;
    std::int64_t rate = 1;
  };

  /// A changeover can pass in closed time, but only at the end of a closed period. So that it may
  /// count as work, each machine opens `early` ticks sooner.
  explicit Supply(const std::vector<Source>& sources, Time early = 0);
  /// All the machines, at a rate for each or else at 1.
  explicit Supply(const Instance& instance, const std::vector<int>& rates = {}, Time early = 0);

  Wide before(Time time) const;
  /// The first time by which that much is done.
  Time end_of(Wide work) const;
  /// The mean time at which the work from `from` to `to` is done, counted from `origin`.
  double mean_time(Wide from, Wide to, Time origin) const;

 private:
  /// The first holds before its start too, and the last has no end. Both have every machine open.
  struct Stretch {
    Time start = 0;
    std::int64_t rate = 0;
    Wide before = 0;
  };

  /// The one in which the work that ends at `work` is done.
  int stretch_of(Wide work) const;

  std::vector<Stretch> stretches_;
};

}  // namespace slotwise::bounds
