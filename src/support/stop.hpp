// Tells an algorithm when its time is up.
#pragma once

#include <cstdint>

namespace slotwise {

/// Seconds on a steady clock, from an arbitrary start.
double clock_seconds();

/// Ask only when there is work left: once the answer has been yes, the run counts as stopped, and
/// its guarantee is void.
class Stop {
 public:
  /// Never stops.
  Stop() = default;
  static Stop after_seconds(double seconds);
  /// `planned` is what a search should size its work by. It must not come from the clock, or a run
  /// that ends by itself could differ from one machine to the next.
  static Stop after_seconds(double seconds, double planned);
  /// Stops at the same point of a run on every machine, as tests need.
  static Stop after_questions(std::int64_t questions);

  /// Stops after this share of the time that is left, or when this one does. It refers to this one.
  Stop slice(double share);

  /// Reads the clock.
  bool requested();
  /// For inner loops: reads the clock once in many thousands of simple operations.
  bool requested_after(std::int64_t operations) {
    unchecked_ += operations;
    return fired_ || (unchecked_ >= operations_per_check_ && requested());
  }

  /// Whether `requested` has ever said yes.
  bool fired() const { return fired_; }
  /// The time planned for in all, and what is left of it: infinite where there is no limit.
  double seconds_allowed() const { return allowed_; }
  double seconds_left() const;

 private:
  static constexpr double never = __builtin_inf();

  Stop* parent_ = nullptr;
  double allowed_ = never;
  double deadline_ = never;
  /// Negative where questions are not counted.
  std::int64_t questions_left_ = -1;
  std::int64_t operations_per_check_ = 20'000;
  std::int64_t unchecked_ = 0;
  bool fired_ = false;
};

}  // namespace slotwise
