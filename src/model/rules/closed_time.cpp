#include "model/rules/closed_time.hpp"

#include <algorithm>
#include <cmath>
#include <map>

#include "model/errors.hpp"
#include "model/rules/windows.hpp"
#include "model/scaling.hpp"
#include "model/text.hpp"

namespace slotwise {
namespace {

/// Over all calendars, counting one for each day of a calendar that has hours.
constexpr double most_periods = 5e6;

std::vector<Period> closed_periods(const Draft& draft, const Units& units,
                                   const std::vector<int>& entries) {
  std::vector<Period> periods;
  periods.reserve(entries.size());
  for (const int entry : entries) {
    periods.push_back({whole_ticks(units.times, draft.closed[entry].start),
                       whole_ticks(units.times, draft.closed[entry].end)});
  }
  return periods;
}

/// The positions of each machine's own entries and, last, of those for all machines.
template <class Entry>
std::vector<std::vector<int>> by_machine(const std::vector<Entry>& entries, int machines) {
  std::vector<std::vector<int>> lists(machines + 1);
  for (int entry = 0; entry < count(entries); ++entry) {
    const int machine = entries[entry].machine;
    lists[machine == any_machine ? machines : machine].push_back(entry);
  }
  return lists;
}

/// The time by which the job must end to find room in this calendar; nothing where it finds none.
std::optional<Time> deadline_in(const Instance& instance, const Calendar& calendar,
                                const Window& window, bool endless_hours) {
  if (first_run(instance, calendar, window).end > window.deadline) return std::nullopt;
  if (!endless_hours || instance.resumable) return window.deadline;
  // A shift can be longer than usual on the night when the clocks go back.
  const Time last_end = calendar.latest_fit(window.deadline, window.length) + window.length;
  const Time week = 7 * whole_ticks(instance.units.lengths, seconds_per_day);
  return last_end + week >= window.deadline ? window.deadline : last_end;
}

}  // namespace

Closures::Closures(const Draft& draft, const Units& units)
    : draft_(draft), units_(units), week_indices_(draft.machines, -1) {
  if (draft.hours.empty()) return;
  const std::vector<std::vector<int>> entries = by_machine(draft.hours, draft.machines);
  const auto add_week = [&](const std::vector<int>& own) {
    if (own.empty()) return -1;
    std::vector<DraftHours> hours;
    hours.reserve(own.size());
    for (const int entry : own) hours.push_back(draft.hours[entry]);
    weeks_.emplace_back(std::move(hours), units);
    return count(weeks_) - 1;
  };
  std::optional<int> common;
  for (int machine = 0; machine < draft.machines; ++machine) {
    if (entries[machine].empty() && !common) common = add_week(entries.back());
    week_indices_[machine] = entries[machine].empty() ? *common : add_week(entries[machine]);
  }
}

double Closures::weeks_for(const Instance& instance, int job, Time changeover) const {
  double most = 0;
  for (const Window& window : instance.windows_of(job)) {
    most = std::max(most, real(changeover + window.length) / real(weeks_.front().length()));
    for (int week = 0; week < count(weeks_); ++week) {
      if (window.machine != any_machine && week != week_indices_[window.machine]) continue;
      most = std::max(most, weeks_[week].weeks_for(changeover, window.length, instance.resumable));
    }
  }
  return most;
}

// The last job ends a chain, in which each job waits only for the one before it and for open time.
// Where the chain passes to a machine with other hours, it loses less than a week more.
double Closures::horizon(const Instance& instance, Time released, Time changeover) const {
  double work = 0;
  double settled = real(released);
  if (has_hours()) {
    const bool mixed = std::any_of(week_indices_.begin(), week_indices_.end(),
                                   [&](int week) { return week != week_indices_.front(); });
    double weeks = 2;
    for (int job = 0; job < count(instance.jobs); ++job) {
      weeks += weeks_for(instance, job, changeover);
      if (mixed && !instance.jobs[job].after.empty()) ++weeks;
    }
    work = std::ceil(weeks) * real(weeks_.front().length());
    const double changed = units_.clock->shifts.back().from;
    if (units_.clock->shifts.size() > 1)
      settled = std::max(settled, std::ceil(units_.times.to_ticks(changed + 8 * seconds_per_day)));
  } else {
    for (int job = 0; job < count(instance.jobs); ++job) {
      Time longest = 0;
      for (const Window& window : instance.windows_of(job))
        longest = std::max(longest, window.length);
      work += real(changeover + longest);
    }
  }
  std::vector<DraftClosed> closed = draft_.closed;
  std::stable_sort(closed.begin(), closed.end(),
                   [](const DraftClosed& a, const DraftClosed& b) { return a.start < b.start; });
  for (const DraftClosed& period : closed) {
    if (real(whole_ticks(units_.times, period.start)) >= settled + work) break;
    settled = std::max(settled, real(whole_ticks(units_.times, period.end)));
  }
  return settled + work;
}

void Closures::add_calendars(Instance& instance, Time until) const {
  const std::vector<std::vector<int>> entries = by_machine(draft_.closed, draft_.machines);
  const std::vector<Period> common = closed_periods(draft_, units_, entries.back());
  const double days = has_hours() ? 7 * real(until) / real(weeks_.front().length()) : 0;
  double periods_in_all = 0;
  const auto add_calendar = [&](int machine) {
    const int week = week_indices_[machine];
    periods_in_all += count(common) + (week < 0 ? 0 : days);
    if (periods_in_all > most_periods) {
      throw InputError(text("The machines have more than ", most_periods, " shifts up to ",
                            units_.time(until), ", which is the limit. Plan a shorter time."),
                       -1, has_hours() ? "hours" : "closed");
    }
    std::vector<Period> periods = week < 0 ? std::vector<Period>{} : weeks_[week].time_off(until);
    const std::vector<Period> own = closed_periods(draft_, units_, entries[machine]);
    periods.insert(periods.end(), common.begin(), common.end());
    periods.insert(periods.end(), own.begin(), own.end());
    if (!values_ends(instance.objective)) {
      for (Period& period : periods) period.end = std::min(period.end, until);
    }
    Calendar calendar(std::move(periods));
    const auto same = std::find(instance.calendars.begin(), instance.calendars.end(), calendar);
    if (same != instance.calendars.end())
      return static_cast<int>(same - instance.calendars.begin());
    instance.calendars.push_back(std::move(calendar));
    return count(instance.calendars) - 1;
  };
  instance.calendars.clear();
  // For the machines that have no closed time of their own, by their week.
  std::map<int, int> shared;
  for (int machine = 0; machine < draft_.machines; ++machine) {
    const int week = week_indices_[machine];
    const bool own = !entries[machine].empty();
    if (!own && !shared.contains(week)) shared[week] = add_calendar(machine);
    instance.calendar_indices.push_back(own ? add_calendar(machine) : shared[week]);
  }
  if (instance.calendars.size() == 1) instance.calendar_indices.clear();
}

Period first_run(const Instance& instance, const Calendar& calendar, const Window& window) {
  if (window.length == 0) return {window.release, window.release};
  if (!instance.resumable) {
    const Time start = calendar.earliest_fit(window.release, window.length);
    return {start, start + window.length};
  }
  const Time open = calendar.open_before(window.release);
  return {calendar.start_after_work(open), calendar.end_of_work(open + window.length)};
}

void fit_windows_to_calendars(Instance& instance, bool has_hours) {
  const bool endless_hours = has_hours && values_ends(instance.objective);
  replace_windows(instance, [&](const Window& window, std::vector<Window>& kept) {
    if (window.length == 0 || instance.jobs[window.job].pin.start) return kept.push_back(window);
    const auto deadline = [&](const Calendar& calendar) {
      return deadline_in(instance, calendar, window, endless_hours);
    };
    const auto has_room = [&](const Calendar& calendar) { return deadline(calendar).has_value(); };
    if (window.machine != any_machine || endless_hours) {
      keep_by_calendar(instance, window, deadline, kept);
    } else if (std::any_of(instance.calendars.begin(), instance.calendars.end(), has_room)) {
      kept.push_back(window);
    }
  });
}

}  // namespace slotwise
