// A method's turn, measured in work and not by the clock, so that a run can be repeated. A unit of
// work is about a nanosecond.
#pragma once

#include <cstdint>

#include "algorithm/incumbent.hpp"

namespace slotwise::completion::anytime {

using Work = std::int64_t;

/// Up to this many jobs, a schedule is copied or checked in next to no time.
inline constexpr int few_jobs = 2000;

class Effort {
 public:
  Effort(Incumbent& incumbent, Work allowed) : incumbent_(incumbent), left_(allowed) {}

  void spend(Work work) {
    left_ -= work;
    unchecked_ += work;
    if (unchecked_ < 50'000) return;
    unchecked_ = 0;
    done_ = incumbent_.done();
  }

  /// The whole search is over, and not just this turn.
  bool done() const { return done_ || incumbent_.closed(); }
  bool lasts() const { return left_ > 0 && !done(); }
  Work left() const { return left_; }

 private:
  Incumbent& incumbent_;
  Work left_;
  Work unchecked_ = 0;
  bool done_ = false;
};

}  // namespace slotwise::completion::anytime
