#include "model/misfits.hpp"

#include <algorithm>

#include "model/rules/closed_time.hpp"
#include "model/text.hpp"

namespace slotwise {
namespace {

/// The longest job that would find room in the window, on the machine that has most.
Time most_room(const Instance& instance, Window window) {
  const auto has_room = [&](const Calendar& calendar) {
    return first_run(instance, calendar, window).end <= window.deadline;
  };
  Time fits = 0;
  for (Time too_long = window.length + 1; fits + 1 < too_long;) {
    window.length = fits + (too_long - fits) / 2;
    const bool room =
        window.machine == any_machine
            ? std::any_of(instance.calendars.begin(), instance.calendars.end(), has_room)
            : has_room(instance.calendar_of(window.machine));
    (room ? fits : too_long) = window.length;
  }
  return fits;
}

std::string why_closed_time_is_in_the_way(const Instance& instance, const Window& window,
                                          Time room) {
  const Units& units = instance.units;
  const std::string where =
      text(window.machine == any_machine ? "" : instance.on_machine(window.machine),
           values_ends(instance.objective)
               ? ""
               : " in its window " + units.during(window.release, window.deadline));
  if (room == 0) return text("There is no open time", where, ".");
  const std::string takes = text("It takes ", units.length(window.length), ", but ");
  if (instance.resumable) return text(takes, "only ", units.length(room), " is open", where, ".");
  return text(takes, "the longest shift", where, " is ", units.length(room),
              ". Set \"resumable\" to true to let jobs pause over closed time.");
}

}  // namespace

std::string why_it_fits_nowhere(const Instance& instance, int job) {
  const Units& units = instance.units;
  const auto [first, last] =
      std::equal_range(instance.misfits.begin(), instance.misfits.end(), Window{.job = job},
                       [](const Window& a, const Window& b) { return a.job < b.job; });
  if (first == last) return "It has no machine or interval that it can run in.";
  const auto roomy = std::find_if(first, last, [](const Window& w) { return w.slack() >= 0; });
  if (roomy == last) {
    if (last - first > 1) return "It is too long for each of its windows.";
    return text("It takes ", units.length(first->length), ", which does not fit in its window ",
                units.during(first->release, first->deadline), ".");
  }
  if (instance.jobs[job].height > instance.capacity && roomy->length > 0) {
    return text("Its height, ", units.height(instance.jobs[job].height),
                ", is more than the capacity, ", units.height(instance.capacity), ".");
  }
  if (const Time room = most_room(instance, *roomy); room < roomy->length)
    return why_closed_time_is_in_the_way(instance, *roomy, room);
  return text("Its cost, ", units.cost(roomy->cost), ", is more than the whole budget.");
}

}  // namespace slotwise
