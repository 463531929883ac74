#include "search/special/matching/partial_matching.hpp"

#include "papers/matching/heaviest.hpp"
#include "support/order.hpp"

namespace slotwise::matching {

PartialMatching::PartialMatching(const Instance& instance)
    : instance_(instance),
      is_dropped_(instance.edges.size()),
      is_matched_(instance.vertices.size()),
      left_(instance.shape.budget ? instance.budgets[0] : 0) {
  by_ratio_ = sorted_by(useful_edges(instance), [&](int edge) {
    return (real(cost_of(edge)) + 1e-9) / real(instance.edges[edge].weight);
  });
}

bool PartialMatching::fits(int edge) const {
  const Edge& ends = instance_.edges[edge];
  return !is_matched_[ends.from] && !is_matched_[ends.to] && cost_of(edge) <= left_;
}

void PartialMatching::count_edge(int edge, int sign) {
  const Edge& ends = instance_.edges[edge];
  is_matched_[ends.from] = sign > 0;
  is_matched_[ends.to] = sign > 0;
  left_ -= sign * cost_of(edge);
  weight_ += sign * ends.weight;
}

bool PartialMatching::take(int edge) {
  if (!fits(edge)) return false;
  count_edge(edge, 1);
  taken_.push_back(edge);
  return true;
}

void PartialMatching::drop(int edge) {
  is_dropped_[edge] = true;
  dropped_.push_back(edge);
}

void PartialMatching::return_to(Mark mark) {
  for (; count(taken_) > mark.taken; taken_.pop_back()) count_edge(taken_.back(), -1);
  for (; count(dropped_) > mark.dropped; dropped_.pop_back()) is_dropped_[dropped_.back()] = false;
}

std::vector<int> PartialMatching::free_edges() const {
  std::vector<int> edges;
  for (const int edge : by_ratio_) {
    if (is_free(edge)) edges.push_back(edge);
  }
  return edges;
}

Schedule PartialMatching::completed(const std::vector<int>& wanted,
                                    const std::vector<int>& others) {
  const Mark before = mark();
  for (const int edge : wanted) take(edge);
  for (const int edge : others) take(edge);
  Schedule schedule{.edges = taken_};
  return_to(before);
  return schedule;
}

}  // namespace slotwise::matching
