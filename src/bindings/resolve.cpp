#include "bindings/resolve.hpp"

#include <algorithm>
#include <tuple>

#include "model/build.hpp"
#include "model/id_index.hpp"
#include "model/scaling.hpp"
#include "model/text.hpp"

namespace slotwise::bindings {
namespace {

/// A run or, for a job that pauses, all its pieces together.
struct Extent {
  Time start = end_of_time;
  Time end = -end_of_time;
  Wide work = 0;

  void add(const Run& run) {
    start = std::min(start, run.start);
    end = std::max(end, run.end);
    work += run.end - run.start;
  }
};

/// The window that suits a run best, so that the verifier judges it at its most favourable.
std::optional<int> window_for(const Instance& instance, const Run& run, const Extent& extent,
                              int listed) {
  const auto merit = [&](int index) {
    const Window& window = instance.windows[index];
    const bool inside = extent.start >= window.release && extent.end <= window.deadline;
    return std::tuple(window.runs_on(run.machine), inside, extent.work == window.length,
                      window.weight, -window.cost);
  };
  const Job& job = instance.jobs[run.job];
  std::optional<int> best;
  for (int index = job.first_window; index < job.end_window(); ++index) {
    const int own = instance.windows[index].listed;
    if (listed >= 0 && own >= 0 && own != listed) continue;
    if (!best || merit(index) > merit(*best)) best = index;
  }
  return best;
}

std::string why_it_has_no_window(const Instance& instance, int job, int listed) {
  const Pin& pin = instance.jobs[job].pin;
  if (instance.jobs[job].window_count == 0) return " is scheduled, but fits nowhere.";
  return text(" cannot run in a window of index ", listed,
              pin.start || pin.machine != any_machine ? ": it is pinned elsewhere." : ".");
}

/// Leaves out the entries that name nothing in the instance, each with a problem.
Schedule schedule_of(const Instance& instance, const std::vector<Entry>& entries,
                     std::vector<std::string>& problems) {
  const bool matching = instance.objective == Objective::matching;
  IdIndex items(instance.item_count());
  for (int item = 0; item < instance.item_count(); ++item) items.add(instance.id_of(item).text);
  Schedule schedule;
  // Until their windows are found, these hold the index that the entry gives.
  std::vector<Run> runs;
  std::vector<Extent> whole(instance.resumable ? instance.jobs.size() : 0);
  for (const Entry& entry : entries) {
    const std::optional<int> item = items.find(entry.job.text);
    if (!item) {
      problems.push_back(place_of(entry.job, matching ? "Edge" : "Job") +
                         " is not in the instance.");
    } else if (matching) {
      schedule.edges.push_back(*item);
    } else {
      runs.push_back({*item, entry.window, entry.machine,
                      whole_ticks(instance.units.times, entry.start),
                      whole_ticks(instance.units.times, entry.end)});
      if (instance.resumable) whole[*item].add(runs.back());
    }
  }
  for (Run run : runs) {
    const Extent extent =
        instance.resumable ? whole[run.job] : Extent{run.start, run.end, run.end - run.start};
    if (const auto window = window_for(instance, run, extent, run.window)) {
      run.window = *window;
      schedule.runs.push_back(run);
    } else {
      problems.push_back(place_of(instance.jobs[run.job].id) +
                         why_it_has_no_window(instance, run.job, run.window));
    }
  }
  return schedule;
}

/// The finer grid of interruptions that a preemptive result says that it was made on.
std::optional<double> stated_step(const Draft& draft, const Json& result) {
  const Json* const json = draft.preemptive ? member(result, "step") : nullptr;
  if (json == nullptr) return std::nullopt;
  const double step = number_in(*json).value_or(0);
  if (step < 1e-6) Place{}.refuse("step", *json, "Use a time above 0, or leave it out.");
  return step;
}

}  // namespace

Resolved resolve(const Draft& draft, const Json& result) {
  const std::vector<Entry> entries = read_entries(result, draft, "The result");
  std::vector<double> times;
  times.reserve(2 * entries.size() + 1);
  for (const Entry& entry : entries) times.insert(times.end(), {entry.start, entry.end});
  const std::optional<double> step = stated_step(draft, result);
  if (step) times.push_back(*step);

  Resolved resolved{.instance = build(draft, times)};
  Instance& instance = resolved.instance;
  if (step) {
    instance.preemption_step =
        gcd(instance.preemption_step, Time{whole_ticks(instance.units.lengths, *step)});
  }
  std::vector<std::string> problems;
  resolved.schedule = schedule_of(instance, entries, problems);
  resolved.verdict = verify(instance, resolved.schedule);
  resolved.verdict.problems.insert(resolved.verdict.problems.begin(), problems.begin(),
                                   problems.end());
  return resolved;
}

}  // namespace slotwise::bindings
