// Intervals as the arcs of a network over time. On one machine, a path from the first node to the
// last is a set of intervals that do not overlap, though it may hold a job more than once.
#pragma once

#include <span>
#include <vector>

#include "model/schedule.hpp"

namespace slotwise::throughput {

class TimeNetwork {
 public:
  struct Arc {
    int from;
    int to;
    int job;
    /// Its position among the intervals given.
    int interval;
    double weight;
  };

  /// Machines are laid end to end, and each node leads to the next by standing idle. Ends and the
  /// starts that follow them share a node, so each step from a node to the next stands for one
  /// maximal set of overlapping intervals. An interval of length 0 gets a step to itself.
  TimeNetwork(const Instance& instance, const std::vector<Run>& intervals);

  int node_count() const { return node_count_; }
  /// By the node that they lead to.
  const std::vector<Arc>& arcs() const { return arcs_; }

  /// The longest path where an arc is worth its weight less its job's price: its length, and its
  /// arcs in `path`.
  double longest_path(std::span<const double> prices, std::vector<int>& path);

 private:
  int node_count_ = 1;
  std::vector<Arc> arcs_;
  /// The arcs into each node start here.
  std::vector<int> first_into_;
  std::vector<double> longest_;
  std::vector<int> via_;
};

}  // namespace slotwise::throughput
