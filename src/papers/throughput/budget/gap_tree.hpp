// Idle stretches of one or more machines, for an algorithm that places ever shorter jobs.
#pragma once

#include <optional>
#include <vector>

#include "model/instance.hpp"
#include "support/order.hpp"
#include "support/random.hpp"

namespace slotwise::throughput {

/// A treap by start, in which each node knows the latest end below it. Gaps too short for the
/// current length wait in a heap, so any gap in the tree that reaches far enough has room.
class GapTree {
 public:
  struct Gap {
    Time start = 0;
    Time end = 0;
    int machine = 0;
  };

  void add(const Gap& gap);
  /// Removes and returns the first gap in which the window's job can run. Lengths must be positive,
  /// and must not grow from call to call.
  std::optional<Gap> take(const Window& window);

 private:
  /// Node 0 stands for no node.
  struct Node {
    Gap gap;
    Time reach = -1;
    std::uint32_t priority = 0;
    int left = 0;
    int right = 0;
  };

  bool before(int a, int b) const;
  int refreshed(int node);
  int insert(int root, int node);
  int erase(int root, int node);
  int merge(int left, int right);

  std::vector<Node> nodes_{1};
  int root_ = 0;
  /// By negated length.
  MinHeap<std::pair<Time, int>> waiting_;
  Random random_{1};
};

}  // namespace slotwise::throughput
