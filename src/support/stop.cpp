#include "support/stop.hpp"

#include <algorithm>
#include <chrono>

#include "support/counted_clock.hpp"

namespace slotwise {
namespace {

/// 0 unless there is a `CountedClock`.
double counted_per_second = 0;
std::int64_t work_counted = 0;
/// What reading the clock counts as, so that a loop that only asks also ends.
constexpr std::int64_t operations_per_question = 10;

}  // namespace

CountedClock::CountedClock(double operations_per_second) {
  counted_per_second = operations_per_second;
  work_counted = 0;
}

CountedClock::~CountedClock() { counted_per_second = 0; }

double clock_seconds() {
  if (counted_per_second > 0) return static_cast<double>(work_counted) / counted_per_second;
  return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

Stop Stop::after_seconds(double seconds) { return after_seconds(seconds, seconds); }

Stop Stop::after_seconds(double seconds, double planned) {
  Stop stop;
  stop.allowed_ = planned;
  stop.deadline_ = clock_seconds() + seconds;
  return stop;
}

Stop Stop::after_questions(std::int64_t questions) {
  Stop stop;
  stop.questions_left_ = questions;
  stop.operations_per_check_ = 0;
  return stop;
}

Stop Stop::slice(double share) {
  Stop part = after_seconds(seconds_left() * share);
  part.parent_ = this;
  part.operations_per_check_ = operations_per_check_;
  return part;
}

bool Stop::requested() {
  work_counted += unchecked_ + operations_per_question;
  unchecked_ = 0;
  fired_ = fired_ || (parent_ != nullptr && parent_->requested()) || questions_left_-- == 0 ||
           (deadline_ < never && clock_seconds() >= deadline_);
  return fired_;
}

double Stop::seconds_left() const { return std::max(0.0, deadline_ - clock_seconds()); }

}  // namespace slotwise
