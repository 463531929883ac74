#include "search/bounds/mean_busy_time.hpp"

#include <algorithm>
#include <cmath>

#include "search/bounds/loss.hpp"

namespace slotwise::bounds {
namespace {

/// A job's loss is at least `weight` × (end − `due`).
struct Line {
  Weight weight = 0;
  Time due = 0;
};

Line line_under(const Instance& instance, const Loss& loss, int job) {
  if (instance.jobs[job].window_count == 0) return {};
  Line line{.weight = INT64_MAX};
  const Time last = instance.horizon;
  for (const Window& window : instance.windows_of(job)) {
    const Value most = loss.of(window, last);
    const Value slope = most - loss.of(window, last - 1);
    if (slope == 0) return {};
    line = {std::min<Weight>(line.weight, slope), std::max(line.due, last - most / slope)};
  }
  return line;
}

double density(Weight weight, const PooledTask& task) {
  return task.work == 0 ? HUGE_VAL : real(weight) / static_cast<double>(task.work);
}

/// Fills the pooled machine from the back, with a job that is on time there or else with the least
/// dense. A job that is on time keeps only the density of the late ones after it. Without releases
/// these weights give the best bound.
void lower_weights(const PooledMachine& pooled, const std::vector<Line>& lines,
                   std::vector<Weight>& weights) {
  const std::vector<int> all = indices(count(lines));
  const auto density_of = [&](int job) { return density(weights[job], pooled.tasks[job]); };
  const std::vector<int> by_density = sorted_by(all, density_of);
  const std::vector<int> by_due = sorted_by(all, [&](int job) { return -lines[job].due; });
  Wide work = 0;
  for (const int job : sorted_by(all, [&](int job) { return pooled.tasks[job].release; }))
    work = std::max(work, pooled.supply.before(pooled.tasks[job].release)) + pooled.tasks[job].work;

  std::vector<bool> placed(all.size());
  double level = 0;
  for (int left = count(all), latest = 0, sparsest = 0; left > 0; --left) {
    while (placed[by_due[latest]]) ++latest;
    while (placed[by_density[sparsest]]) ++sparsest;
    const bool on_time = pooled.supply.before(lines[by_due[latest]].due) >= work;
    const int job = on_time ? by_due[latest] : by_density[sparsest];
    const auto own = static_cast<double>(pooled.tasks[job].work);
    if (on_time && level * own < real(weights[job]))
      weights[job] = static_cast<Weight>(level * own);
    if (!on_time && own > 0) level = density_of(job);
    placed[job] = true;
    work -= pooled.tasks[job].work;
  }
}

/// Returns what the bound gains.
double shift_weights(const Instance& instance, const HeadsAndTails& jobs,
                     const PooledMachine& pooled, int passes, std::vector<Weight>& weights) {
  struct Link {
    int from;
    int to;
    /// The earlier job's share of the two jobs' work.
    double share;
    Weight moved = 0;
  };
  std::vector<Link> links;
  for (const int job : jobs.order()) {
    for (const int earlier : instance.jobs[job].after) {
      const auto work = static_cast<double>(pooled.tasks[earlier].work);
      const double both = work + static_cast<double>(pooled.tasks[job].work);
      if (both > 0 && passes > 0) links.push_back({earlier, job, work / both});
    }
  }
  for (int pass = 0; pass < passes; ++pass) {
    std::reverse(links.begin(), links.end());
    for (Link& link : links) {
      Weight& from = weights[link.from];
      Weight& to = weights[link.to];
      const auto evens = static_cast<Weight>(real(from + to) * link.share - real(from));
      const Weight move = std::clamp(evens, -std::min(link.moved, from), to);
      link.moved += move;
      from += move;
      to -= move;
    }
  }
  double gain = 0;
  for (const Link& link : links) gain += real(link.moved) * real(jobs[link.to].length);
  return gain;
}

/// From its start until the next one's, the pool works at this density, which is 0 if it is idle.
struct Stint {
  Time start = 0;
  double density = 0;
};

/// The last stint is idle.
search::PriceCurve<double> price_of_work(const std::vector<Stint>& stints, Time origin) {
  std::vector<Time> points;
  points.reserve(stints.size());
  for (const Stint& stint : stints) points.push_back(stint.start);
  search::PriceCurve<double> curve(search::TimeGrid(std::move(points), origin));
  // The time ahead, in groups by the least density on the way to it.
  struct Group {
    double ticks = 0;
    double density = -1;
    double price = 0;
  };
  std::vector<Group> ahead(1);
  for (int stint = count(stints) - 2; stint >= 0; --stint) {
    const auto [start, density] = stints[stint];
    const double own = real(stints[stint + 1].start - start);
    double ticks = own;
    for (; ahead.back().density >= density; ahead.pop_back()) ticks += ahead.back().ticks;
    ahead.push_back({ticks, density, ahead.back().price + ticks * density});
    if (own > 0) curve.slope[curve.grid.cell(start)] = ahead.back().price - own * density / 2;
  }
  curve.accumulate();
  return curve;
}

}  // namespace

MeanBusyTimes mean_busy_times(const Instance& instance, const HeadsAndTails& jobs,
                              const PooledMachine& pooled, int passes, bool with_price) {
  const int size = count(instance.jobs);
  const Loss loss(instance.objective);
  std::vector<Line> lines;
  Weight total = 1;
  Time origin = instance.horizon;
  bool has_due_dates = false;
  for (int job = 0; job < size; ++job) {
    total += lines.emplace_back(line_under(instance, loss, job)).weight;
    has_due_dates |= lines[job].due > 0;
    origin = std::min(origin, pooled.tasks[job].release);
  }
  // Weights are whole numbers, `scale` to a unit, so that moving them loses nothing to rounding.
  const std::int64_t scale = std::max<std::int64_t>(1, (Weight{1} << 52) / total);
  std::vector<Weight> weights;
  weights.reserve(size);
  for (const Line& line : lines) weights.push_back(line.weight * scale);
  if (has_due_dates) lower_weights(pooled, lines, weights);
  // Times count from the origin, and what that leaves out is summed exactly.
  Wide exact = 0;
  for (int job = 0; job < size; ++job) exact += Wide{weights[job]} * (origin - lines[job].due);
  double sum = shift_weights(instance, jobs, pooled, passes, weights);

  const auto sparseness = [&](int job) { return -density(weights[job], pooled.tasks[job]); };
  MeanBusyTimes result{.priority = sorted_by(indices(size), sparseness),
                       .mean_busy_time = std::vector<double>(size),
                       .end = std::vector<double>(size)};
  std::vector<Stint> stints;
  Wide busy_until = 0;
  const auto run_piece = [&](int job, Wide from, Wide to, bool last) {
    const PooledTask& task = pooled.tasks[job];
    const double share = static_cast<double>(to - from) / static_cast<double>(task.work);
    result.mean_busy_time[job] += share * pooled.supply.mean_time(from, to, origin);
    if (last) result.end[job] = pooled.supply.mean_time(to - 1, to, origin);
    if (!with_price) return;
    if (stints.empty() || busy_until < from) stints.push_back({task.release});
    stints.back().density = density(weights[job], task) / real(scale);
    stints.push_back({pooled.supply.end_of(busy_until = to)});
  };
  run_by_priority(pooled.supply, pooled.tasks, result.priority, run_piece);
  if (with_price) result.price = price_of_work(stints, origin);
  for (int job = 0; job < size; ++job) {
    const PooledTask& task = pooled.tasks[job];
    if (task.work == 0) result.mean_busy_time[job] = result.end[job] = real(task.release - origin);
    const Time busy = jobs[job].start - task.release + jobs[job].length;
    sum += real(weights[job]) * (result.mean_busy_time[job] + real(busy) / 2);
    result.mean_busy_time[job] += real(origin);
    result.end[job] += real(origin);
  }
  // No term of the sum is negative, so its rounding error is a small share of it.
  const Wide scaled = exact + static_cast<Wide>(sum * (1 - 1e-9));
  result.bound = scaled > 0 ? static_cast<Value>((scaled + scale - 1) / scale) : 0;
  return result;
}

}  // namespace slotwise::bounds
