#include "papers/throughput/budget/gap_tree.hpp"

#include <algorithm>
#include <tuple>

namespace slotwise::throughput {

void GapTree::add(const Gap& gap) {
  if (gap.start == gap.end) return;
  waiting_.emplace(gap.start - gap.end, count(nodes_));
  nodes_.push_back({gap, gap.end, static_cast<std::uint32_t>(random_.next())});
}

std::optional<GapTree::Gap> GapTree::take(const Window& window) {
  for (; !waiting_.empty() && -waiting_.top().first >= window.length; waiting_.pop())
    root_ = insert(root_, waiting_.top().second);

  const Time first_end = window.release + window.length;
  if (nodes_[root_].reach < first_end) return std::nullopt;
  int node = root_;
  while (true) {
    const Node& here = nodes_[node];
    const bool go_left = nodes_[here.left].reach >= first_end;
    if (!go_left && here.gap.end >= first_end) break;
    node = go_left ? here.left : here.right;
  }
  if (nodes_[node].gap.start > window.latest_start()) return std::nullopt;
  root_ = erase(root_, node);
  return nodes_[node].gap;
}

bool GapTree::before(int a, int b) const {
  return std::tie(nodes_[a].gap.start, nodes_[a].gap.machine) <
         std::tie(nodes_[b].gap.start, nodes_[b].gap.machine);
}

int GapTree::refreshed(int node) {
  Node& here = nodes_[node];
  here.reach = std::max({here.gap.end, nodes_[here.left].reach, nodes_[here.right].reach});
  return node;
}

int GapTree::insert(int root, int node) {
  if (root == 0) return node;
  const bool left = before(node, root);
  int& slot = left ? nodes_[root].left : nodes_[root].right;
  const int child = slot = insert(slot, node);
  if (nodes_[child].priority <= nodes_[root].priority) return refreshed(root);
  int& inner = left ? nodes_[child].right : nodes_[child].left;
  slot = inner;
  inner = refreshed(root);
  return refreshed(child);
}

int GapTree::erase(int root, int node) {
  if (root == node) return merge(nodes_[node].left, nodes_[node].right);
  int& slot = before(node, root) ? nodes_[root].left : nodes_[root].right;
  slot = erase(slot, node);
  return refreshed(root);
}

int GapTree::merge(int left, int right) {
  if (left == 0 || right == 0) return left + right;
  if (nodes_[left].priority > nodes_[right].priority) {
    nodes_[left].right = merge(nodes_[left].right, right);
    return refreshed(left);
  }
  nodes_[right].left = merge(left, nodes_[right].left);
  return refreshed(right);
}

}  // namespace slotwise::throughput
