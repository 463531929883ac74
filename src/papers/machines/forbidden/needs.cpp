#include "papers/machines/forbidden/needs.hpp"

#include <algorithm>
#include <map>

#include "support/distinct.hpp"

namespace slotwise::machines {
namespace {

/// The first of from, …, to − 1 for which a monotone test holds, or `to`. It is mostly near `from`.
template <class Test>
int first_where(int from, int to, Test holds) {
  for (int stride = 1; from < to; stride = std::min(2 * stride, to)) {
    const int probe = from + std::min(stride - 1, (to - from) / 2);
    if (holds(probe)) {
      to = probe;
    } else {
      from = probe + 1;
    }
  }
  return from;
}

}  // namespace

Needs::Needs(const Instance& instance, std::vector<int> windows, Grid grid, Version version)
    : instance_(instance), windows_(std::move(windows)), grid_(std::move(grid)), version_(version) {
  for (const int window : windows_) {
    releases_.push_back(instance.windows[window].release);
    deadlines_.push_back(instance.windows[window].deadline);
  }
  sort_distinct(releases_);
  sort_distinct(deadlines_);
}

std::vector<Need> Needs::next_level(Stop& stop) {
  std::vector<Need> level;
  int first = 0;
  int last = 0;
  // Many stretches hold the same jobs.
  std::map<std::vector<int>, bool> known;
  const auto too_full = [&](int from, int to) {
    const auto [entry, is_new] = known.try_emplace(inside(releases_[from], deadlines_[to]));
    if (is_new || as_printed()) entry->second = exceeds(releases_[from], deadlines_[to], stop);
    return entry->second;
  };
  while (first < count(releases_) && last < count(deadlines_) && !stop.fired()) {
    // Move the end right until the jobs no longer fit, then the start while they still do not.
    const int beyond = deadlines_in_reach(releases_[first]);
    last = first_where(last, beyond, [&](int to) { return too_full(first, to); });
    if (last >= beyond) {
      ++first;
      continue;
    }
    first =
        first_where(first + 1, count(releases_), [&](int from) { return !too_full(from, last); });
    level.push_back({releases_[first - 1], deadlines_[last++], most() + 1, as_printed()});
  }
  found_.insert(found_.end(), level.begin(), level.end());
  return level;
}

int Needs::deadlines_in_reach(Time start) const {
  const Time last_start = grid_.at_or_after(start + 1) - 1;
  Time reach = start;
  for (const int index : windows_) {
    const Window& window = instance_.windows[index];
    if (window.release > last_start) continue;
    reach = std::max(reach, std::min(last_start, window.latest_start()) + window.length);
  }
  const auto beyond =
      std::upper_bound(deadlines_.begin(), deadlines_.end(), grid_.at_or_after(reach));
  return static_cast<int>(beyond - deadlines_.begin());
}

/// True only with a proof, and so never because of a stop.
bool Needs::exceeds(Time start, Time end, Stop& stop) {
  if (machines(start, end) < most() || stop.requested()) return false;
  LoadProgram lp3 = program(start, end);
  lp3.suggest(last_solution_);
  while (!lp3.fits_on(most()) && lp3.bound() <= most() && lp3.improve(stop)) {
  }
  last_solution_ = lp3.solution();
  return lp3.bound() > most();
}

int Needs::machines(Time start, Time end) const {
  const std::vector<Need> needs = needs_inside(start, end);
  return needs.empty() ? 0 : needs.back().machines;
}

std::vector<int> Needs::inside(Time start, Time end) const {
  std::vector<int> windows = windows_;
  std::erase_if(windows, [&](int i) { return !Need{start, end}.holds(instance_.windows[i]); });
  return windows;
}

std::vector<Need> Needs::needs_inside(Time start, Time end) const {
  std::vector<Need> needs = found_;
  std::erase_if(needs, [&](const Need& need) { return need.start < start || need.end > end; });
  return needs;
}

LoadProgram Needs::program(Time start, Time end) const {
  std::vector<Need> needs = needs_inside(start, end);
  // (6) is for smaller stretches only. Repaired, the row of T itself is harmless.
  std::erase_if(needs, [&](const Need& need) {
    return as_printed() && need.start == start && need.end == end;
  });
  return {instance_, inside(start, end), std::move(needs), grid_};
}

}  // namespace slotwise::machines
