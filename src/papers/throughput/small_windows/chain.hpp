// Jobs on one machine whose windows overlap in a chain, as the small-windows table needs them.
#pragma once

#include <optional>
#include <vector>

#include "model/instance.hpp"

namespace slotwise::throughput {

struct ChainJob {
  /// The index into `Instance::windows`.
  int index = 0;
  Window window;
  /// Where it can start in a schedule that has every job as early as its order allows.
  std::vector<Time> starts;
};

/// By release.
using Chain = std::vector<ChainJob>;

/// The paper's order of the jobs: by length, and ties by position in the instance.
inline bool shorter(const ChainJob& a, const ChainJob& b) {
  return std::pair(a.window.length, a.index) < std::pair(b.window.length, b.index);
}

/// Splits these windows, one for each job, wherever no window spans the gap. Nothing, if the table
/// of some chain would be too large.
std::optional<std::vector<Chain>> chains_of(const Instance& instance, std::vector<int> windows);

}  // namespace slotwise::throughput
