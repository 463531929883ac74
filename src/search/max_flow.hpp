// A maximum flow and a minimum cut in whole numbers, by Dinic's algorithm.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "support/stop.hpp"

namespace slotwise::search {

class MaxFlow {
 public:
  using Amount = std::int64_t;
  static constexpr Amount unlimited = INT64_MAX / 2;

  explicit MaxFlow(int nodes) : first_(nodes, -1) {}

  /// Returns the arc's number.
  int add_arc(int from, int to, Amount capacity);

  /// Sends all that can still be sent, which must be below `unlimited`, and returns how much that
  /// was. Nothing, if it is stopped first.
  std::optional<Amount> send(int source, int sink, Stop& stop);

  Amount flow(int arc) const { return arcs_[arc + 1].room; }
  /// After `send`: is the node on the source's side of the minimum cut that is nearest the source?
  bool reached(int node) const { return level_[node] >= 0; }
  /// The arcs looked at so far.
  std::int64_t work() const { return work_; }

 private:
  /// Each is followed or preceded by its reverse.
  struct Arc {
    int to;
    int next;
    Amount room;
  };

  bool find_levels(int source, int sink);
  /// Along one shortest path; 0 if none is left.
  Amount augment(int source, int sink);

  std::vector<Arc> arcs_;
  std::vector<int> first_;
  std::vector<int> level_;
  /// For each node, the first arc that is not known to lead nowhere.
  std::vector<int> untried_;
  std::vector<int> path_;
  std::int64_t work_ = 0;
};

}  // namespace slotwise::search
