#include "search/bounds/path_grids.hpp"

#include "search/tuning/bounds.hpp"
#include "support/divide_up.hpp"
#include "support/order.hpp"

namespace slotwise::bounds {
namespace {

/// The cell width, from `least` to twice that, that cuts least off the lengths.
Time dividing_width(const Instance& instance, Time least) {
  const int stride = 1 + count(instance.windows) / 100;
  Time unit = 0;
  for (int i = 0; i < count(instance.windows); i += stride)
    unit = gcd(unit, instance.windows[i].length);
  if (unit == 0 || unit > 2 * least || least == 1) return least;
  Time best = least;
  Time least_loss = INT64_MAX;
  Time width = divide_up(least, unit) * unit;
  for (int tries = 0; tries < 1000 && width <= 2 * least; ++tries, width += unit) {
    Time loss = 0;
    for (int i = 0; i < count(instance.windows); i += stride)
      loss += instance.windows[i].length % width + width / 8;
    if (loss < least_loss) best = width;
    least_loss = std::min(least_loss, loss);
  }
  return best;
}

}  // namespace

NetworkSize::NetworkSize(const Pools& pools, double per_cell, double widest_share)
    : instance_(pools.instance), windows_(real(pools.windows)) {
  double length = 0;
  for (const Pool& pool : pools.all) {
    Time covered = pools.origin;
    for (const Window& window : pool.windows) {
      const Time last = std::min(window.deadline, pools.reach);
      arcs_ += real(std::max<Time>(0, std::min(window.latest_start(), last) - window.release));
      arcs_ += per_cell * real(std::max<Time>(0, last - std::max(covered, window.release)));
      covered = std::max(covered, last);
      length += real(window.length);
    }
  }
  widest_ = std::max(1.0, widest_share * length / (windows_ + 1));
}

Time NetworkSize::width_for(Work step) const {
  const double affordable = std::clamp(arcs_ / real(step + 1), 1.0, widest_);
  return dividing_width(instance_,
                        static_cast<Time>(std::max(affordable, 1 + arcs_ / tuned::most_arcs)));
}

Work NetworkSize::least_step() const {
  return static_cast<Work>(std::min(arcs_ / widest_, tuned::most_arcs) + 30 * windows_);
}

bool NetworkSize::fits() const {
  return arcs_ / tuned::most_arcs < 4 * widest_ && windows_ <= real(tuned::most_window_copies);
}

search::TimeGrid path_grid(const Pools& pools, const Pool& pool, Time width, bool starts) {
  std::vector<Time> points;
  std::vector<Time> rounded;
  std::int64_t allowed = 0;
  Time covered = pools.origin;
  const auto first = [&](int i) {
    return std::min(pools.reach, pool.windows[i].release + (starts ? 0 : pool.windows[i].length));
  };
  for (const int i : sorted_by(indices(count(pool.windows)), first)) {
    const Window& window = pool.windows[i];
    const Time last = std::min(window.deadline, pools.reach);
    const bool tight = window.slack() < width && !starts;
    allowed += 2 * ((last - first(i)) / width + 2);
    if (tight) points.push_back(first(i));
    Time point = std::max(covered, first(i) - (first(i) - pools.origin) % width);
    for (; point <= last; covered = point += width) {
      rounded.push_back(point);
      if (!tight) points.push_back(point);
    }
  }
  search::TimeGrid grid(std::move(points), pools.origin);
  for (const PoolWindow& window : pool.windows)
    allowed -= grid.cell(window.latest_start()) - grid.cell(window.release);
  return allowed >= 0 ? std::move(grid) : search::TimeGrid(std::move(rounded), pools.origin);
}

}  // namespace slotwise::bounds
