#include <cmath>

#include "search/plan/dispatch.hpp"
#include "search/plan/priorities.hpp"
#include "support/order.hpp"

namespace slotwise::search {

std::vector<Run> dispatch_stacked(const Losses& losses, const Hints& hints) {
  const Instance& instance = losses.instance;
  const std::vector<double> ranks = Priorities(losses, hints, Rule::density).ranks;
  std::vector<Run> runs;
  std::vector<bool> placed(instance.jobs.size());
  std::vector<Height> room(instance.machines, instance.capacity);
  MinHeap<std::pair<double, int>> released;
  // The runs under way, by end.
  MinHeap<std::pair<Time, int>> ends;

  const auto feed = [&](int machine, Time now) {
    for (; !released.empty(); released.pop()) {
      const int index = released.top().second;
      const Window& window = instance.windows[index];
      if (placed[window.job] || window.latest_start() < now) continue;
      if (window.length > 0) {
        if (instance.jobs[window.job].height > room[machine]) return;
        room[machine] -= instance.jobs[window.job].height;
        ends.emplace(now + window.length, count(runs));
      }
      placed[window.job] = true;
      runs.push_back(run_at(instance, index, machine, now));
    }
  };
  const auto finish_until = [&](Time time) {
    while (!ends.empty() && ends.top().first <= time) {
      const Run run = runs[ends.top().second];
      ends.pop();
      room[run.machine] += instance.jobs[run.job].height;
      feed(run.machine, run.end);
    }
  };
  const auto release = [&](int index) { return instance.windows[index].release; };
  int turn = 0;
  for (const int index : sorted_by(indices(count(instance.windows)), release)) {
    if (std::isinf(ranks[index])) continue;
    finish_until(release(index));
    released.emplace(ranks[index], index);
    // A few machines in turn look whether they have room now.
    for (int tries = std::min(instance.machines, 8); tries > 0 && !released.empty(); --tries)
      feed(turn = (turn + 1) % instance.machines, release(index));
  }
  finish_until(end_of_time);
  return runs;
}

}  // namespace slotwise::search
