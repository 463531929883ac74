#include "search/bounds/price_grids.hpp"

#include <algorithm>

#include "search/tuning/bounds.hpp"

namespace slotwise::bounds {
namespace {

using search::TimeGrid;

TimeGrid grid_of(const Pools& pools, std::vector<Time> points) {
  std::erase_if(points, [&](Time point) { return point < pools.origin || point > pools.reach; });
  return TimeGrid(std::move(points), pools.origin);
}

void add_closed_time(const Pools& pools, int pool, std::vector<Time>& points) {
  for (const Period& closed : pools.closed(pool))
    points.insert(points.end(), {closed.start, closed.end});
}

/// The time that lies in some window.
std::vector<Period> covered(const Pool& pool) {
  std::vector<Period> periods;
  for (const Window& window : pool.windows) {
    if (periods.empty() || periods.back().end < window.release)
      periods.push_back({window.release, window.deadline});
    periods.back().end = std::max(periods.back().end, window.deadline);
  }
  return periods;
}

void add_cells(Period period, Time width, std::vector<Time>& points) {
  for (Time point = period.start; point < period.end; point += width) points.push_back(point);
  points.push_back(period.end);
}

TimeGrid grid_by_windows(const Pools& pools, int index, int fineness) {
  const Pool& pool = pools.all[index];
  std::vector<Time> points;
  for (const Window& window : pool.windows) {
    points.insert(points.end(), {window.release, window.deadline});
    if (window.slack() > 0 && fineness > tuned::fineness_of_inner_points)
      points.insert(points.end(), {window.release + window.length, window.latest_start()});
  }
  const TimeGrid finest(std::move(points), pools.origin);
  Work passed = 0;
  double slack = 0;
  for (const Window& window : pool.windows) {
    passed += finest.cell(window.latest_start()) - finest.cell(window.release);
    slack += real(window.slack());
  }
  const Work allowed = Work{fineness} * (count(pool.windows) + 1);
  const auto stride = static_cast<int>(1 + passed / allowed);
  std::vector<Time> chosen;
  for (int cell = 1; cell < finest.cells(); cell += stride) chosen.push_back(finest.begin(cell));

  // With few windows, their ends alone are too coarse.
  const std::vector<Period> periods = covered(pool);
  double span = 0;
  for (const Period& period : periods) span += real(period.end - period.start);
  const double width = std::max(slack, span) / real(allowed / 2);
  const bool subdivide = 2 * passed < allowed && slack > 0;
  for (const Period& period : periods)
    add_cells(period, subdivide ? static_cast<Time>(1 + width) : end_of_time, chosen);
  add_closed_time(pools, index, chosen);
  return grid_of(pools, std::move(chosen));
}

std::vector<Period> busy_periods(const Pools& pools) {
  return pools.losses_vary() ? pools.busy : std::vector<Period>{{pools.origin, pools.reach}};
}

}  // namespace

std::vector<TimeGrid> grids_by_windows(const Pools& pools, int fineness) {
  std::vector<TimeGrid> grids;
  grids.reserve(pools.all.size());
  for (int pool = 0; pool < count(pools.all); ++pool)
    grids.push_back(grid_by_windows(pools, pool, fineness));
  return grids;
}

std::vector<TimeGrid> even_grids(const Pools& pools, Time width) {
  std::vector<Time> points;
  for (const Period& period : busy_periods(pools)) add_cells(period, width, points);
  const std::vector<Calendar>& calendars = pools.instance.calendars;
  std::erase_if(points, [&](Time point) {
    return std::all_of(calendars.begin(), calendars.end(), [&](const Calendar& calendar) {
      return calendar.open_before(point - 1) == calendar.open_before(point + 1);
    });
  });
  for (const Calendar& calendar : calendars) {
    for (const Period& closed : calendar.closed())
      points.insert(points.end(), {closed.start, closed.end});
  }
  points.push_back(pools.reach);
  return {pools.all.size(), grid_of(pools, std::move(points))};
}

Time busy_time(const Pools& pools) {
  Time total = 0;
  for (const Period& period : busy_periods(pools)) total += period.end - period.start;
  return total;
}

}  // namespace slotwise::bounds
