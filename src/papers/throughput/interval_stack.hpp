// Valued intervals on one machine, pushed by increasing end. Those that a new interval overlaps
// are always the top of the stack, so a binary search and one subtraction give their value.
#pragma once

#include <algorithm>
#include <vector>

#include "model/schedule.hpp"

namespace slotwise::throughput {

class IntervalStack {
 public:
  void push(const Run& run, Weight value) {
    runs_.push_back(run);
    sums_.push_back(sums_.back() + value);
  }
  void pop() {
    runs_.pop_back();
    sums_.pop_back();
  }

  const std::vector<Run>& runs() const { return runs_; }
  int size() const { return count(runs_); }

  /// How many end at or before this time. The rest overlap a new interval that starts then.
  int ended_by(Time time) const {
    const auto ended = [&](const Run& run) { return run.end <= time; };
    return static_cast<int>(std::partition_point(runs_.begin(), runs_.end(), ended) -
                            runs_.begin());
  }
  /// The value of those that end after this time.
  Weight value_after(Time time) const { return sums_.back() - sums_[ended_by(time)]; }

  /// The first end after `start` that is good enough, given that the last is, and that every end
  /// after a good one is good.
  template <class Good>
  Time first_end_after(Time start, Good good) const {
    const auto bad = [&](const Run& run) { return !good(run.end); };
    return std::partition_point(runs_.begin() + ended_by(start), runs_.end(), bad)->end;
  }

 private:
  std::vector<Run> runs_;
  std::vector<Weight> sums_{0};
};

}  // namespace slotwise::throughput
