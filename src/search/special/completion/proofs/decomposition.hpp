// On one machine, a set of jobs can fall apart into blocks whose best orders are found apart.
#pragma once

#include <optional>
#include <vector>

#include "algorithm/effort.hpp"
#include "search/special/completion/problem.hpp"

namespace slotwise::completion::anytime {

/// Has each job after its predecessors, and all the jobs that lie between two of its own.
using JobSet = std::vector<int>;

struct Block {
  JobSet jobs;
  /// On the cost of the block alone.
  Value bound = 0;
};

/// The best order of a set is those of its blocks, one after another, and costs `between` more.
struct Blocks {
  std::vector<Block> blocks;
  Value between = 0;
};

/// Jobs that may come first or last in a block, which then costs `cost` more than the rest.
struct End {
  JobSet jobs;
  bool first = false;
  Value cost = 0;
};

class Decomposition {
 public:
  virtual ~Decomposition() = default;

  /// All the jobs. Every set keeps their order here.
  virtual JobSet everything() const = 0;
  /// Nothing if the search is stopped first.
  virtual std::optional<Blocks> split(const JobSet& jobs, Effort& effort) = 0;
  /// An optimal order of the block has one of these. The likeliest come first.
  virtual std::vector<End> ends_of(const JobSet& block) = 0;
  /// Of some jobs alone, in this order.
  virtual Value cost_of(const std::vector<int>& order) const = 0;
};

/// The jobs of a set with no neighbour in it, where `neighbours` gives predecessors or successors.
inline std::vector<int> outermost(const JobSet& jobs, std::vector<char>& inside,
                                  const Neighbours& neighbours) {
  for (const int job : jobs) inside[job] = 1;
  std::vector<int> found;
  for (const int job : jobs) {
    bool hemmed = false;
    for (const int other : neighbours(job)) hemmed |= inside[other] != 0;
    if (!hemmed) found.push_back(job);
  }
  for (const int job : jobs) inside[job] = 0;
  return found;
}

}  // namespace slotwise::completion::anytime
