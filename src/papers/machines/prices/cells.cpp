#include "papers/machines/prices/cells.hpp"

#include <algorithm>

#include "support/divide_up.hpp"

namespace slotwise::machines {
namespace {

using search::TimeGrid;

TimeGrid thinned(const TimeGrid& grid, std::int64_t factor) {
  std::vector<Time> kept;
  for (std::int64_t cell = 0; cell < grid.last(); cell += factor)
    kept.push_back(grid.begin(static_cast<int>(cell)));
  kept.push_back(grid.begin(grid.last()));
  return TimeGrid(std::move(kept), grid.begin(0));
}

TimeGrid halved(const TimeGrid& grid) {
  std::vector<Time> points;
  for (int cell = 0; cell < grid.last(); ++cell)
    points.insert(points.end(), {grid.begin(cell) + grid.width(cell) / 2, grid.begin(cell + 1)});
  return TimeGrid(std::move(points), grid.begin(0));
}

}  // namespace

TimeGrid cells_for(const Instance& instance, const std::vector<int>& windows, Extent extent,
                   std::int64_t budget) {
  std::vector<Time> points;
  Time origin = instance.horizon;
  bool slack = false;
  for (const int index : windows) {
    const Window& window = instance.windows[index];
    origin = std::min(origin, window.release);
    points.insert(points.end(), {window.release, window.deadline});
    if (window.slack() == 0) continue;
    points.insert(points.end(), {window.latest_start(), window.release + window.length});
    slack = true;
  }
  TimeGrid grid(std::move(points), origin);

  std::int64_t cost = 0;
  for (const int index : windows) {
    const Window& window = instance.windows[index];
    const Time last = extent == Extent::starts ? window.latest_start() : window.deadline;
    if (last > window.release) cost += grid.cell(last) - grid.cell(window.release);
  }
  if (cost > budget) grid = thinned(grid, divide_up(cost, budget));
  // With few jobs, the ends of the windows alone are too coarse.
  cost += grid.last();
  while (slack && (cost *= 2) <= budget && grid.last() < 20 * count(windows)) {
    const int before = grid.cells();
    grid = halved(grid);
    if (grid.cells() == before) break;
  }
  return grid;
}

}  // namespace slotwise::machines
