// A maximum flow of least cost in whole numbers, by successive shortest paths. For small networks.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "support/stop.hpp"

namespace slotwise::search {

class CheapestFlow {
 public:
  using Amount = std::int64_t;

  explicit CheapestFlow(int nodes) : first_(nodes, -1) {}

  /// No cost is negative. Returns the arc's number.
  int add_arc(int from, int to, Amount capacity, Amount cost = 0);

  /// Sends all that can be sent, and returns how much that was. Nothing, if it is stopped first.
  std::optional<Amount> send(int source, int sink, Stop& stop);

  Amount flow(int arc) const { return arcs_[arc + 1].room; }
  /// The arcs looked at so far.
  std::int64_t work() const { return work_; }

 private:
  /// Each is followed or preceded by its reverse.
  struct Arc {
    int to;
    int next;
    Amount room;
    Amount cost;
  };

  /// Sets `entry_`, and tells whether the sink can be reached.
  bool find_path(int source, int sink);

  std::vector<Arc> arcs_;
  std::vector<int> first_;
  /// For each node, the last arc of a cheapest path to it, and that path's cost.
  std::vector<int> entry_;
  std::vector<Amount> distance_;
  std::vector<int> queue_;
  std::vector<char> queued_;
  std::int64_t work_ = 0;
};

}  // namespace slotwise::search
