// Patches two matchings that are both heaviest by w − λc, one within a budget and one over it:
// Berger, Bonifaci, Grandoni and Schäfer.
//
// They differ in alternating paths and cycles, and switching any one of those leaves w − λc as it
// is. On one that does not fit the budget, the gasoline lemma gives a start from which no stretch
// lowers w − λc. The longest affordable stretch and one more edge then weigh at least the
// Lagrangian bound, and one edge more must go to leave a matching.
#pragma once

#include <vector>

#include "model/trace.hpp"

namespace slotwise::matching {

/// Edges with their total weight and cost.
struct EdgeSet {
  std::vector<int> edges;
  Weight weight = 0;
  Cost cost = 0;
};

EdgeSet edge_set(const Instance& instance, std::vector<int> edges);

/// The lines of the caller's pseudocode.
struct PatchLines {
  int whole = 0;
  int stretch = 0;
};

/// A matching within the budget.
EdgeSet patch(const Instance& instance, const EdgeSet& within, const EdgeSet& over, Cost budget,
              Trace& trace, PatchLines lines);

}  // namespace slotwise::matching
