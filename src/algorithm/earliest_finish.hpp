// The step of the greedy algorithm of Bar-Noy, Guha, Naor and Schieber, §3.1.
#pragma once

#include <optional>
#include <utility>
#include <vector>

#include "model/schedule.hpp"
#include "support/order.hpp"

namespace slotwise {

/// The paper's procedure NEXT on one machine, in O(n log n) for all calls together. Among released
/// windows the shortest finishes first; among the others, the one with the least release plus
/// length.
class EarliestFinish {
 public:
  /// The jobs that are `done`, now or later, take no part. The others have no window of length 0.
  EarliestFinish(const Instance& instance, int machine, std::vector<int> by_release,
                 const std::vector<bool>& done)
      : instance_(instance), machine_(machine), by_release_(std::move(by_release)), done_(done) {}

  /// Among equals, the first window. `now` must not be before the end of the last run returned.
  std::optional<Run> next(Time now);

  /// Each job that still fits, at its earliest finish.
  std::vector<Run> candidates(Time now) const;

 private:
  const Window& at(int index) const { return instance_.windows[index]; }
  bool usable(const Window& window, Time now) const {
    return now <= window.latest_start() && !done_[window.job];
  }

  const Instance& instance_;
  int machine_;
  std::vector<int> by_release_;
  const std::vector<bool>& done_;
  int seen_ = 0;
  /// The first `seen_` windows by length, less some that are of no more use.
  MinHeap<std::pair<Time, int>> released_;
};

}  // namespace slotwise
