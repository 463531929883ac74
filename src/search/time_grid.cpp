#include "search/time_grid.hpp"

#include <limits>

namespace slotwise::throughput {

TimeGrid::TimeGrid(std::vector<Time> points) : points_(std::move(points)) {
  if (!std::is_sorted(points_.begin(), points_.end())) std::sort(points_.begin(), points_.end());
  points_.insert(points_.begin(), 0);
  points_.erase(std::unique(points_.begin(), points_.end()), points_.end());
  const Time last = points_.back();
  while ((last >> shift_) > 2 * Time{count(points_)}) ++shift_;
  points_.push_back(std::numeric_limits<Time>::max());
  int cell = 0;
  for (Time block = 0; block <= (last >> shift_) + 1; ++block) {
    while (points_[cell + 1] <= (block << shift_)) ++cell;
    blocks_.push_back(cell);
  }
}

}  // namespace slotwise::throughput
