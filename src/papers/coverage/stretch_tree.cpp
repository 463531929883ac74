#include "papers/coverage/stretch_tree.hpp"

#include <cassert>
#include <utility>

namespace slotwise::coverage {
namespace {

bool precedes(const StretchTree::Stretch& a, const StretchTree::Stretch& b) {
  return a.start != b.start ? a.start < b.start : a.machine < b.machine;
}

}  // namespace

void StretchTree::insert(const Stretch& stretch) {
  if (spare_.empty()) {
    spare_.push_back(count(nodes_));
    nodes_.emplace_back();
  }
  const int node = spare_.back();
  spare_.pop_back();
  nodes_[node] = {stretch, summary_of(stretch), static_cast<std::uint32_t>(random_.next())};
  root_ = with(root_, node);
}

void StretchTree::erase(const Stretch& stretch) { root_ = without(root_, stretch); }

int StretchTree::refreshed(int at) {
  Node& node = nodes_[at];
  node.all = summary_of(node.stretch);
  for (const int child : {node.left, node.right}) {
    const Summary& part = nodes_[child].all;
    node.all = {std::min(node.all.first_start, part.first_start),
                std::max(node.all.last_end, part.last_end),
                std::max(node.all.longest, part.longest),
                std::min(node.all.shortest, part.shortest)};
  }
  return at;
}

int StretchTree::with(int at, int node) {
  if (at == empty) return node;
  const bool goes_left = precedes(nodes_[node].stretch, nodes_[at].stretch);
  int& side = goes_left ? nodes_[at].left : nodes_[at].right;
  const int child = side = with(side, node);
  if (nodes_[child].priority <= nodes_[at].priority) return refreshed(at);
  side = std::exchange(goes_left ? nodes_[child].right : nodes_[child].left, at);
  refreshed(at);
  return refreshed(child);
}

int StretchTree::without(int at, const Stretch& stretch) {
  assert(at != empty);
  Node& node = nodes_[at];
  if (node.stretch.start == stretch.start && node.stretch.machine == stretch.machine) {
    spare_.push_back(at);
    return joined(node.left, node.right);
  }
  int& side = precedes(stretch, node.stretch) ? node.left : node.right;
  side = without(side, stretch);
  return refreshed(at);
}

int StretchTree::joined(int left, int right) {
  if (left == empty || right == empty) return left == empty ? right : left;
  if (nodes_[left].priority > nodes_[right].priority) {
    nodes_[left].right = joined(nodes_[left].right, right);
    return refreshed(left);
  }
  nodes_[right].left = joined(left, nodes_[right].left);
  return refreshed(right);
}

Time StretchTree::most_overlap(Time from, Time to, Time enough) const {
  Time most = 0;
  raise_overlap(root_, from, to, enough, most);
  return std::min(most, enough);
}

void StretchTree::raise_overlap(int at, Time from, Time to, Time enough, Time& most) const {
  const auto promise = [&](int node) { return nodes_[node].all.overlap(from, to); };
  while (most < enough && promise(at) > most) {
    const Node& node = nodes_[at];
    most = std::max(most, summary_of(node.stretch).overlap(from, to));
    const bool left_first = promise(node.left) >= promise(node.right);
    raise_overlap(left_first ? node.left : node.right, from, to, enough, most);
    at = left_first ? node.right : node.left;
  }
}

}  // namespace slotwise::coverage
