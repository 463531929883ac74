#include "search/special/matching/blend.hpp"

#include "support/order.hpp"

namespace slotwise::matching {

std::vector<int> blend(const Instance& instance, const std::vector<int>& within,
                       const std::vector<int>& over, Cost budget) {
  std::vector<int> leader = indices(count(instance.vertices));
  const auto root = [&](int vertex) {
    while (leader[vertex] != vertex) vertex = leader[vertex] = leader[leader[vertex]];
    return vertex;
  };
  const auto part_of = [&](int edge) { return root(instance.edges[edge].from); };
  for (const std::vector<int>* side : {&within, &over}) {
    for (const int edge : *side) {
      const int part = part_of(edge);
      leader[root(instance.edges[edge].to)] = part;
    }
  }

  struct Switch {
    Weight gain = 0;
    Cost cost = 0;
    bool made = false;
  };
  std::vector<Switch> switches(leader.size());
  for (const int edge : over) {
    switches[part_of(edge)].gain += instance.edges[edge].weight;
    switches[part_of(edge)].cost += instance.edges[edge].cost;
  }
  for (const int edge : within) {
    switches[part_of(edge)].gain -= instance.edges[edge].weight;
    switches[part_of(edge)].cost -= instance.edges[edge].cost;
    budget -= instance.edges[edge].cost;
  }
  std::vector<int> parts = indices(count(switches));
  std::erase_if(parts, [&](int part) { return switches[part].gain <= 0; });
  for (const int part :
       sorted_by(parts, [&](int p) { return real(switches[p].cost) / real(switches[p].gain); })) {
    switches[part].made = switches[part].cost <= budget;
    if (switches[part].made) budget -= switches[part].cost;
  }

  std::vector<int> edges;
  for (const std::vector<int>* side : {&within, &over}) {
    for (const int edge : *side) {
      if (switches[part_of(edge)].made == (side == &over)) edges.push_back(edge);
    }
  }
  return edges;
}

}  // namespace slotwise::matching
