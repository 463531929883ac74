// The heaviest matching within the budget, by trying them all, and the graphs to try it on.
#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "examples/random_instance.hpp"
#include "model/instance.hpp"

namespace slotwise::testing {

inline Value heaviest_from(const Instance& instance, int first, std::uint64_t used, Cost spent) {
  Value best = 0;
  for (int index = first; index < count(instance.edges); ++index) {
    const Edge& edge = instance.edges[index];
    const std::uint64_t ends = (std::uint64_t{1} << edge.from) | (std::uint64_t{1} << edge.to);
    if ((used & ends) != 0 ||
        (!instance.budgets.empty() && spent + edge.cost > instance.budgets[0]))
      continue;
    best = std::max<Value>(
        best, edge.weight + heaviest_from(instance, index + 1, used | ends, spent + edge.cost));
  }
  return best;
}

/// For at most 64 vertices.
inline Value matching_optimum(const Instance& instance) { return heaviest_from(instance, 0, 0, 0); }

/// Dense and sparse, with ties, zeros, wide ranges, a loose budget and none.
inline std::vector<examples::Recipe> graph_classes() {
  std::vector<examples::Recipe> recipes{
      {.jobs = 14, .heaviest = 20, .budget_share = 0.12, .dearest = 9, .vertices = 7},
      {.jobs = 10, .heaviest = 99, .budget_share = 0.3, .dearest = 99, .vertices = 24},
      {.jobs = 12, .heaviest = 2, .budget_share = 0.2, .vertices = 9},
      {.jobs = 12,
       .lightest = 0,
       .heaviest = 4,
       .budget_share = 0.15,
       .cheapest = 0,
       .dearest = 4,
       .vertices = 9},
      {.jobs = 14,
       .heaviest = 2'000'000'000,
       .budget_share = 0.15,
       .dearest = 2'000'000'000,
       .vertices = 10},
      {.jobs = 16,
       .lightest = 90,
       .heaviest = 99,
       .budget_share = 0.22,
       .cheapest = 20,
       .dearest = 40,
       .vertices = 11},
      {.jobs = 14, .heaviest = 20, .vertices = 9},
  };
  for (examples::Recipe& recipe : recipes) recipe.objective = Objective::matching;
  return recipes;
}

}  // namespace slotwise::testing
