// The choices behind the states of a dynamic program, as a tree: states share their common past.
#pragma once

#include <vector>

#include "model/types.hpp"

namespace slotwise::throughput {

class Trail {
 public:
  static constexpr int root = 0;

  struct Choice {
    int before = root;
    int item = 0;
    Time start = 0;
  };

  int extend(int node, int item, Time start) {
    choices_.push_back({node, item, start});
    return count(choices_) - 1;
  }

  /// From the last to the first.
  std::vector<Choice> leading_to(int node) const {
    std::vector<Choice> path;
    for (; node != root; node = choices_[node].before) path.push_back(choices_[node]);
    return path;
  }

  bool is_untidy() const { return count(choices_) > next_tidying_; }

  /// Forgets the choices that no state needs. `for_each_node(visit)` must call `visit(int&)` once
  /// for each state. False if too many are left.
  template <class ForEachNode>
  bool tidy(ForEachNode for_each_node) {
    std::vector<int> moved_to(choices_.size());
    for_each_node([&](int& node) {
      for (int at = node; at != root && moved_to[at] == 0; at = choices_[at].before)
        moved_to[at] = 1;
    });
    int kept = 1;
    for (int at = 1; at < count(choices_); ++at) {
      if (moved_to[at] == 0) continue;
      choices_[at].before = moved_to[choices_[at].before];
      moved_to[at] = kept;
      choices_[kept++] = choices_[at];
    }
    choices_.resize(kept);
    for_each_node([&](int& node) { node = moved_to[node]; });
    next_tidying_ = 2 * kept + spare;
    return kept <= most;
  }

 private:
  static constexpr int spare = 100'000;
  static constexpr int most = 1'500'000;

  std::vector<Choice> choices_{1};
  int next_tidying_ = spare;
};

}  // namespace slotwise::throughput
