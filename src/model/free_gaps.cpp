#include "model/free_gaps.hpp"

#include <algorithm>

namespace slotwise {

FreeGaps::Index::Index(std::vector<Gap> gaps) : longest_(2 * gaps.size()) {
  const auto by_start = [](const Gap& a, const Gap& b) { return a.start < b.start; };
  if (!std::is_sorted(gaps.begin(), gaps.end(), by_start))
    std::sort(gaps.begin(), gaps.end(), by_start);
  for (const Gap& gap : gaps) {
    longest_[gaps.size() + starts_.size()] = gap.end - gap.start;
    starts_.push_back(gap.start);
    reach_.push_back(reach_.empty() ? gap.end : std::max(reach_.back(), gap.end));
  }
  for (std::size_t node = gaps.size(); node-- > 1;) {
    longest_[node] = std::max(longest_[2 * node], longest_[2 * node + 1]);
  }
}

bool FreeGaps::Index::has_room(Time release, Time deadline, Time length) const {
  // In a full schedule, most jobs are longer than every gap. The tree's root is the longest.
  if (starts_.empty() || longest_[1] < length) return false;
  const auto starting_by = [&](Time time) -> std::size_t {
    return std::upper_bound(starts_.begin(), starts_.end(), time) - starts_.begin();
  };
  std::size_t from = starting_by(release);
  if (from > 0 && reach_[from - 1] >= release + length) return true;
  std::size_t to = starting_by(deadline - length);
  for (from += starts_.size(), to += starts_.size(); from < to; from /= 2, to /= 2) {
    if (from % 2 == 1 && longest_[from++] >= length) return true;
    if (to % 2 == 1 && longest_[--to] >= length) return true;
  }
  return false;
}

FreeGaps::FreeGaps(const Instance& instance, const Schedule& schedule) {
  std::vector<std::vector<Gap>> busy(instance.machines);
  for (const Run& run : schedule.runs) {
    if (run.end > run.start) busy[run.machine].push_back({run.start, run.end});
  }
  std::vector<Gap> all;
  for (std::vector<Gap>& lane : busy) {
    std::sort(lane.begin(), lane.end(),
              [](const Gap& a, const Gap& b) { return a.start < b.start; });
    lane.push_back({instance.horizon, instance.horizon});
    std::vector<Gap> gaps;
    Time reached = 0;
    for (const Gap& stretch : lane) {
      if (stretch.start > reached) gaps.push_back({reached, stretch.start});
      reached = std::max(reached, stretch.end);
    }
    all.insert(all.end(), gaps.begin(), gaps.end());
    indexes_.emplace_back(std::move(gaps));
  }
  indexes_.emplace_back(std::move(all));
}

bool FreeGaps::has_room(const Window& window, Time length) const {
  const Index& index = window.machine == any_machine ? indexes_.back() : indexes_[window.machine];
  return length == 0 || index.has_room(window.release, window.deadline, length);
}

}  // namespace slotwise
