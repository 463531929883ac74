#include "model/rules/pins.hpp"

#include <algorithm>
#include <queue>
#include <tuple>

#include "model/errors.hpp"
#include "model/rules/closed_time.hpp"
#include "model/rules/windows.hpp"
#include "model/text.hpp"

namespace slotwise {
namespace {

[[noreturn]] void refuse_pin(const Instance& instance, int job, const std::string& why) {
  const Pin& pin = instance.jobs[job].pin;
  throw InputError(
      text(place_of(instance.jobs[job].id), ": its \"pin\" puts it",
           pin.machine == any_machine ? "" : " on " + instance.machine_name(pin.machine),
           pin.start ? " at " + instance.units.time(*pin.start) : "", ", ", why),
      job, "pin");
}

[[noreturn]] void refuse_start(const Instance& instance, const std::vector<Window>& windows) {
  const Window& window = windows.front();
  const Units& units = instance.units;
  const Time start = *instance.jobs[window.job].pin.start;
  if (windows.size() > 1)
    refuse_pin(instance, window.job, "which is in none of its windows. Move the pin, or add one.");
  if (start < window.release) {
    refuse_pin(instance, window.job,
               text("before its release at ", units.time(window.release),
                    ". Move the pin, or release the job sooner."));
  }
  refuse_pin(
      instance, window.job,
      text("so that it ends at ", units.time(start + window.length), ", after its deadline at ",
           units.time(window.deadline), ". Move the pin, or the deadline."));
}

[[noreturn]] void refuse_closed(const Instance& instance, const Window& window) {
  const Units& units = instance.units;
  if (window.machine == any_machine && instance.calendars.size() > 1) {
    refuse_pin(instance, window.job,
               "but no machine is open for it from then on. Move the pin, or change the hours.");
  }
  const int machine = std::max(window.machine, 0);
  const Calendar& calendar = instance.calendar_of(machine);
  const Period closed = calendar.closed()[calendar.next_closed(window.release)];
  const std::string closure =
      text(window.machine == any_machine ? "work stops " : "that machine is closed ",
           units.during(closed.start, closed.end));
  if (closed.start <= window.release)
    refuse_pin(instance, window.job, text("but ", closure, ". Move the pin to open time."));
  if (!instance.resumable) {
    refuse_pin(instance, window.job,
               text("but it takes ", units.length(window.length), ", and ", closure,
                    ". Move the pin, or set \"resumable\" to true to let it pause."));
  }
  refuse_pin(instance, window.job,
             text("so that with its pauses it ends after its deadline at ",
                  units.time(window.deadline), ". Move the pin, or the deadline."));
}

/// The time that a pinned job takes on the one machine that is left to it, in its shortest window.
struct Hold {
  int machine;
  Time start;
  Time end;
  int job;
};

std::vector<Hold> holds_of(const Instance& instance) {
  std::vector<Hold> holds;
  for (int job = 0; job < count(instance.jobs); ++job) {
    const std::span<const Window> windows = instance.windows_of(job);
    if (!instance.jobs[job].pin.start || windows.empty()) continue;
    Hold hold{instance.machines == 1 ? 0 : windows[0].machine, windows[0].release, end_of_time,
              job};
    for (const Window& window : windows) {
      if (window.machine != windows[0].machine) hold.machine = any_machine;
      hold.end = std::min(hold.end, window.deadline);
    }
    if (hold.machine != any_machine && hold.end > hold.start) holds.push_back(hold);
  }
  std::sort(holds.begin(), holds.end(), [](const Hold& a, const Hold& b) {
    return std::tie(a.machine, a.start, a.job) < std::tie(b.machine, b.start, b.job);
  });
  return holds;
}

/// Without the triangle inequality, jobs in between can be quicker than the changeover itself. With
/// none shorter than `shortest`, they take at least this long.
Time least_gap(const Changeovers& changeovers, int from, int to, Time shortest) {
  Time out = end_of_time;
  Time in = end_of_time;
  Time by_one = end_of_time;
  for (int kind = 0; kind < changeovers.kinds; ++kind) {
    out = std::min(out, changeovers.between(from, kind));
    in = std::min(in, changeovers.between(kind, to));
    by_one = std::min(by_one, changeovers.between(from, kind) + changeovers.between(kind, to));
  }
  return std::min({changeovers.between(from, to), by_one + shortest, out + in + 2 * shortest});
}

Time shortest_length(const Instance& instance) {
  Time shortest = end_of_time;
  for (const Window& window : instance.windows) {
    if (window.length > 0) shortest = std::min(shortest, window.length);
  }
  return shortest;
}

void require_changeover(const Instance& instance, const Hold& before, const Hold& hold,
                        Time shortest) {
  const int from = instance.jobs[before.job].kind;
  const int to = instance.jobs[hold.job].kind;
  if (hold.start - before.end >= least_gap(instance.changeovers, from, to, shortest)) return;
  refuse_pin(instance, hold.job,
             text("but ", instance.name(before.job), " is pinned there until ",
                  instance.units.time(before.end), ", and the changeover takes ",
                  instance.units.length(instance.changeovers.between(from, to)),
                  ". Move one of the two pins."));
}

}  // namespace

void narrow_to_pin(const Instance& instance, int job, std::vector<Window>& windows) {
  const Pin& pin = instance.jobs[job].pin;
  if (pin.machine != any_machine) {
    std::erase_if(windows, [&](const Window& window) { return !window.runs_on(pin.machine); });
    if (windows.empty())
      refuse_pin(instance, job,
                 "where it cannot run. Pin it to a machine that it has a length on.");
    for (Window& window : windows)
      window.machine = instance.machines > 1 ? pin.machine : any_machine;
  }
  if (!pin.start || windows.empty()) return;
  const bool endless = values_ends(instance.objective);
  const auto outside = [&](const Window& window) {
    return *pin.start < window.release || (!endless && *pin.start > window.latest_start());
  };
  if (std::all_of(windows.begin(), windows.end(), outside)) refuse_start(instance, windows);
  std::erase_if(windows, outside);
  for (Window& window : windows) {
    window.release = *pin.start;
    if (endless) window.deadline = window.release + window.length;
  }
}

void close_pinned_windows(Instance& instance) {
  std::vector<Window> tried;
  for (int job = 0; job < count(instance.jobs); ++job) {
    if (instance.jobs[job].pin.start && instance.jobs[job].window_count > 0)
      tried.push_back(instance.windows_of(job).front());
  }
  if (tried.empty()) return;
  replace_windows(instance, [&](const Window& window, std::vector<Window>& kept) {
    if (!instance.jobs[window.job].pin.start) return kept.push_back(window);
    const auto end_in = [&](const Calendar& calendar) {
      const Period run = first_run(instance, calendar, window);
      const bool holds = run.start == window.release && run.end <= window.deadline;
      return holds ? std::optional(run.end) : std::nullopt;
    };
    keep_by_calendar(instance, window, end_in, kept);
  });
  for (const Window& window : tried) {
    if (instance.jobs[window.job].window_count == 0) refuse_closed(instance, window);
  }
}

void refuse_colliding_pins(const Instance& instance) {
  if (instance.objective == Objective::machines) return;
  const std::vector<Hold> holds = holds_of(instance);
  if (holds.size() < 2) return;
  const Time shortest = shortest_length(instance);
  using Ending = std::pair<Time, int>;
  std::priority_queue<Ending, std::vector<Ending>, std::greater<>> running;
  Height load = 0;
  for (int next = 0; next < count(holds); ++next) {
    const Hold& hold = holds[next];
    const bool follows = next > 0 && holds[next - 1].machine == hold.machine;
    for (; !running.empty() && (!follows || running.top().first <= hold.start); running.pop())
      load -= instance.jobs[holds[running.top().second].job].height;
    load += instance.jobs[hold.job].height;
    if (load > instance.capacity && !running.empty()) {
      const Hold& rival = holds[running.top().second];
      refuse_pin(instance, hold.job,
                 text("but ", instance.name(rival.job), " is pinned there ",
                      instance.units.during(rival.start, rival.end),
                      running.size() > 1 ? ", with others that fill the capacity" : "",
                      ". Move one of the two pins."));
    }
    if (follows && instance.changeovers.any())
      require_changeover(instance, holds[next - 1], hold, shortest);
    running.emplace(hold.end, next);
  }
}

}  // namespace slotwise
