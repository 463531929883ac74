#include "machines/discretisation.hpp"

#include <optional>

#include "support/distinct.hpp"

namespace slotwise::machines {

bool has_long_windows(const Instance& instance, const std::vector<int>& windows) {
  Wide starts = 0;
  for (const int window : windows) starts += instance.windows[window].slack() + 1;
  // The grid has at most 2n points, which leave a job at most 4n intervals.
  const Wide jobs = count(windows);
  return starts > jobs * std::max<Wide>(4 * jobs, 500);
}

Discretisation discretise(const Instance& instance, std::vector<int> windows) {
  Discretisation result{.left = std::move(windows)};
  std::vector<Time>& points = result.grid.points;
  for (Time now = 0;;) {
    std::optional<Run> first;
    for (const int index : result.left) {
      const Window& window = instance.windows[index];
      const Run run = run_at(instance, index, 0, std::max(now, window.release));
      if (run.end <= window.deadline && (!first || run.end < first->end)) first = run;
    }
    if (!first) break;
    result.taken.push_back(*first);
    std::erase(result.left, first->window);
    points.insert(points.end(), {first->start, first->end});
    now = first->end;
  }
  for (const int index : result.left) {
    points.insert(points.end(),
                  {instance.windows[index].release, instance.windows[index].deadline});
  }
  sort_distinct(points);
  return result;
}

}  // namespace slotwise::machines
