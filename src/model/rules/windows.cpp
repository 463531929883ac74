#include "model/rules/windows.hpp"

#include <algorithm>

#include "model/errors.hpp"
#include "model/limits.hpp"
#include "model/scaling.hpp"
#include "model/text.hpp"

namespace slotwise {

Window window_in_ticks(const Instance& instance, const DraftWindow& draft, int job) {
  const Units& units = instance.units;
  Window window{.job = job,
                .machine = instance.machines == 1 ? any_machine : draft.machine,
                .listed = draft.listed,
                .release = whole_ticks(units.times, draft.release),
                .weight = whole_ticks(units.weights, draft.weight),
                .cost = whole_ticks(units.costs, draft.cost)};
  if (draft.deadline) window.deadline = whole_ticks(units.times, *draft.deadline);
  window.length = draft.length ? Time{whole_ticks(units.lengths, *draft.length)}
                               : window.deadline - window.release;
  if (window.length < 0) {
    throw InputError(text(place_of(instance.jobs[job].id), ": \"deadline\" is ",
                          units.time(window.deadline), ", which is before its release, ",
                          units.time(window.release), ". Correct one of the two."),
                     job, "deadline");
  }
  if (!values_ends(instance.objective)) return window;
  if (draft.deadline) window.due = window.deadline;
  window.deadline = window.release + window.length;
  return window;
}

void replace_windows(Instance& instance,
                     const std::function<void(const Window&, std::vector<Window>&)>& narrow) {
  std::vector<Window> kept;
  kept.reserve(instance.windows.size());
  const int old_misfits = count(instance.misfits);
  for (int job = 0; job < count(instance.jobs); ++job) {
    const int first = count(kept);
    for (const Window& window : instance.windows_of(job)) {
      const int before = count(kept);
      narrow(window, kept);
      if (count(kept) == before) instance.misfits.push_back(window);
    }
    if (count(kept) > limits::windows) {
      throw InputError(text(place_of(instance.jobs[job].id), ": with it, the jobs have more than ",
                            limits::windows, " windows, counting one for each machine whose hours ",
                            "differ. That is the limit: split the instance."),
                       job, "windows");
    }
    instance.jobs[job].first_window = first;
    instance.jobs[job].window_count = count(kept) - first;
  }
  instance.windows = std::move(kept);
  std::inplace_merge(instance.misfits.begin(), instance.misfits.begin() + old_misfits,
                     instance.misfits.end(),
                     [](const Window& a, const Window& b) { return a.job < b.job; });
}

void keep_by_calendar(const Instance& instance, Window window,
                      const std::function<std::optional<Time>(const Calendar&)>& deadline_in,
                      std::vector<Window>& kept) {
  const auto keep = [&](std::optional<Time> deadline) {
    if (!deadline) return;
    kept.push_back(window);
    kept.back().deadline = *deadline;
  };
  if (window.machine != any_machine) return keep(deadline_in(instance.calendar_of(window.machine)));
  std::vector<std::optional<Time>> deadlines;
  deadlines.reserve(instance.calendars.size());
  for (const Calendar& calendar : instance.calendars) deadlines.push_back(deadline_in(calendar));
  if (std::count(deadlines.begin(), deadlines.end(), deadlines[0]) == count(deadlines))
    return keep(deadlines[0]);
  for (window.machine = 0; window.machine < instance.machines; ++window.machine)
    keep(deadlines[instance.calendar_indices[window.machine]]);
}

}  // namespace slotwise
