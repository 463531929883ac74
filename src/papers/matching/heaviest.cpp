#include "papers/matching/heaviest.hpp"

// LEMON's ArrayMap calls members of std::allocator that C++20 removed. Its VectorMap has the same
// interface, so that stands in for it. The other macro makes LEMON need no library.
#define LEMON_BITS_ARRAY_MAP_H
#define LEMON_ONLY_TEMPLATES
#include <lemon/bits/vector_map.h>
namespace lemon {
template <class Graph, class Item, class Entry>
using ArrayMap = VectorMap<Graph, Item, Entry>;
}
#include <lemon/matching.h>
#include <lemon/smart_graph.h>

#include "algorithm/lagrangian.hpp"
#include "support/order.hpp"

namespace slotwise::matching {
namespace {

using Graph = lemon::SmartGraph;

struct Interrupted {};

/// LEMON has no way to stop, but it reads weights all the time, so reading one can throw.
struct Weights {
  using Key = Graph::Edge;
  using Value = std::int64_t;

  Value operator[](const Key& edge) const {
    if (stop->requested_after(4)) throw Interrupted{};
    return reduced[Graph::id(edge)];
  }

  Stop* stop;
  std::vector<Weight> reduced;
};

}  // namespace

std::optional<Heaviest> heaviest_matching(const Instance& instance, const std::vector<int>& edges,
                                          double lambda, Stop& stop) {
  Weight total = 0;
  for (const int edge : edges) total += instance.edges[edge].weight;
  const lagrangian::Price price(lambda, total);

  Graph graph;
  Weights weights{&stop};
  std::vector<int> edge_of;
  std::vector<int> vertex_of;
  std::vector<int> node_of(instance.vertices.size(), -1);
  const auto node = [&](int vertex) {
    if (node_of[vertex] < 0) {
      node_of[vertex] = Graph::id(graph.addNode());
      vertex_of.push_back(vertex);
    }
    return Graph::nodeFromId(node_of[vertex]);
  };
  for (const int index : edges) {
    const Edge& edge = instance.edges[index];
    const Weight reduced = price.reduced(edge.weight, edge.cost);
    if (reduced == 0) continue;
    const Graph::Node from = node(edge.from);
    graph.addEdge(from, node(edge.to));
    weights.reduced.push_back(reduced);
    edge_of.push_back(index);
  }

  using Solver = lemon::MaxWeightedMatching<Graph, Weights>;
  Solver solver(graph, weights);
  try {
    solver.run();
  } catch (const Interrupted&) {
    return std::nullopt;
  }
  Heaviest heaviest;
  Weight sum = 0;
  for (int id = 0; id < count(edge_of); ++id) {
    if (!solver.matching(Graph::edgeFromId(id))) continue;
    heaviest.edges.push_back(edge_of[id]);
    sum += weights.reduced[id];
  }
  heaviest.limit = price.in_ticks(real(sum));
  for (int id = 0; id < count(vertex_of); ++id) {
    const Weight dual = solver.nodeValue(Graph::nodeFromId(id));
    if (dual > 0)
      heaviest.duals.emplace_back(vertex_of[id], price.in_ticks(real(dual)) / Solver::dualScale);
  }
  return heaviest;
}

std::vector<int> useful_edges(const Instance& instance) {
  std::vector<int> edges = indices(count(instance.edges));
  std::erase_if(edges, [&](int index) {
    const Edge& edge = instance.edges[index];
    return edge.weight == 0 || (instance.shape.budget && edge.cost > instance.budgets[0]);
  });
  return edges;
}

}  // namespace slotwise::matching
