// All that an on-line algorithm may know of the jobs: those released so far.
#pragma once

#include <vector>

#include "model/instance.hpp"
#include "papers/completion/online/batch.hpp"

namespace slotwise::completion {

class Arrivals {
 public:
  explicit Arrivals(const Instance& instance);

  /// Learns of the jobs released by `now`, on any machine. Returns the windows of length 0 of those
  /// that have one; the others join the waiting jobs.
  std::vector<int> advance(Time now);
  void remove(const std::vector<Offer>& picked);

  const std::vector<int>& waiting() const { return waiting_; }
  bool finished() const { return waiting_.empty() && known_ == count(order_); }

  /// The greatest common divisor of the releases and lengths so far. The instance's own tick
  /// depends on jobs yet to come, so decisions are made in this unit.
  Time step() const { return step_; }
  /// The waiting jobs that could meet the deadline, in steps.
  Batch batch(Time deadline) const;

 private:
  const Instance& instance_;
  std::vector<Time> releases_;
  std::vector<int> order_;
  int known_ = 0;
  std::vector<int> waiting_;
  Time step_ = 0;
};

}  // namespace slotwise::completion
