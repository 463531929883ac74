#include "search/special/throughput/bounds/path_grid.hpp"

#include <numeric>

#include "support/divide_up.hpp"
#include "support/order.hpp"

namespace slotwise::throughput {
namespace {

struct Extent {
  explicit Extent(const Pools& pools) {
    double length = 0;
    for (const Pool& pool : pools.all) {
      windows += count(pool.windows);
      for (const Window& window : pool.windows) {
        slack += real(window.slack());
        length += real(window.length);
      }
    }
    widest = std::max(1.0, length / (64 * windows + 1));
  }

  Time width_for(Work work) const {
    constexpr double most_arcs = 4e6;
    const double affordable = std::clamp(400 * slack / real(work + 1), 1.0, widest);
    return static_cast<Time>(std::max(affordable, 1 + slack / most_arcs));
  }

  double windows = 0;
  double slack = 0;
  /// Rounding to cells much wider than this loses more than the load relaxation does.
  double widest = 1;
};

/// The cell width, from `least` to twice that, that cuts least off the lengths.
Time choose_width(const Instance& instance, Time least) {
  const int stride = 1 + count(instance.windows) / 100;
  Time unit = 0;
  for (int i = 0; i < count(instance.windows); i += stride)
    unit = gcd(unit, instance.windows[i].length);
  if (unit == 0 || unit > 2 * least) return least;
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

std::optional<Work> least_path_work(const Pools& pools) {
  const Extent extent(pools);
  const double width = real(extent.width_for(0));
  if (width > 4 * extent.widest || extent.windows > 2e6) return std::nullopt;
  return static_cast<Work>(60 * (extent.slack / width + 30 * extent.windows));
}

Time path_cell_width(const Pools& pools, Work work) {
  return choose_width(pools.instance, Extent(pools).width_for(work));
}

search::TimeGrid path_grid(const Pool& pool, Time width) {
  std::vector<Time> points;
  std::vector<Time> rounded;
  std::int64_t allowed = 0;
  Time covered = 0;
  const auto earliest_end = [&](int i) { return pool.windows[i].release + pool.windows[i].length; };
  for (const int i : sorted_by(indices(count(pool.windows)), earliest_end)) {
    const Window& window = pool.windows[i];
    const Time end = earliest_end(i);
    allowed += 2 * (window.slack() / width + 2);
    if (window.slack() < width) points.push_back(end);
    for (Time t = std::max(covered, end / width * width); t <= window.deadline; t += width) {
      rounded.push_back(t);
      if (window.slack() >= width) points.push_back(t);
      covered = t + width;
    }
  }
  search::TimeGrid grid(std::move(points));
  for (const PoolWindow& window : pool.windows) {
    allowed -= grid.cell(window.latest_start()) - grid.cell(window.release);
  }
  return allowed >= 0 ? std::move(grid) : search::TimeGrid(std::move(rounded));
}

}  // namespace slotwise::throughput
