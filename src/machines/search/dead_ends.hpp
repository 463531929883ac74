// Nodes of the search that have no schedule. They are kept whole, never as a hash alone, and all
// forgotten when they fill their memory.
#pragma once

#include <cstdint>
#include <utility>
#include <vector>

#include "model/types.hpp"

namespace slotwise::machines {

/// A node is a set of jobs, as bits, and the machines' free times: increasing, and each counted as
/// no sooner than `now`.
class DeadEnds {
 public:
  using Jobs = std::vector<std::uint64_t>;

  void add(const Jobs& done, const std::vector<Time>& free, Time now);
  /// Whether the same jobs failed with every machine free as soon or sooner.
  bool covers(const Jobs& done, const std::vector<Time>& free, Time now);
  /// The operations since it was last asked.
  int take_work() { return std::exchange(work_, 0); }

 private:
  std::size_t bucket_of(const Jobs& done) const;

  /// Each entry is the place of the one before it in its bucket, then the jobs, then the times.
  std::vector<std::uint64_t> entries_;
  std::vector<int> buckets_;
  int work_ = 0;
};

}  // namespace slotwise::machines
