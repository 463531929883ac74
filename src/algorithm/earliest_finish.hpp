// The step of the greedy algorithm of Bar-Noy, Guha, Naor and Schieber, §3.1.
#pragma once

#include <optional>
#include <vector>

#include "algorithm/window_index.hpp"
#include "model/schedule.hpp"

namespace slotwise {

/// The paper's procedure NEXT. Among released windows the shortest finishes first; among the
/// others, the one with the least release plus length.
class EarliestFinish {
 public:
  /// The jobs that are `done`, now or later, take no part. The others have no window of length 0.
  EarliestFinish(const Instance& instance, int machine, const std::vector<int>& by_release,
                 const std::vector<bool>& done);

  /// Among equals, the first window.
  std::optional<Run> next(Time now);
  /// To another machine that has the same windows.
  void move_to(int machine) { machine_ = machine; }

  /// Each job that still fits, at its earliest finish.
  std::vector<Run> candidates(Time now) const;

 private:
  const Instance& instance_;
  int machine_;
  const std::vector<bool>& done_;
  /// A window is open while its job can start.
  WindowIndex index_;
};

}  // namespace slotwise
