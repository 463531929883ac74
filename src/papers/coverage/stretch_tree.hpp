// Stretches of time on many machines, as a treap by start. Each node sums up its subtree, so that a
// search can pass over those that have nothing for it.
#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "model/types.hpp"
#include "support/random.hpp"

namespace slotwise::coverage {

class StretchTree {
 public:
  struct Stretch {
    Time start = 0;
    Time end = 0;
    int machine = 0;
  };

  /// What holds for all of some stretches.
  struct Summary {
    Time first_start = end_of_time;
    Time last_end = 0;
    Time longest = 0;
    Time shortest = end_of_time;

    /// No stretch has more time than this inside [from, to). Exact for a single one.
    Time overlap(Time from, Time to) const {
      return std::min(longest, std::min(last_end, to) - std::max(first_start, from));
    }
  };

  /// No two on a machine have the same start.
  void insert(const Stretch& stretch);
  void erase(const Stretch& stretch);

  /// Calls `visit` on each stretch for whose own summary `wanted` holds. That may grow stricter on
  /// the way, and must hold for any summary that covers a wanted stretch.
  template <class Wanted, class Visit>
  void search(const Wanted& wanted, const Visit& visit) const {
    search_from(root_, wanted, visit);
  }

  /// The most time that one stretch has inside [from, to), up to `enough`.
  Time most_overlap(Time from, Time to, Time enough) const;

 private:
  static constexpr int empty = 0;

  struct Node {
    Stretch stretch;
    Summary all;
    std::uint32_t priority = 0;
    int left = empty;
    int right = empty;
  };

  static Summary summary_of(const Stretch& stretch) {
    return {stretch.start, stretch.end, stretch.end - stretch.start, stretch.end - stretch.start};
  }

  template <class Wanted, class Visit>
  void search_from(int at, const Wanted& wanted, const Visit& visit) const {
    for (; at != empty && wanted(nodes_[at].all); at = nodes_[at].right) {
      if (wanted(summary_of(nodes_[at].stretch))) visit(nodes_[at].stretch);
      search_from(nodes_[at].left, wanted, visit);
    }
  }

  int refreshed(int at);
  int with(int at, int node);
  int without(int at, const Stretch& stretch);
  int joined(int left, int right);
  void raise_overlap(int at, Time from, Time to, Time enough, Time& most) const;

  std::vector<Node> nodes_{1};
  std::vector<int> spare_;
  int root_ = empty;
  Random random_{1};
};

}  // namespace slotwise::coverage
