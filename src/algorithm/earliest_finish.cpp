#include "algorithm/earliest_finish.hpp"

#include <algorithm>
#include <tuple>

namespace slotwise {

std::optional<Run> EarliestFinish::next(Time now) {
  const int size = count(by_release_);
  for (; seen_ < size; ++seen_) {
    const Window& window = at(by_release_[seen_]);
    if (window.release > now) break;
    if (usable(window, now)) released_.emplace(window.length, by_release_[seen_]);
  }
  while (!released_.empty() && !usable(at(released_.top().second), now)) released_.pop();

  int best = released_.empty() ? -1 : released_.top().second;
  Time finish = released_.empty() ? end_of_time : now + released_.top().first;
  // A window released after the best finish cannot beat it; the others are released by the next
  // call.
  for (int rank = seen_; rank < size; ++rank) {
    const int index = by_release_[rank];
    const Window& window = at(index);
    if (window.release >= finish) break;
    const Time end = window.release + window.length;
    if (end > finish || (end == finish && index > best) || done_[window.job]) continue;
    best = index;
    finish = end;
  }
  if (best < 0) return std::nullopt;
  return run_at(instance_, best, machine_, finish - at(best).length);
}

std::vector<Run> EarliestFinish::candidates(Time now) const {
  std::vector<Run> runs;
  for (const int index : by_release_) {
    if (!usable(at(index), now)) continue;
    runs.push_back(run_at(instance_, index, machine_, std::max(now, at(index).release)));
  }
  std::sort(runs.begin(), runs.end(), [](const Run& a, const Run& b) {
    return std::tie(a.job, a.end, a.window) < std::tie(b.job, b.end, b.window);
  });
  const auto same_job = [](const Run& a, const Run& b) { return a.job == b.job; };
  runs.erase(std::unique(runs.begin(), runs.end(), same_job), runs.end());
  return runs;
}

}  // namespace slotwise
