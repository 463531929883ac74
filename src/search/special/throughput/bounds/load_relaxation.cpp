#include "search/special/throughput/bounds/load_relaxation.hpp"

#include <cmath>

namespace slotwise::throughput {
namespace {

/// Evenly chosen from the times at which the windows' first and last runs start and end. Time
/// that is in no window gets cells of its own.
search::TimeGrid choose_grid(const Pool& pool, int starts) {
  std::vector<Time> points;
  for (const PoolWindow& window : pool.windows) {
    points.insert(points.end(), {window.release, window.deadline});
    if (window.slack() > 0 && starts > 16)
      points.insert(points.end(), {window.release + window.length, window.latest_start()});
  }
  const search::TimeGrid finest(std::move(points));
  std::int64_t spanned = 0;
  for (const PoolWindow& window : pool.windows) {
    spanned += finest.cell(window.latest_start()) - finest.cell(window.release);
  }
  const auto stride = static_cast<int>(1 + 2 * spanned / starts / (count(pool.windows) + 1));
  std::vector<Time> chosen;
  for (int cell = 1; cell < finest.cells(); cell += stride) chosen.push_back(finest.begin(cell));
  Time covered = 0;
  for (const Window& window : pool.windows) {
    if (window.release > covered) chosen.insert(chosen.end(), {covered, window.release});
    covered = std::max(covered, window.deadline);
  }
  chosen.push_back(covered);
  return search::TimeGrid(std::move(chosen));
}

/// Gives the rate to the cells whose windows could overload them. The others need no price.
void price_contested_cells(Tariff& tariff, const Pool& pool, double room, double rate) {
  std::vector<double> change(tariff.grid.cells() + 1);
  for (const PoolWindow& window : pool.windows) {
    if (window.need == 0) continue;
    change[tariff.grid.cell(window.release)] += real(window.need);
    change[tariff.grid.cell(window.deadline - 1) + 1] -= real(window.need);
  }
  double demand = 0;
  for (int cell = 0; cell < tariff.grid.last(); ++cell) {
    demand += change[cell];
    tariff.slope[cell] = demand > room ? rate : 0;
  }
}

class LoadRelaxation {
 public:
  /// Starts from flat prices: a price of 0 could never be multiplied up, so they are at least a
  /// share of the mean weight for the size.
  LoadRelaxation(const Pools& pools, int starts, const Prices& known)
      : pools_(pools), prices_(pools) {
    const Instance& instance = pools.instance;
    double weight = 0;
    double area = 0;
    double cost = 0;
    for (const Pool& pool : pools.all) {
      for (const PoolWindow& window : pool.windows) {
        weight += real(window.weight);
        area += real(window.need) * real(window.length);
        cost += real(window.cost);
      }
    }
    for (int account = 0; account < count(prices_.cost) && instance.shape.budget; ++account)
      prices_.cost[account] = std::max(known.cost[account], 0.3 * weight / (cost + 1));
    for (int pool = 0; pool < count(pools.all); ++pool) {
      const double rate = known.time[pool].total() / real(instance.horizon + 1);
      Tariff& tariff = prices_.time[pool] = Tariff(choose_grid(pools.all[pool], starts));
      price_contested_cells(tariff, pools.all[pool], pools.room(pool),
                            std::max(rate, 0.3 * weight / (area + 1)));
      tariff.accumulate();
      loads_.emplace_back(tariff.grid.cells());
    }
  }

  Prices& prices() { return prices_; }

