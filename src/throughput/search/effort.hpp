// Counts the search's work, so that it is paced by that and not by the clock.
#pragma once

#include <cstdint>

#include "algorithm/incumbent.hpp"

namespace slotwise::throughput {

/// A unit is about a nanosecond of a native build.
using Work = std::int64_t;

class Effort {
 public:
  Effort(Incumbent& incumbent, Stop& stop) : incumbent_(incumbent), stop_(stop) {}

  /// Counts the work, and says whether the search is over.
  bool over(Work work = 0) {
    spent_ += work;
    if (incumbent_.closed() || stop_.requested_after(work / 4)) return true;
    if (spent_ < next_report_) return false;
    next_report_ = spent_ + 1'000'000;
    return incumbent_.done();
  }

  Work spent() const { return spent_; }

 private:
  Incumbent& incumbent_;
  Stop& stop_;
  Work spent_ = 0;
  Work next_report_ = 0;
};

}  // namespace slotwise::throughput
