#include "algorithm/time_grid.hpp"

#include "support/order.hpp"

namespace slotwise::search {

namespace {

/// In order, from the origin. Points that lie close are marked on a line, which beats sorting.
std::vector<Time> distinct(std::vector<Time> points, Time origin) {
  points.push_back(origin);
  const Time span = *std::max_element(points.begin(), points.end()) - origin;
  if (span > 8 * Time{count(points)}) {
    std::vector<Time> sorted;
    for (const int i : sorted_by(indices(count(points)), [&](int at) { return points[at]; })) {
      if (sorted.empty() || sorted.back() < points[i]) sorted.push_back(points[i]);
    }
    return sorted;
  }
  std::vector<char> marked(span + 1);
  for (const Time point : points) marked[point - origin] = 1;
  std::vector<Time> sorted;
  for (Time at = 0; at <= span; ++at) {
    if (marked[at] != 0) sorted.push_back(origin + at);
  }
  return sorted;
}

}  // namespace

TimeGrid::TimeGrid(std::vector<Time> points, Time origin)
    : points_(distinct(std::move(points), origin)), origin_(origin) {
  const Time span = points_.back() - origin;
  while ((span >> shift_) > 2 * Time{count(points_)}) ++shift_;
  points_.push_back(end_of_time);
  int cell = 0;
  for (Time block = 0; block <= (span >> shift_) + 1; ++block)
    blocks_.push_back(cell = cell_from(cell, origin + (block << shift_)));
}

}  // namespace slotwise::search