  /// From settled prices. Returns the work.
  Work step(double pace) {
    std::vector<double> spent(pools_.budgets.size());
    std::vector<bool> served(prices_.job.size());
    for (int pool = 0; pool < count(loads_); ++pool) {
      for (int i = 0; i < count(pools_.all[pool].windows); ++i) {
        const PoolWindow& window = pools_.all[pool].windows[i];
        const double gain = real(window.weight) - prices_.charge[pool][i];
        if (gain <= 0 || gain < prices_.job[window.job] || served[window.job]) continue;
        served[window.job] = true;
        spent[pools_.all[pool].account] += real(window.cost);
        change_load(pool, prices_.start[pool][i], real(window.need));
        change_load(pool, prices_.start[pool][i] + window.length, -real(window.need));
      }
    }
    for (int account = 0; account < count(spent); ++account)
      prices_.cost[account] *= factor(pace, spent[account] / (pools_.budgets[account] + 1e-9) - 1);
    Work work = 12 * count(prices_.job);
    for (int pool = 0; pool < count(loads_); ++pool) {
      reprice(pool, pace);
      work += 10 * count(loads_[pool]) + 4 * count(pools_.all[pool].windows);
    }
    return work;
  }

 private:
  struct Load {
    /// The height that starts in the cell less that which ends, and the area that this adds to it.
    double change = 0;
    double area = 0;
    /// A running average of the overload, as a share of the room.
    double excess = 0;
  };

  static double factor(double pace, double excess) { return std::min(2.0, 1 + pace * excess); }

  void change_load(int pool, Time time, double height) {
    const search::TimeGrid& grid = prices_.time[pool].grid;
    const int cell = grid.cell(time);
    if (cell == grid.last()) return;
    loads_[pool][cell].change += height;
    loads_[pool][cell].area += height * real(grid.begin(cell + 1) - time);
  }

  void reprice(int pool, double pace) {
    Tariff& tariff = prices_.time[pool];
    const double room = std::max(1.0, pools_.room(pool));
    double height = 0;
    double squares = 0;
    for (int cell = 0; cell < tariff.grid.last(); ++cell) {
      Load& load = loads_[pool][cell];
      const double mean = std::max(0.0, height + load.area / real(tariff.grid.width(cell)));
      height += load.change;
      load = {.excess = (load.excess + mean / room - 1) / 2};
      squares += load.excess * load.excess;
    }
    // Jobs with wide windows all flock to a few cells, which calls for shorter steps.
    pace /= std::max(1.0, squares / tariff.grid.cells());
    for (int cell = 0; cell < tariff.grid.last(); ++cell) {
      const Load& load = loads_[pool][cell];
      // The floor keeps clear of subnormal numbers, which are slow.
      tariff.slope[cell] = std::max(1e-100, tariff.slope[cell] * factor(pace, load.excess));
    }
    tariff.accumulate();
  }

  const Pools& pools_;
  Prices prices_;
  std::vector<std::vector<Load>> loads_;
};

}  // namespace

void relax_load(const Pools& pools, Work work, Prices& best, Incumbent& incumbent, Effort& effort) {
  Work windows = 1;
  for (const Pool& pool : pools.all) windows += count(pool.windows);
  const auto starts = static_cast<int>(std::clamp<Work>(work / windows / 1000, 6, 128));
  const Work each = windows * (40 + (pools.instance.shape.no_slack ? 0 : 5 * starts));
  // Steps beyond the first few hundred gain little.
  const double affordable = std::max(16.0, real(work) / real(each));
  const auto steps = static_cast<int>(std::min(affordable, std::sqrt(150 * affordable)));
  if (!effort.begin(200 * windows)) return;
  LoadRelaxation relaxation(pools, starts, best);
  Prices& prices = relaxation.prices();

  // Long steps make jobs flock to the cheapest cells, and it takes many more to calm them.
  const double pace = pools.instance.shape.no_slack ? 0.6 : std::min(0.6, steps / 100.0);
  for (int step = 0; step < steps && prices.settle(pools, &effort); ++step) {
    if (prices.total < best.total) {
      best = prices;
      if (step % 8 == 0) incumbent.tighten(best.bound(), "Pricing the machines' time");
    }
    const double left = 1 - real(step) / steps;
    effort.spend(relaxation.step(pace * (1.0 / steps + left * left * left)));
  }
  incumbent.tighten(best.bound(), "Pricing the machines' time");
}

}  // namespace slotwise::throughput
