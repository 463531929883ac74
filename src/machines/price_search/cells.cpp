#include "machines/price_search/cells.hpp"

#include <algorithm>
#include <numeric>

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
  index();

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

void Cells::index() {
  shift_ = 0;
  while ((points_.back() - points_.front()) >> shift_ > size()) ++shift_;
  firsts_.assign(bucket_of(points_.back()) + 2, 0);
  for (const Time time : points_) ++firsts_[bucket_of(time) + 1];
  std::partial_sum(firsts_.begin(), firsts_.end(), firsts_.begin());
}

int Cells::at(Time time) const {
  const int bucket = bucket_of(time);
  const auto all = points_.begin();
  const auto later = std::upper_bound(all + firsts_[bucket], all + firsts_[bucket + 1], time);
  return static_cast<int>(later - all) - 1;
}

void Cells::thin(std::int64_t factor) {
  std::vector<Time> kept;
  for (int i = 0; i < size(); ++i) {
    if (i % factor == 0) kept.push_back(points_[i]);
  }
  kept.push_back(points_.back());
  points_ = std::move(kept);
  index();
}

bool Cells::halve() {
  const int before = size();
  for (int cell = 0; cell < before; ++cell) points_.push_back(point(cell) + width(cell) / 2);
  sort_distinct(points_);
  index();
  return size() > before;
}

}  // namespace slotwise::machines
