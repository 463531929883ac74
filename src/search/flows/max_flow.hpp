// A maximum flow and a minimum cut in whole numbers, by Dinic's algorithm.
#pragma once

#include <optional>
#include <vector>

#include "search/flows/flow_network.hpp"
#include "support/stop.hpp"

namespace slotwise::search {

class MaxFlow : public FlowNetwork {
 public:
  using FlowNetwork::FlowNetwork;

  /// Sends all that can still be sent, which must be below `unlimited`, and returns how much that
  /// was. Nothing, if it is stopped first.
  std::optional<Amount> send(int source, int sink, Stop& stop);

  /// After `send`: is the node on the source's side of the minimum cut that is nearest the source?
  bool reached(int node) const { return level_[node] >= 0; }

 private:
  bool find_levels(int source, int sink);
  /// Along one shortest path; 0 if none is left.
  Amount augment(int source, int sink);

  std::vector<int> level_;
  /// For each node, the first arc that is not known to lead nowhere.
  std::vector<int> untried_;
};

}  // namespace slotwise::search
