#include "search/special/machines/dispatch.hpp"

#include <algorithm>

#include "algorithm/window_lists.hpp"
#include "search/make_method.hpp"
#include "search/special/machines/fleet.hpp"
#include "support/order.hpp"

namespace slotwise::machines {

Dispatch::Dispatch(const Instance& instance, const std::vector<int>& windows)
    : instance_(instance) {
  std::vector<Time> urgency(instance.jobs.size());
  for (const Window& window : instance.windows) {
    urgency[window.job] = std::max(urgency[window.job], window.latest_start());
  }
  for (const int index : sorted_by_release(instance, windows)) {
    const Window& window = instance.windows[index];
    by_release_.push_back({index, window.release, urgency[window.job]});
  }
}

int Dispatch::run(int machines, std::vector<Run>& runs) const {
  runs.clear();
  std::vector<bool> done(instance_.jobs.size());
  MinHeap<Time> free_from;
  for (int machine = 0; machine < machines; ++machine) free_from.push(0);
  MinHeap<std::pair<Time, int>> waiting;
  Time now = 0;
  for (int next = 0; next < count(by_release_) || !waiting.empty();) {
    // The next instant at which a job can start, or must.
    now = std::max(now, waiting.empty() ? by_release_[next].release
                                        : std::min(free_from.top(), waiting.top().first));
    const Time released = next < count(by_release_) ? by_release_[next].release : end_of_time;
    now = std::min(now, released);
    for (; next < count(by_release_) && by_release_[next].release <= now; ++next) {
      waiting.emplace(by_release_[next].urgency, by_release_[next].window);
    }
    for (; !waiting.empty(); waiting.pop()) {
      const auto [urgency, index] = waiting.top();
      const Window& window = instance_.windows[index];
      if (done[window.job] || window.latest_start() < now) continue;
      if (free_from.top() > now && urgency > now) break;
      if (free_from.top() <= now) free_from.pop();
      free_from.push(now + window.length);
      runs.push_back(run_at(instance_, index, 0, now));
      done[window.job] = true;
    }
  }
  return count(free_from);
}

namespace {

/// Three steps of bisection on the number of machines.
bool dispatch(search::Search& search, Effort& /*effort*/) {
  Incumbent& incumbent = search.incumbent;
  if (incumbent.done()) return false;
  const Fleet& fleet = search.shared<Fleet>();
  if ((search.instance.shape.no_slack && fleet.jobs > 10'000) ||
      !incumbent.has_time_for(fleet.pass()))
    return false;
  const Dispatch lists(search.instance, fleet.windows());
  std::vector<Run> runs;
  std::vector<Run> best;
  int fewest = fleet.value();
  for (int low = fleet.bound(), passes = 0;
       low < fewest && passes < 3 && incumbent.has_time_for(fleet.pass()); ++passes) {
    const int machines = (low + fewest) / 2;
    const int used = lists.run(machines, runs);
    if (used > machines) low = machines + 1;
    if (used < fewest) best.swap(runs);
    fewest = std::min(fewest, used);
  }
  if (!best.empty()) fleet.offer(std::move(best), "List scheduling");
  return false;
}

}  // namespace
}  // namespace slotwise::machines

namespace slotwise::search {

extern const MethodType machines_dispatch{
    .name = "machines dispatch",
    .role = Role::start,
    .objectives = {Objective::machines},
    .supports = {},
    .make = make_stateless<machines::dispatch>,
};

}  // namespace slotwise::search
