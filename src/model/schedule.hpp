// An answer to an instance.
#pragma once

#include <vector>

#include "model/instance.hpp"

namespace slotwise {

/// A job, or one piece of a job that is preempted or pauses, on a machine during [start, end).
struct Run {
  int job = 0;
  /// The index into `Instance::windows`.
  int window = 0;
  int machine = 0;
  Time start = 0;
  Time end = 0;

  bool operator==(const Run&) const = default;
};

struct Schedule {
  /// In any order.
  std::vector<Run> runs;
  /// For matching: the chosen edges.
  std::vector<int> edges;
};

/// Where a job stood in an earlier schedule, which need no longer be valid.
struct EarlierRun {
  int job = 0;
  int machine = 0;
  Time start = 0;
};

inline Run run_at(const Instance& instance, int window, int machine, Time start) {
  const Window& way = instance.windows[window];
  return {way.job, window, machine, start, start + way.length};
}

}  // namespace slotwise
