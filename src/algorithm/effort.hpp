// Counts the work of a search, or of one method's turn. Searches are paced by this and not by the
// clock, so a run that ends by itself is the same on every platform.
#pragma once

#include <cstdint>

#include "algorithm/incumbent.hpp"

namespace slotwise {

class Effort {
 public:
  explicit Effort(Incumbent& incumbent, Work allowed = INT64_MAX)
      : incumbent_(incumbent), stop_(incumbent.stop()), allowed_(allowed) {}

  /// Counts the work, looks at the clock now and then, and returns `lasts`.
  bool spend(Work work) {
    spent_ += work;
    stop_.requested_after(work / work_per_operation);
    if (spent_ >= next_report_) {
      next_report_ = spent_ + work_between_reports;
      incumbent_.report_if_due();
    }
    return lasts();
  }

  /// Before a set-up that cannot be interrupted: counts its work, unless the search is over or
  /// there is no time for it.
  bool begin(Work work) { return incumbent_.try_begin(work) && (spend(work) || !done()); }

  /// For a step that cannot be split over turns: lets this one last until the search is over.
  void run_over() { allowed_ = INT64_MAX; }

  /// The whole search is over, and not just this turn.
  bool done() const { return stop_.fired() || incumbent_.closed(); }
  bool lasts() const { return spent_ < allowed_ && !done(); }

  /// For a method that counts its own work.
  Stop& stop() { return stop_; }
  Work spent() const { return spent_; }
  Work left() const { return allowed_ - spent_; }

 private:
  static constexpr Work work_between_reports = 1'000'000;

  Incumbent& incumbent_;
  Stop& stop_;
  Work allowed_;
  Work spent_ = 0;
  Work next_report_ = 0;
};

}  // namespace slotwise
