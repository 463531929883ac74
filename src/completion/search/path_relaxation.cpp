#include "completion/search/path_relaxation.hpp"

#include <algorithm>
#include <cmath>

namespace slotwise::completion::anytime {

PathRelaxation::PathRelaxation(const Shop& shop, std::span<const Placement> placements)
    : shop_(shop), placement_count_(count(placements)) {
  for (int from = 0, to = 0; from < count(placements); from = to) {
    while (to < count(placements) && placements[to].track == placements[from].track) ++to;
    add_track(placements, from, to);
  }
  best_.resize(tracks_.back().end_node);
  trail_.resize(arcs_.size() + 1);
  cost_before_.resize(arcs_.size());
  track_cost_.resize(tracks_.size());
}

// A node for each start, and a last one for all that no job can follow.
void PathRelaxation::add_track(std::span<const Placement> placements, int from, int to) {
  std::vector<Time> starts;
  for (int at = from; at < to; ++at) starts.push_back(placements[at].start);
  if (shop_.common_release) std::sort(starts.begin(), starts.end());
  starts.erase(std::unique(starts.begin(), starts.end()), starts.end());
  const int first = tracks_.back().end_node;
  const int last = first + count(starts);
  const auto node = [&](Time time) {
    const auto found = std::lower_bound(starts.begin(), starts.end(), time);
    const bool waits = found == starts.end() || *found != time;
    return waits && shop_.common_release ? last : first + static_cast<int>(found - starts.begin());
  };

  bool timeless = false;
  for (int at = from, reached = first; at < to; ++at) {
    const Window& window = shop_.windows[placements[at].window];
    const Time end = placements[at].start + window.length;
    timeless = window.length == 0;
    const int tail = timeless ? first : node(placements[at].start);
    if (!shop_.common_release && tail > reached) {
      arcs_.push_back({reached, tail, idle, -1, 0});
      reached = tail;
    }
    arcs_.push_back({tail, timeless ? last : node(end), window.job, at, real(window.weight * end)});
  }
  tracks_.push_back({count(arcs_), last + 1, shop_.unrelated || timeless ? 1 : shop_.machines});
}

inline bool PathRelaxation::Labels::offer(const Label& label) {
  if (label.cost >= second.cost) return false;
  if (label.cost < first.cost) {
    if (label.job != first.job) second = first;
    first = label;
    return true;
  }
  if (label.job == first.job) return false;
  second = label;
  return true;
}

inline double PathRelaxation::extend(const Arc& arc, int from, int to, const double* rewards) {
  if (arc.job == idle) {
    best_[to].offer(best_[from].first);
    best_[to].offer(best_[from].second);
    return 0;
  }
  const Label& before = best_[from].before(arc.job);
  if (best_[to].offer({before.cost + (arc.cost - rewards[arc.job]), arc.job, trail_size_})) {
    trail_[trail_size_++] = {static_cast<int>(&arc - arcs_.data()), before.trail};
  }
  return before.cost;
}

double PathRelaxation::solve(std::span<const double> rewards, std::span<double> slope) {
  double bound = 0;
  double size = 0;
  for (int job = 0; job < shop_.jobs; ++job) {
    bound += rewards[job];
    size += std::abs(rewards[job]);
    slope[job] = 1;
  }
  std::fill(best_.begin(), best_.end(), Labels{});
  taken_.clear();
  for (int index = 1; index < count(tracks_); ++index) {
    const Track& track = tracks_[index];
    const int source = tracks_[index - 1].end_node;
    best_[source].first.cost = 0;
    trail_size_ = 0;
    for (int at = tracks_[index - 1].end_arc; at < track.end_arc; ++at) {
      cost_before_[at] = extend(arcs_[at], arcs_[at].tail, arcs_[at].head, rewards.data());
    }
    Label end;
    for (int node = source; node < track.end_node; ++node) {
      if (best_[node].first.cost < end.cost) end = best_[node].first;
    }
    track_cost_[index] = end.cost;
    bound += end.cost * track.machines;
    size -= end.cost * track.machines;
    for (int entry = end.trail; entry >= 0; entry = trail_[entry].second) {
      taken_.push_back(arcs_[trail_[entry].first].placement);
      slope[arcs_[trail_[entry].first].job] -= track.machines;
    }
  }
  // Rounding keeps order, so only the sums along a real schedule's paths can mislead:
  // one for each job, of numbers no larger than its value and the rewards.
  return bound - (size + std::abs(bound)) * 1e-14 * (shop_.jobs + shop_.machines);
}

std::vector<double> PathRelaxation::bounds_through(std::span<const double> rewards) {
  std::vector<double> slope(shop_.jobs);
  const double bound = solve(rewards, slope);
  std::vector<double> through(placement_count_);
  std::fill(best_.begin(), best_.end(), Labels{.first = {.cost = 0}});
  for (int index = 1; index < count(tracks_); ++index) {
    trail_size_ = 0;
    for (int at = tracks_[index].end_arc - 1; at >= tracks_[index - 1].end_arc; --at) {
      const Arc& arc = arcs_[at];
      const double after = extend(arc, arc.head, arc.tail, rewards.data());
      if (arc.job == idle) continue;
      const double path = cost_before_[at] + (arc.cost - rewards[arc.job]) + after;
      through[arc.placement] = bound + (path - track_cost_[index]) * (1 - 1e-9);
    }
  }
  return through;
}

}  // namespace slotwise::completion::anytime
