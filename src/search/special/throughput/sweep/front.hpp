// All the states that the sweep holds at one moment, and the choice of which to keep.
#pragma once

#include <limits>
#include <map>

#include "algorithm/effort.hpp"
#include "search/special/throughput/sweep/layer.hpp"

namespace slotwise::throughput {

class SweepFront {
 public:
  explicit SweepFront(int width) : width_(width) {}

  bool is_empty() const { return waiting_.empty(); }
  Time next_time() const { return waiting_.begin()->first; }

  /// Makes the earliest waiting layer the current one, with the states that `keep` accepts.
  template <class Keep>
  void advance(Keep keep) {
    take_earliest();
    current.filter([&](const SweepState& state) {
      if (!keep(state)) return false;
      best_rank_ = std::max(best_rank_, state.rank());
      return true;
    });
  }

  /// False for a new state that the next trimming would drop. It then counts as dropped.
  bool admits(const SweepState& state) {
    if (size() < width_ || state.rank() >= best_rank_ - spread_) return true;
    best_dropped_ = std::max(best_dropped_, state.bound);
    return false;
  }

  void postpone(Time time, const SweepState& state, std::span<const Word> key) {
    waiting_[time].add(state, key);
    ++waiting_states_;
  }

  /// If there are twice as many states as the width, keeps the best. Returns the work.
  Work trim(int longest_key);

  template <class Visit>
  void for_each_layer(Visit visit) {
    visit(current);
    for (auto& entry : waiting_) visit(entry.second);
  }

  /// The best bound of a state that was dropped for want of width.
  double best_dropped() const { return best_dropped_; }
  /// Less than was asked for, if memory required.
  int width() const { return width_; }

  SweepLayer current;

 private:
  int size() const { return waiting_states_ + count(current.states); }
  void take_earliest();

  int width_;
  std::map<Time, SweepLayer> waiting_;
  int waiting_states_ = 0;
  /// Of the current layer.
  double best_rank_ = 0;
  /// From the best rank to the worst that the last trimming kept.
  double spread_ = std::numeric_limits<double>::infinity();
  double best_dropped_ = 0;
  std::vector<int> scratch_;
};

}  // namespace slotwise::throughput
