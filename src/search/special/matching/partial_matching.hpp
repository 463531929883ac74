// A matching in the making: some edges are taken, and some are still free to be. Both can be
// undone.
#pragma once

#include <vector>

#include "model/schedule.hpp"

namespace slotwise::matching {

class PartialMatching {
 public:
  explicit PartialMatching(const Instance& instance);

  struct Mark {
    int taken = 0;
    int dropped = 0;
  };
  Mark mark() const { return {count(taken_), count(dropped_)}; }
  void return_to(Mark mark);

  /// Returns false, and does nothing, if the edge does not fit.
  bool take(int edge);
  void drop(int edge);
  /// The most weight for the cost first.
  std::vector<int> free_edges() const;
  bool is_free(int edge) const { return !is_dropped_[edge] && fits(edge); }

  /// What is taken, then each of `wanted` that fits, in that order, and then each of `others`.
  Schedule completed(const std::vector<int>& wanted, const std::vector<int>& others);

  /// 0 with no budget, and so is `left`.
  Cost cost_of(int edge) const { return instance_.shape.budget ? instance_.edges[edge].cost : 0; }
  Cost left() const { return left_; }
  Weight weight() const { return weight_; }

 private:
  bool fits(int edge) const;
  void count_edge(int edge, int sign);

  const Instance& instance_;
  std::vector<int> by_ratio_;
  std::vector<int> taken_;
  std::vector<int> dropped_;
  std::vector<bool> is_dropped_;
  std::vector<bool> is_matched_;
  Cost left_;
  Weight weight_ = 0;
};

}  // namespace slotwise::matching
