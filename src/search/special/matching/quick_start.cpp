#include "search/special/matching/quick_start.hpp"

#include <algorithm>
#include <numeric>

#include "algorithm/lagrangian.hpp"

namespace slotwise::matching {

double start_quickly(const Instance& instance, PartialMatching& partial, Incumbent& incumbent) {
  const std::vector<int> edges = partial.free_edges();
  incumbent.offer(partial.completed({}, edges), "Taking the most weight for the cost first");
  double lambda = 0;
  for (const int edge : edges) {
    const Cost cost = partial.cost_of(edge);
    if (cost > partial.left()) {
      lambda = real(instance.edges[edge].weight) / real(cost);
      break;
    }
    partial.take(edge);
  }
  partial.return_to({});

  Weight total = 0;
  for (const int edge : edges) total += instance.edges[edge].weight;
  const lagrangian::Price price(lambda, total);
  std::vector<Weight> most(instance.vertices.size());
  for (const int index : edges) {
    const Edge& edge = instance.edges[index];
    for (const int end : {edge.from, edge.to})
      most[end] = std::max(most[end], price.reduced(edge.weight, edge.cost));
  }
  const double halves =
      price.in_ticks(real(std::accumulate(most.begin(), most.end(), Weight{0}))) / 2;
  const Bound bound = Bound::from_real(Objective::matching, halves + lambda * real(partial.left()));
  incumbent.tighten(std::min<Value>(total, bound.whole), "Giving each vertex its best edge");
  return lambda;
}

}  // namespace slotwise::matching
