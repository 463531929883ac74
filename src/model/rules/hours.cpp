#include "model/rules/hours.hpp"

#include <algorithm>
#include <cassert>
#include <cmath>

#include "model/scaling.hpp"

namespace slotwise {
namespace {

/// The day on the wall clock, counted from 1970, in which the instance's second 0 falls.
std::int64_t first_day(const Clock::Shift& shift) {
  return static_cast<std::int64_t>(std::floor(shift.add / seconds_per_day));
}

/// A time of that day, in the instance's seconds.
double on_first_day(const Clock::Shift& shift, double seconds) {
  const double since_midnight = shift.add - real(first_day(shift)) * seconds_per_day;
  return std::round((seconds - since_midnight) * 1e6) / 1e6;
}

/// 0 for Monday. The first day of 1970 was a Thursday.
unsigned weekday(std::int64_t day) { return static_cast<unsigned>((day % 7 + 10) % 7); }

}  // namespace

std::vector<double> shift_marks(const Draft& draft) {
  std::vector<double> marks;
  if (!draft.clock) return marks;
  for (const DraftHours& hours : draft.hours) {
    for (const Clock::Shift& shift : draft.clock->shifts)
      marks.insert(marks.end(), {on_first_day(shift, hours.start), on_first_day(shift, hours.end)});
  }
  return marks;
}

template <class ToTicks>
std::vector<Period> WorkingWeek::shifts_on(std::int64_t first, std::int64_t days,
                                           ToTicks to_ticks) const {
  std::vector<Period> shifts;
  for (std::int64_t day = first; day < first + days; ++day) {
    for (const DraftHours& hours : hours_) {
      if ((hours.days >> weekday(day) & 1U) == 0) continue;
      const Period shift{to_ticks(day, hours.start),
                         to_ticks(hours.end > hours.start ? day : day + 1, hours.end)};
      if (shift.end <= shift.start) continue;
      if (shifts.empty() || shifts.back().end < shift.start) shifts.push_back(shift);
      shifts.back().end = std::max(shifts.back().end, shift.end);
    }
  }
  return shifts;
}

WorkingWeek::WorkingWeek(std::vector<DraftHours> hours, const Units& units)
    : hours_(std::move(hours)), units_(&units), day_(whole_ticks(units.lengths, seconds_per_day)) {
  assert(!hours_.empty() && units.clock && !units.clock->shifts.empty());
  std::stable_sort(hours_.begin(), hours_.end(),
                   [](const DraftHours& a, const DraftHours& b) { return a.start < b.start; });
  // Of four weeks, the shifts that start in the second are whole.
  const Clock::Shift& shift = units.clock->shifts.back();
  const auto to_ticks = [&](std::int64_t day, double seconds) {
    return instant_by(shift, day, seconds);
  };
  const Time second_week = to_ticks(first_day(shift) + 7, hours_.front().start);
  for (const Period& period : shifts_on(first_day(shift), 28, to_ticks)) {
    if (period.start >= second_week && period.start < second_week + length())
      shifts_.push_back(period.end - period.start);
  }
}

Time WorkingWeek::instant_by(const Clock::Shift& shift, std::int64_t day, double seconds) const {
  return whole_ticks(units_->times, on_first_day(shift, seconds)) + (day - first_day(shift)) * day_;
}

Time WorkingWeek::instant(std::int64_t day, double seconds) const {
  const std::vector<Clock::Shift>& shifts = units_->clock->shifts;
  const double wall = real(day) * seconds_per_day + seconds;
  const auto begun = [&](const Clock::Shift& shift) { return shift.from + shift.add <= wall; };
  return instant_by(*(std::partition_point(shifts.begin() + 1, shifts.end(), begun) - 1), day,
                    seconds);
}

std::vector<Period> WorkingWeek::time_off(Time until) const {
  if (never_closes()) return {};
  // Days to spare on both sides, for night shifts and for clocks that change.
  constexpr int spare = 3;
  const double wall = units_->times.to_user(0) + units_->clock->shifts.front().add;
  const auto first = static_cast<std::int64_t>(std::floor(wall / seconds_per_day)) - spare;
  const auto to_ticks = [&](std::int64_t day, double seconds) { return instant(day, seconds); };
  std::vector<Period> off;
  Time reached = 0;
  for (const Period& shift : shifts_on(first, until / day_ + 2 * std::int64_t{spare}, to_ticks)) {
    if (shift.start >= until) break;
    if (shift.start > reached) off.push_back({reached, shift.start});
    reached = std::max(reached, shift.end);
  }
  if (reached < until) off.push_back({reached, until});
  return off;
}

double WorkingWeek::weeks_for(Time changeover, Time length, bool resumable) const {
  if (never_closes()) return real(changeover + length) / real(this->length());
  Time open = 0;
  Time too_short = 0;
  for (const Time shift : shifts_) {
    open += shift;
    if (shift < length) too_short += shift;
  }
  // A job that must fit whole passes over less than its length, and then over shorter shifts.
  const Time passed_over = resumable ? Time{0} : length + too_short;
  // One that fits no shift has a place only before the last change of the clocks.
  if (!resumable && too_short == open) return 0;
  return real(changeover + passed_over + length) / real(open);
}

}  // namespace slotwise
