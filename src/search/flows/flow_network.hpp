// The residual network on which both flow algorithms work. They are not LEMON's, because a search
// must be able to stop them, count their work, and take the paths one at a time.
#pragma once

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

#include "model/types.hpp"

namespace slotwise::search {

class FlowNetwork {
 public:
  using Amount = std::int64_t;
  static constexpr Amount unlimited = INT64_MAX / 2;

  explicit FlowNetwork(int nodes) : first_(nodes, -1) {}

  /// Returns the arc's number.
  int add_arc(int from, int to, Amount capacity, Amount cost = 0) {
    const int arc = count(arcs_);
    arcs_.push_back({to, std::exchange(first_[from], arc), capacity, cost});
    arcs_.push_back({from, std::exchange(first_[to], arc + 1), 0, -cost});
    return arc;
  }

  int nodes() const { return count(first_); }
  Amount flow(int arc) const { return arcs_[arc + 1].room; }
  /// The arcs looked at so far.
  std::int64_t work() const { return work_; }

 protected:
  /// Each even one is followed by its reverse.
  struct Arc {
    int to;
    int next;
    Amount room;
    Amount cost;
  };

  int tail(int arc) const { return arcs_[arc ^ 1].to; }

  /// Sends as much as fits along the arcs of `path_`, and returns how much that was.
  Amount fill_path() {
    Amount amount = unlimited;
    for (const int arc : path_) amount = std::min(amount, arcs_[arc].room);
    for (const int arc : path_) {
      arcs_[arc].room -= amount;
      arcs_[arc ^ 1].room += amount;
    }
    return amount;
  }

  std::vector<Arc> arcs_;
  /// By node, the first of its arcs.
  std::vector<int> first_;
  std::vector<int> path_;
  std::int64_t work_ = 0;
};

}  // namespace slotwise::search
