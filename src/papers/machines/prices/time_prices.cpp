#include "papers/machines/prices/time_prices.hpp"

#include <algorithm>
#include <cmath>

#include "papers/machines/quick_bound.hpp"
#include "papers/machines/workload.hpp"
#include "support/divide_up.hpp"

namespace slotwise::machines {
namespace {

using search::Multipliers;

/// The prices are whole numbers that add up to about this.
constexpr double price_sum = 1 << 30;

/// A long gap between windows would otherwise take all the price.
std::vector<double> scales_of(const search::TimeGrid& cells) {
  std::vector<Time> widths(cells.last());
  for (int cell = 0; cell < cells.last(); ++cell) widths[cell] = cells.width(cell);
  const auto middle = widths.begin() + cells.last() / 2;
  std::nth_element(widths.begin(), middle, widths.end());
  std::vector<double> scales(cells.last());
  for (int cell = 0; cell < cells.last(); ++cell) {
    scales[cell] = std::sqrt(std::min(real(cells.width(cell)) / real(*middle), 30.0));
  }
  return scales;
}

/// Most of the price starts on the most crowded stretch, if that is one of dense work.
std::vector<double> first_multipliers(const search::TimeGrid& cells, std::vector<double> scales,
                                      const Crowding& crowding) {
  if (crowding.work == 0) return scales;
  const int from = cells.cell(crowding.start);
  const int to = cells.cell(crowding.end - 1) + 1;
  const double boost = 1 + 3.0 * (cells.last() - (to - from)) / (to - from);
  for (int cell = 0; cell < cells.last(); ++cell) {
    if (cell < from || cell >= to) scales[cell] /= boost;
  }
  return scales;
}

}  // namespace

TimePrices::TimePrices(const Instance& instance, const std::vector<int>& windows, std::int64_t size)
    : cells_(cells_for(instance, windows, Extent::starts, size / 2)),
      scales_(scales_of(cells_)),
      multipliers_(first_multipliers(cells_, scales_, quick_bound(outlines_of(instance, windows))),
                   Multipliers::Goal::raise, Multipliers::Domain::nonnegative),
      slope_(cells_.last()) {
  const std::vector<int> offsets = job_offsets(instance, windows);
  for (int job = 0; job + 1 < count(offsets); ++job) {
    for (int i = offsets[job]; i < offsets[job + 1]; ++i)
      add_intervals(instance.windows[windows[i]]);
    job_ends_.push_back(count(intervals_));
  }
}

void TimePrices::add_intervals(const Window& window) {
  // Both ends are rounded inwards, which can only make the interval cheaper.
  const auto mark = [&](int cell, Time time, bool up) -> Mark {
    if (time == cells_.begin(cell)) return {cell, 0};
    const double part = real(time - cells_.begin(cell)) / real(cells_.width(cell)) * whole_;
    return {cell, static_cast<int>(up ? part + 1.001 : part - 0.001)};
  };
  search::Slide run = cells_.slide(window);
  do {
    intervals_.push_back({mark(run.from, run.start, true), mark(run.to, run.end(), false)});
  } while (cells_.advance(run));
}

/// The bound at the trial prices. It leaves the slope: each cell's mean load, less the bound.
double TimePrices::evaluate() {
  const int size = cells_.last();
  const std::vector<double>& trial = multipliers_.trial();
  double sum = 1e-100;
  for (int cell = 0; cell < size; ++cell) sum += trial[cell] * scales_[cell];
  struct Entry {
    std::int64_t before = 0;
    std::int64_t price = 0;
  };
  std::vector<Entry> entries(size + 1);
  for (int cell = 0; cell < size; ++cell) {
    const double share = trial[cell] * scales_[cell] / sum;
    entries[cell].price = share > 0 ? static_cast<std::int64_t>(share * price_sum) : 0;
    entries[cell + 1].before = entries[cell].before + entries[cell].price * whole_;
  }
  const auto price_until = [&](Mark mark) {
    return entries[mark.cell].before + entries[mark.cell].price * mark.part;
  };

  Wide paid = 0;
  std::vector<std::int64_t> changes(size + 2);
  const auto change = [&](Mark mark, int sign) {
    changes[mark.cell] += sign * (whole_ - mark.part);
    changes[mark.cell + 1] += sign * mark.part;
  };
  int next = 0;
  for (const int end : job_ends_) {
    std::int64_t least = INT64_MAX;
    int cheapest = next;
    for (; next < end; ++next) {
      const std::int64_t price =
          price_until(intervals_[next].end) - price_until(intervals_[next].start);
      cheapest = price < least ? next : cheapest;
      least = std::min(least, price);
    }
    paid += std::max<std::int64_t>(least, 0);
    change(intervals_[cheapest].start, 1);
    change(intervals_[cheapest].end, -1);
  }

  const std::int64_t machine = std::max<std::int64_t>(entries[size].before, 1);
  bound_ = std::max(bound_, divide_up(paid, machine));
  const double bound = static_cast<double>(paid) / real(machine);
  std::int64_t load = 0;
  for (int cell = 0; cell < size; ++cell) {
    load += changes[cell];
    slope_[cell] = (real(load) / whole_ - bound) * scales_[cell] / sum;
  }
  return bound;
}

Value TimePrices::step(Value enough) {
  const double bound = evaluate();
  multipliers_.update(bound, slope_, real(enough));
  return bound_;
}

Value TimePrices::raise(Value enough, Effort& effort) {
  const int work = 2 * count(intervals_) + 20 * cells_.last();
  while (bound_ < enough && !settled() && effort.spend(work)) step(enough);
  return bound_;
}

}  // namespace slotwise::machines
