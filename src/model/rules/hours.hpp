// Working hours, which repeat each week by the wall clock, as periods of ticks.
#pragma once

#include <vector>

#include "model/calendar.hpp"
#include "model/draft.hpp"
#include "model/units.hpp"

namespace slotwise {

inline constexpr double seconds_per_day = 86'400;

/// With a day's length, these instants make every start and end of a shift a whole tick.
std::vector<double> shift_marks(const Draft& draft);

/// The shifts of one machine.
class WorkingWeek {
 public:
  /// `hours` is not empty, and `units` has a clock.
  WorkingWeek(std::vector<DraftHours> hours, const Units& units);

  Time length() const { return 7 * day_; }
  /// The periods of [0, until) that lie outside the shifts, in order.
  std::vector<Period> time_off(Time until) const;
  /// Once the clocks have changed for the last time, a job that has to wait for its changeover and
  /// for a shift with room passes at most this many weeks' worth of open time.
  double weeks_for(Time changeover, Time length, bool resumable) const;
  bool never_closes() const { return shifts_.empty(); }

 private:
  /// A time of day on a day that is counted from 1970.
  Time instant(std::int64_t day, double seconds) const;
  Time instant_by(const Clock::Shift& shift, std::int64_t day, double seconds) const;
  /// The shifts that start on these days, in order and joined where they touch.
  template <class ToTicks>
  std::vector<Period> shifts_on(std::int64_t first_day, std::int64_t days, ToTicks to_ticks) const;

  std::vector<DraftHours> hours_;
  const Units* units_;
  Time day_;
  /// The lengths of one week's shifts; none where they join up to the whole week.
  std::vector<Time> shifts_;
};

}  // namespace slotwise
