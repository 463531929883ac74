// Words seconds as dates, clock times and durations, for an instance that was written in those.
#pragma once

#include <string>
#include <vector>

namespace slotwise {

/// The instance's own numbers are seconds from its earliest release.
struct Clock {
  /// From `from` on, the wall clock shows a time's seconds plus `add`, counted from 1970 for dates
  /// and from midnight otherwise. There are several where the clocks change.
  struct Shift {
    double from = 0;
    double add = 0;
  };

  bool dates = false;
  std::vector<Shift> shifts;

  /// "2026-03-13 20:00", or "20:00" without dates.
  std::string time(double seconds) const;
  /// "1h 30m".
  static std::string duration(double seconds);
};

}  // namespace slotwise
