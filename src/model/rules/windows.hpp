// For the rules that are expressed by narrowing the jobs' windows.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "model/instance.hpp"

namespace slotwise {

/// A window as it was given, in ticks. Where the objective values ends, its job fills it.
Window window_in_ticks(const Instance& instance, const DraftWindow& draft, int job);

/// Puts in each window's place those that `narrow` adds to the list. One for which it adds none
/// becomes a misfit.
void replace_windows(Instance& instance,
                     const std::function<void(const Window&, std::vector<Window>&)>& narrow);

/// Adds the window with the deadline that it has in each calendar, if it has one there: once for
/// each machine, unless all calendars agree.
void keep_by_calendar(const Instance& instance, Window window,
                      const std::function<std::optional<Time>(const Calendar&)>& deadline_in,
                      std::vector<Window>& kept);

}  // namespace slotwise
