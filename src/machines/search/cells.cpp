#include "machines/search/cells.hpp"

#include <algorithm>

#include "machines/shared.hpp"

namespace slotwise::machines {

Cells::Cells(const Instance& instance, const std::vector<int>& windows, Measure measure,
             std::int64_t budget) {
  bool slack = false;
  for (const int index : windows) {
    const Window& window = instance.windows[index];
    points_.insert(points_.end(), {window.release, window.deadline});
    if (window.slack() == 0) continue;
    points_.insert(points_.end(), {window.latest_start(), window.release + window.length});
    slack = true;
  }
  sort_distinct(points_);

  std::int64_t cost = 0;
  for (const int index : windows) {
    const Window& window = instance.windows[index];
    const Time last = measure == Measure::starts ? window.latest_start() : window.deadline;
    if (last > window.release) cost += at(last) - at(window.release);
  }
  if (cost > budget) thin(divide_up(cost, budget));
  // With few jobs, the ends of the windows alone are too coarse.
  cost += size();
  while (slack && (cost *= 2) <= budget && size() < 20 * count(windows) && halve()) {
  }
}

int Cells::at(Time time) const {
  return static_cast<int>(std::upper_bound(points_.begin(), points_.end(), time) -
                          points_.begin()) -
         1;
}

void Cells::thin(std::int64_t factor) {
  std::vector<Time> kept;
  for (int i = 0; i < size(); ++i) {
    if (i % factor == 0) kept.push_back(points_[i]);
  }
  kept.push_back(points_.back());
  points_ = std::move(kept);
}

bool Cells::halve() {
  const int before = size();
  for (int cell = 0; cell < before; ++cell) points_.push_back(point(cell) + width(cell) / 2);
  sort_distinct(points_);
  return size() > before;
}

}  // namespace slotwise::machines
