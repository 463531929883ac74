// `closed` and `hours`: the machines' calendars, and the windows that have room in them.
#pragma once

#include <optional>
#include <vector>

#include "model/instance.hpp"
#include "model/rules/hours.hpp"

namespace slotwise {

/// When each machine is closed, before it is known for how long that matters.
class Closures {
 public:
  /// It refers to both.
  Closures(const Draft& draft, const Units& units);

  bool any() const { return !draft_.closed.empty() || !weeks_.empty(); }
  bool has_hours() const { return !weeks_.empty(); }

  /// Where the objective values ends: the instance's horizon, given a time by which every job is
  /// released and the longest changeover. A double, since it may be out of range.
  double horizon(const Instance& instance, Time released, Time changeover) const;
  /// Fills in the calendars, up to `until`.
  void add_calendars(Instance& instance, Time until) const;

 private:
  double weeks_for(const Instance& instance, int job, Time changeover) const;

  const Draft& draft_;
  const Units& units_;
  std::vector<WorkingWeek> weeks_;
  /// Each machine's index into `weeks_`, or -1 for one that has no hours.
  std::vector<int> week_indices_;
};

/// Where the job first ends in this window and calendar, which may be after the deadline.
Period first_run(const Instance& instance, const Calendar& calendar, const Window& window);

/// Moves the windows that closed time leaves no room in to the misfits. A window that has no
/// deadline to keep its job off a machine whose shifts are too short is split by machine.
void fit_windows_to_calendars(Instance& instance, bool has_hours);

}  // namespace slotwise
