#include "papers/machines/forbidden/discretisation.hpp"

#include "algorithm/earliest_finish.hpp"
#include "algorithm/window_lists.hpp"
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
  std::vector<bool> done(instance.jobs.size());
  EarliestFinish finishes(instance, 0, sorted_by_release(instance, result.left), done);
  for (auto run = finishes.next(0); run; run = finishes.next(run->end)) {
    result.taken.push_back(*run);
    done[run->job] = true;
    points.insert(points.end(), {run->start, run->end});
  }
  std::erase_if(result.left, [&](int index) { return done[instance.windows[index].job]; });
  for (const int index : result.left) {
    points.insert(points.end(),
                  {instance.windows[index].release, instance.windows[index].deadline});
  }
  sort_distinct(points);
  return result;
}

}  // namespace slotwise::machines
