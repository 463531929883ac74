// The time within which an instance plays, and the limits on its totals.
#pragma once

#include <span>

#include "model/instance.hpp"
#include "model/rules/closed_time.hpp"

namespace slotwise {

/// Throws an `InputError` for the job or edge with which a sum would overflow.
void require_totals_in_range(const Instance& instance);

Time last_deadline(std::span<const Window> windows);

/// For an objective that values ends: sets the horizon, and makes it every window's deadline. With
/// closed time it lies past `more_times` too, so that the calendars cover them.
void set_open_horizon(Instance& instance, const Closures& closures,
                      std::span<const double> more_times);

}  // namespace slotwise
