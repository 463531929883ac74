#include "search/bounds/changeover_bounds.hpp"

#include <algorithm>

namespace slotwise::bounds {
namespace {

/// The least changeover into each kind from another that has jobs, or `end_of_time`.
std::vector<Time> least_entries(const Changeovers& changeovers, const std::vector<int>& jobs) {
  std::vector<Time> least(changeovers.kinds, end_of_time);
  for (int from = 0; from < changeovers.kinds; ++from) {
    for (int to = 0; to < changeovers.kinds && jobs[from] > 0; ++to) {
      if (to != from) least[to] = std::min(least[to], changeovers.between(from, to));
    }
  }
  return least;
}

}  // namespace

ChangeoverBounds::ChangeoverBounds(const Instance& instance)
    : instance_(instance), jobs_(instance.changeovers.kinds) {
  const Changeovers& changeovers = instance.changeovers;
  if (!changeovers.any()) return;
  std::vector<bool> always_takes_time(changeovers.kinds);
  Time first_end = end_of_time;
  for (int job = 0; job < count(instance.jobs); ++job) {
    const int kind = instance.jobs[job].kind;
    int lasting = 0;
    for (const Window& window : instance.windows_of(job)) {
      if (window.length == 0) continue;
      ++lasting;
      const Time start = std::max(window.release, changeovers.first_start(kind));
      first_end = std::min(first_end, start + window.length);
    }
    if (lasting > 0) ++jobs_[kind];
    if (lasting > 0 && lasting == instance.jobs[job].window_count) always_takes_time[kind] = true;
  }

  const std::vector<Time> entries = least_entries(changeovers, jobs_);
  std::vector<Time> extras;
  for (int kind = 0; kind < changeovers.kinds; ++kind) {
    const Time again = jobs_[kind] > 1 ? changeovers.between(kind, kind) : end_of_time;
    const Time least = std::min(entries[kind], again);
    const Time lead = jobs_[kind] > 0 && least < end_of_time ? least : 0;
    leads_.push_back(lead);
    first_starts_.push_back(std::min(changeovers.first_start(kind), first_end + lead));
    longest_lead_ = std::max(longest_lead_, lead);
    if (!always_takes_time[kind] || entries[kind] == end_of_time) continue;
    extras.push_back(entries[kind] - lead);
    longest_entry_ = std::max(longest_entry_, entries[kind]);
  }
  longest_entry_ = std::max(longest_entry_, longest_lead_);
  std::sort(extras.begin(), extras.end());
  for (int i = 0; i < count(extras) - instance.machines; ++i) entering_kinds_ += extras[i];
}

}  // namespace slotwise::bounds
