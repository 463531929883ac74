// The heaviest matching at a price on cost, by LEMON's implementation of Edmonds's algorithm.
#pragma once

#include <optional>
#include <utility>
#include <vector>

#include "model/instance.hpp"
#include "support/stop.hpp"

namespace slotwise::matching {

struct Heaviest {
  std::vector<int> edges;
  /// No matching has a greater sum of w − λc. Its relative error is that of a double.
  double limit = 0;
  /// The vertices' positive duals: a matching that leaves some vertices free stays under `limit` by
  /// the sum of theirs.
  std::vector<std::pair<int, double>> duals;
};

/// Among these edges, for the weights w − λc. It is exact at λ = 0. Nothing if it is stopped.
std::optional<Heaviest> heaviest_matching(const Instance& instance, const std::vector<int>& edges,
                                          double lambda, Stop& stop);

inline bool meet(const Edge& a, const Edge& b) {
  return a.from == b.from || a.from == b.to || a.to == b.from || a.to == b.to;
}

/// The edges that have a weight and that the budget pays for.
std::vector<int> useful_edges(const Instance& instance);

}  // namespace slotwise::matching
