#include "papers/throughput/lp/time_network.hpp"

#include <algorithm>
#include <numeric>
#include <tuple>

namespace slotwise::throughput {

TimeNetwork::TimeNetwork(const Instance& instance, const std::vector<Run>& intervals) {
  struct Event {
    int machine;
    bool starts;
    int interval;
    Time time;
  };
  std::vector<Event> events;
  events.reserve(2 * intervals.size());
  for (int index = 0; index < count(intervals); ++index) {
    const Run& run = intervals[index];
    const bool instant = run.start == run.end;
    const int lane = instant ? -1 - index : run.machine;
    events.push_back({lane, true, index, run.start});
    events.push_back({lane, false, index, instant ? run.end + 1 : run.end});
  }
  std::sort(events.begin(), events.end(), [](const Event& a, const Event& b) {
    return std::tie(a.machine, a.time, a.starts, a.interval) <
           std::tie(b.machine, b.time, b.starts, b.interval);
  });

  std::vector<int> from(intervals.size());
  bool after_start = false;
  for (const Event& event : events) {
    if (after_start && !event.starts) ++node_count_;
    after_start = event.starts;
    if (event.starts) {
      from[event.interval] = node_count_ - 1;
    } else {
      const Run& run = intervals[event.interval];
      arcs_.push_back({from[event.interval], node_count_ - 1, run.job, event.interval,
                       real(instance.windows[run.window].weight)});
    }
  }
  first_into_.resize(node_count_ + 1);
  for (const Arc& arc : arcs_) ++first_into_[arc.to + 1];
  std::partial_sum(first_into_.begin(), first_into_.end(), first_into_.begin());
  longest_.resize(node_count_);
  via_.resize(node_count_);
}

double TimeNetwork::longest_path(std::span<const double> prices, std::vector<int>& path) {
  for (int node = 1; node < node_count_; ++node) {
    double best = longest_[node - 1];
    int via = -1;
    for (int index = first_into_[node]; index < first_into_[node + 1]; ++index) {
      const Arc& arc = arcs_[index];
      const double length = longest_[arc.from] + (arc.weight - prices[arc.job]);
      if (length <= best) continue;
      best = length;
      via = index;
    }
    longest_[node] = best;
    via_[node] = via;
  }
  path.clear();
  for (int node = node_count_ - 1; node > 0;
       node = via_[node] < 0 ? node - 1 : arcs_[via_[node]].from) {
    if (via_[node] >= 0) path.push_back(via_[node]);
  }
  return longest_.back();
}

}  // namespace slotwise::throughput
