// An allowance of work for one turn of one method. It is counted in simple operations and not by
// the clock, so that a run which ends by itself is the same on every platform.
#pragma once

#include <cstdint>

#include "algorithm/incumbent.hpp"

namespace slotwise::machines {

class Effort {
 public:
  Effort(Incumbent& incumbent, std::int64_t operations)
      : incumbent_(incumbent), left_(operations), next_check_(operations) {}

  /// False once the allowance is used up, or the search is done.
  bool spend(std::int64_t operations) {
    left_ -= operations;
    if (left_ < next_check_) {
      next_check_ = left_ - 100'000;
      if (incumbent_.done()) left_ = 0;
    }
    return left_ > 0;
  }

  std::int64_t left() const { return left_; }

 private:
  Incumbent& incumbent_;
  std::int64_t left_;
  std::int64_t next_check_;
};

}  // namespace slotwise::machines
