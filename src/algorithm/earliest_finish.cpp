#include "algorithm/earliest_finish.hpp"

#include <algorithm>
#include <tuple>

namespace slotwise {
namespace {

std::vector<WindowIndex::Entry> starts_of(const Instance& instance,
                                          const std::vector<int>& windows) {
  std::vector<WindowIndex::Entry> entries;
  entries.reserve(windows.size());
  for (const int index : windows) {
    const Window& window = instance.windows[index];
    entries.push_back({index, window.release, window.latest_start(), window.length});
  }
  return entries;
}

}  // namespace

EarliestFinish::EarliestFinish(const Instance& instance, int machine,
                               const std::vector<int>& by_release, const std::vector<bool>& done)
    : instance_(instance),
      machine_(machine),
      done_(done),
      index_(starts_of(instance, by_release)) {}

std::optional<Run> EarliestFinish::next(Time now) {
  std::optional<Run> best;
  for (const auto ask : {&WindowIndex::best_open, &WindowIndex::best_to_come}) {
    int place = (index_.*ask)(now);
    while (place != WindowIndex::none && done_[instance_.windows[index_[place].window].job]) {
      index_.remove(place);
      place = (index_.*ask)(now);
    }
    if (place == WindowIndex::none) continue;
    const Run run =
        run_at(instance_, index_[place].window, machine_, std::max(now, index_[place].first));
    if (!best || std::pair(run.end, run.window) < std::pair(best->end, best->window)) best = run;
  }
  return best;
}

std::vector<Run> EarliestFinish::candidates(Time now) const {
  std::vector<Run> runs;
  for (int place = 0; place < index_.size(); ++place) {
    const WindowIndex::Entry& entry = index_[place];
    if (now > entry.last || done_[instance_.windows[entry.window].job]) continue;
    runs.push_back(run_at(instance_, entry.window, machine_, std::max(now, entry.first)));
  }
  std::sort(runs.begin(), runs.end(), [](const Run& a, const Run& b) {
    return std::tie(a.job, a.end, a.window) < std::tie(b.job, b.end, b.window);
  });
  const auto same_job = [](const Run& a, const Run& b) { return a.job == b.job; };
  runs.erase(std::unique(runs.begin(), runs.end(), same_job), runs.end());
  return runs;
}

}  // namespace slotwise
