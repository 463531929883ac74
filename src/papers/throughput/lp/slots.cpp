#include "papers/throughput/lp/slots.hpp"

#include <algorithm>
#include <map>
#include <span>

#include "algorithm/lanes.hpp"
#include "algorithm/machine_windows.hpp"
#include "algorithm/window_lists.hpp"
#include "support/order.hpp"

namespace slotwise::throughput {
namespace {

constexpr double most_intervals = 1e6;
constexpr int most_rows = 40'000;
/// Each run of a big-slack job is tried against some n colours.
constexpr double most_colouring_steps = 1e8;

/// Disjoint stretches of one machine, from start to end.
using Taken = std::map<Time, Time>;

/// The first n starts in the window that are free and clear of each other, if it has that many.
std::vector<Time> take_starts(const Window& window, int n, Taken& taken) {
  std::vector<Time> starts;
  Time start = window.release;
  auto next = taken.upper_bound(start);
  if (next != taken.begin()) start = std::max(start, std::prev(next)->second);
  while (count(starts) < n && start <= window.latest_start()) {
    if (next != taken.end() && next->first < start + window.length) {
      start = next++->second;
    } else {
      starts.push_back(std::exchange(start, start + window.length));
    }
  }
  if (count(starts) < n) return {};
  auto stretch = taken.end();
  for (const Time each : starts) {
    if (stretch == taken.end() || stretch->second != each)
      stretch = taken.emplace(each, each).first;
    stretch->second += window.length;
  }
  return starts;
}

/// Shortest first, so that the jobs before one cannot fill its window. In the rare case that they
/// leave it in too many pieces, the job stays with those of small slack.
bool spread_big_slack(const Instance& instance, Slots& slots) {
  const int n = count(instance.jobs);
  std::vector<int> wide = all_windows(instance);
  std::erase_if(wide, [&](int index) {
    const Window& window = instance.windows[index];
    return window.length == 0 || window.deadline - window.release < Wide{n} * n * window.length;
  });
  std::map<int, Taken> taken;
  for (const int index : sorted_by(wide, [&](int i) { return instance.windows[i].length; })) {
    const Window& window = instance.windows[index];
    if (slots.big_slack[window.job]) continue;
    if (real(count(slots.spread) + n) * n > most_colouring_steps) return false;
    const int machine = first_machine(window);
    for (const Time start : take_starts(window, n, taken[machine])) {
      slots.spread.push_back({run_at(instance, index, machine, start), 1.0 / n});
      slots.big_slack[window.job] = true;
    }
  }
  return true;
}

/// Every release is a divider, and no slot is longer than a job that can start strictly inside it.
/// Gives up after `most` of them.
std::vector<Time> dividers_for(const Instance& instance, const std::vector<int>& by_release,
                               int most) {
  std::vector<Time> dividers;
  MinHeap<std::pair<Time, int>> shortest;
  for (int seen = 0; count(dividers) <= most;) {
    Time next = seen < count(by_release) ? instance.windows[by_release[seen]].release : -1;
    while (!shortest.empty() &&
           instance.windows[shortest.top().second].latest_start() <= dividers.back())
      shortest.pop();
    if (!shortest.empty() && (next < 0 || dividers.back() + shortest.top().first < next))
      next = dividers.back() + shortest.top().first;
    if (next < 0) break;
    dividers.push_back(next);
    for (; seen < count(by_release) && instance.windows[by_release[seen]].release == next; ++seen) {
      const Time length = instance.windows[by_release[seen]].length;
      if (length > 0) shortest.emplace(length, by_release[seen]);
    }
  }
  return dividers;
}

std::span<const Time> starts_of(const Window& window, const std::vector<Time>& dividers) {
  const auto first = std::lower_bound(dividers.begin(), dividers.end(), window.release);
  const auto end = std::upper_bound(first, dividers.end(),
                                    window.length == 0 ? window.release : window.latest_start());
  return std::span(dividers).subspan(first - dividers.begin(), end - first);
}

}  // namespace

std::optional<Slots> cut_into_slots(const Instance& instance) {
  Slots slots{.big_slack = std::vector<bool>(instance.jobs.size())};
  int rows = count(instance.jobs);
  if (rows > most_rows || count(instance.windows) > most_intervals ||
      !spread_big_slack(instance, slots))
    return std::nullopt;
  MachineWindows windows(instance, sorted_by_release(instance, all_windows(instance)));
  const int lanes = lane_count(instance);
  double intervals = 0;
  for (int machine = 0; machine < lanes; ++machine) {
    Slots::Lane lane{machine, windows.on(machine, slots.big_slack)};
    lane.dividers = dividers_for(instance, lane.windows, most_rows - rows);
    rows += count(lane.dividers);
    for (const int index : lane.windows)
      intervals += count(starts_of(instance.windows[index], lane.dividers));
    if (rows > most_rows || intervals > most_intervals) return std::nullopt;
    slots.lanes.push_back(std::move(lane));
  }
  return slots;
}

std::vector<Run> slot_intervals(const Instance& instance, const Slots& slots,
                                const std::vector<bool>& placed) {
  std::vector<Run> intervals;
  for (const Slots::Lane& lane : slots.lanes) {
    for (const int index : lane.windows) {
      if (placed[instance.windows[index].job]) continue;
      for (const Time start : starts_of(instance.windows[index], lane.dividers))
        intervals.push_back(run_at(instance, index, lane.machine, start));
    }
  }
  return intervals;
}

}  // namespace slotwise::throughput
