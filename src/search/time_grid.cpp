#include "search/time_grid.hpp"

#include <limits>

namespace slotwise::search {

TimeGrid::TimeGrid(std::vector<Time> points, Time origin)
    : points_(std::move(points)), origin_(origin) {
  if (!std::is_sorted(points_.begin(), points_.end())) std::sort(points_.begin(), points_.end());
  points_.insert(points_.begin(), origin);
  points_.erase(std::unique(points_.begin(), points_.end()), points_.end());
  const Time span = points_.back() - origin;
  while ((span >> shift_) > 2 * Time{count(points_)}) ++shift_;
  points_.push_back(std::numeric_limits<Time>::max());
  int cell = 0;
  for (Time block = 0; block <= (span >> shift_) + 1; ++block)
    blocks_.push_back(cell = cell_from(cell, origin + (block << shift_)));
}

}  // namespace slotwise::search
