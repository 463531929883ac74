#include "papers/matching/gasoline.hpp"

#include <algorithm>
#include <array>
#include <cassert>

#include "model/text.hpp"
#include "papers/matching/heaviest.hpp"
#include "support/order.hpp"

namespace slotwise::matching {
namespace {

/// The paths and cycles of the edges that only one of the two has, each in its own order.
std::vector<std::vector<int>> differences(const Instance& instance, const EdgeSet& a,
                                          const EdgeSet& b) {
  std::vector<bool> left(instance.edges.size());
  for (const EdgeSet* side : {&a, &b}) {
    for (const int edge : side->edges) left[edge].flip();
  }
  std::vector<std::array<int, 2>> at(instance.vertices.size(), {-1, -1});
  for (int edge = 0; edge < count(left); ++edge) {
    if (!left[edge]) continue;
    for (const int end : {instance.edges[edge].from, instance.edges[edge].to})
      at[end][at[end][0] < 0 ? 0 : 1] = edge;
  }
  const auto next_from = [&](int vertex) {
    for (const int edge : at[vertex]) {
      if (edge >= 0 && left[edge]) return edge;
    }
    return -1;
  };
  std::vector<std::vector<int>> parts;
  // Paths go first, each from one of its ends.
  for (const bool cycles : {false, true}) {
    for (int first = 0; first < count(at); ++first) {
      if (next_from(first) < 0 || (!cycles && at[first][1] >= 0)) continue;
      std::vector<int>& part = parts.emplace_back();
      for (int vertex = first, edge = next_from(first); edge >= 0; edge = next_from(vertex)) {
        left[edge] = false;
        part.push_back(edge);
        vertex = instance.edges[edge].from + instance.edges[edge].to - vertex;
      }
    }
  }
  return parts;
}

/// A set of edges that changes one edge at a time.
class Patcher {
 public:
  Patcher(const Instance& instance, const EdgeSet& start, Cost budget, Trace& trace)
      : instance_(instance), budget_(budget), trace_(trace), has_(instance.edges.size()) {
    flip(start.edges);
  }

  Cost cost_of_switching(const std::vector<int>& part) const {
    Cost change = 0;
    for (const int edge : part) change += sign(edge) * instance_.edges[edge].cost;
    return change;
  }

  /// False where the budget does not allow it.
  bool switch_whole(const std::vector<int>& part, int line) {
    if (cost_ + cost_of_switching(part) > budget_) return false;
    flip(part);
    if (trace_) show(line, text("Switch over on ", instance_.names(part)));
    return true;
  }

  /// λ is `rise` / `run`. The whole part must be over the budget.
  void switch_stretch(std::vector<int> part, Weight rise, Cost run, int line) {
    // The gasoline lemma: start just after the least running sum of w − λc.
    Wide sum = 0;
    Wide least = 0;
    int start = 0;
    for (int i = 0; i + 1 < count(part); ++i) {
      const Edge& edge = instance_.edges[part[i]];
      sum += sign(part[i]) * (Wide{edge.weight} * run - Wide{edge.cost} * rise);
      if (sum < least) start = i + 1;
      least = std::min(least, sum);
    }
    std::rotate(part.begin(), part.begin() + start, part.end());
    int length = 0;
    Cost cost = cost_;
    for (int i = 0; i < count(part); ++i) {
      cost += sign(part[i]) * instance_.edges[part[i]].cost;
      if (cost <= budget_) length = i + 1;
    }
    assert(length < count(part));
    const std::vector<int> stretch(part.begin(), part.begin() + length);
    if (trace_) trace_stretch(part, stretch, line);
    if (stretch.empty()) return;
    flip(stretch);
    // The edge after the stretch is one to add, so only the first can meet another.
    const int first = part.front();
    const int before = part.back();
    if (!has_[first] || !has_[before] || !meet(instance_.edges[first], instance_.edges[before])) {
      if (trace_) show(line, "Switch over on that stretch");
      return;
    }
    const int lighter =
        instance_.edges[first].weight < instance_.edges[before].weight ? first : before;
    flip({lighter});
    if (trace_) {
      show(line, text("Switch over on that stretch. Then ", instance_.names({first, before}),
                      " share an end, so drop the lighter, ", instance_.name(lighter)));
    }
  }

  EdgeSet edges() const {
    std::vector<int> held = indices(count(has_));
    std::erase_if(held, [&](int edge) { return !has_[edge]; });
    return edge_set(instance_, std::move(held));
  }

 private:
  int sign(int edge) const { return has_[edge] ? -1 : 1; }

  void flip(const std::vector<int>& edges) {
    cost_ += cost_of_switching(edges);
    for (const int edge : edges) has_[edge].flip();
  }

  void show(int line, const std::string& what) {
    const EdgeSet now = edges();
    const Units& units = instance_.units;
    trace_.add(schedule_step({.edges = now.edges}, line,
                             text(what, ". The matching weighs ", units.weight(now.weight),
                                  " and costs ", units.cost(now.cost), ".")));
    trace_.charge(has_.size());
  }

  void trace_stretch(const std::vector<int>& part, const std::vector<int>& stretch, int line) {
    trace_.add({.line = line,
                .reason = text("The budget cannot pay for switching all of ", instance_.names(part),
                               ". Starting at ", instance_.name(part.front()),
                               ", no stretch of it lowers w − λc. ",
                               stretch.empty() ? "But the budget pays for none."
                                               : text("The longest that the budget pays for is ",
                                                      instance_.names(stretch), ".")),
                .jobs = part});
  }

  const Instance& instance_;
  Cost budget_;
  Trace& trace_;
  std::vector<bool> has_;
  Cost cost_ = 0;
};

}  // namespace

EdgeSet edge_set(const Instance& instance, std::vector<int> edges) {
  EdgeSet set{std::move(edges)};
  for (const int edge : set.edges) {
    set.weight += instance.edges[edge].weight;
    set.cost += instance.edges[edge].cost;
  }
  return set;
}

EdgeSet patch(const Instance& instance, const EdgeSet& within, const EdgeSet& over, Cost budget,
              Trace& trace, PatchLines lines) {
  Patcher patcher(instance, within, budget, trace);
  const std::vector<std::vector<int>> parts = differences(instance, within, over);
  // Those that save cost go first, so that a part that does not fit never will; then the dearest.
  const auto turn = [&](int part) {
    const Cost change = patcher.cost_of_switching(parts[part]);
    return change <= 0 ? INT64_MIN : -change.get();
  };
  int too_dear = -1;
  for (const int part : sorted_by(indices(count(parts)), turn)) {
    if (!patcher.switch_whole(parts[part], lines.whole)) too_dear = part;
  }
  const EdgeSet whole = patcher.edges();
  patcher.switch_stretch(parts.at(too_dear), over.weight - within.weight, over.cost - within.cost,
                         lines.stretch);
  const EdgeSet patched = patcher.edges();
  return patched.weight > whole.weight ? patched : whole;
}

}  // namespace slotwise::matching
