// A flow of least cost in whole numbers, by successive shortest paths. Potentials keep every
// reduced cost from being negative, so Dijkstra's algorithm finds the paths.
#pragma once

#include <optional>
#include <vector>

#include "search/flows/flow_network.hpp"
#include "support/stop.hpp"

namespace slotwise::search {

/// Either no cost is negative, or every arc leads to a node with a higher number.
class CheapestFlow : public FlowNetwork {
 public:
  using FlowNetwork::FlowNetwork;

  struct Path {
    /// 0 if the sink cannot be reached.
    Amount amount = 0;
    /// For each unit. It is no less than that of the path before.
    Amount cost = 0;
  };

  /// Sends what fits along one cheapest path. Nothing, if it is stopped first.
  std::optional<Path> augment(int source, int sink, Stop& stop);
  /// Sends all that can be sent, and returns how much that was. Nothing, if it is stopped first.
  std::optional<Amount> send(int source, int sink, Stop& stop);

 private:
  void set_first_potentials();
  /// False if it is stopped first.
  bool find_distances(int source, Stop& stop);

  std::vector<Amount> potential_;
  /// For each node, the reduced cost of a cheapest path to it, and that path's last arc.
  std::vector<Amount> distance_;
  std::vector<int> entry_;
};

}  // namespace slotwise::search
