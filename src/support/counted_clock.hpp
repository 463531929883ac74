// A clock for measurements that must come out the same on every machine.
#pragma once

namespace slotwise {

/// While one exists, `clock_seconds` advances only by the operations that are reported to a `Stop`.
/// A time limit is then a limit on counted work.
class CountedClock {
 public:
  explicit CountedClock(double operations_per_second);
  ~CountedClock();
  CountedClock(const CountedClock&) = delete;
  CountedClock& operator=(const CountedClock&) = delete;
};

}  // namespace slotwise
