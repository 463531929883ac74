#include "search/special/throughput/bounds/path_relaxation.hpp"

#include "search/special/throughput/bounds/path_grid.hpp"
#include "search/special/throughput/bounds/run_network.hpp"

namespace slotwise::throughput {
namespace {

/// The share of each new subgradient in the running average.
constexpr double freshness = 0.2;

class PathRelaxation {
 public:
  PathRelaxation(const Pools& pools, Time width, const Prices& start)
      : pools_(pools),
        instance_(pools.instance),
        prices_(start),
        networks_(pools.all.size()),
        job_price_(start.job),
        cost_price_(start.cost),
        scale_(start.job.size()),
        job_trend_(start.job.size()),
        cost_trend_(start.cost.size()) {
    for (int pool = 0; pool < count(pools.all); ++pool)
      prices_.time[pool] = Tariff(path_grid(pools.all[pool], width));
    for (const Window& window : instance_.windows)
      scale_[window.job] = std::max(scale_[window.job], real(window.weight));
  }

  /// Takes steps at one pace, and settles the average prices. False if the search is over.
  bool stage(Work work, double pace, Effort& effort) {
    Work each = 6 * Work{count(job_price_)} + 1;
    for (int pool = 0; pool < count(networks_); ++pool) {
      Tariff& tariff = prices_.time[pool];

      networks_[pool].build(pools_.all[pool], tariff.grid, promising(pool, 0.1 + 2 * pace));
      std::fill(tariff.level.begin(), tariff.level.end(), 0);
      each += networks_[pool].size();
      if (!effort.spend(8 * networks_[pool].size())) return false;
    }
    std::fill(prices_.cost.begin(), prices_.cost.end(), 0);
    const auto steps = static_cast<int>(std::clamp<Work>(work / each, 12, 1000));
    const int unsettled = steps / 4;
    for (int taken = 0; taken < steps; ++taken) {
      step(pace, taken < unsettled ? 0 : 1.0 / (steps - unsettled));
      if (!effort.spend(each)) return false;
    }
    return prices_.settle(pools_, &effort);
  }

  /// Of the last networks.
  Work size() const {
    Work size = 0;
    for (const RunNetwork& network : networks_) size += network.size();
    return size;
  }
  const Prices& prices() const { return prices_; }

 private:
  /// The windows whose loss is within this share of their weight.
  std::vector<int> promising(int pool, double reach) const {
    std::vector<int> chosen;
    for (int i = 0; i < count(pools_.all[pool].windows); ++i) {
      const PoolWindow& window = pools_.all[pool].windows[i];
      const double gain = real(window.weight) - prices_.charge[pool][i];
      const double price = std::min(job_price_[window.job], prices_.job[window.job]);
      if (gain + reach * real(window.weight) >= price) chosen.push_back(i);
    }
    return chosen;
  }

  /// This step's prices get this `share` of the average.
  void step(double pace, double share) {
    std::vector<double> uses(job_price_.size());
    std::vector<double> spent(cost_price_.size());
    for (int pool = 0; pool < count(networks_); ++pool) {
      RunNetwork& network = networks_[pool];
      const int account = pools_.all[pool].account;
      const auto use = [&](int i, int times) {
        uses[network.windows[i].job] += times;
        spent[account] += times * network.windows[i].cost;
      };
      for (int i = 0; i < count(network.windows); ++i) {
        const RunNetwork::Terms& window = network.windows[i];
        network.profit[i] =
            window.weight - job_price_[window.job] - cost_price_[account] * window.cost;
      }
      for (const int i : network.loose) {
        if (network.profit[i] <= 0) continue;
        // Such a job costs the paths nothing, so its price is all that it earns.
        job_price_[network.windows[i].job] += network.profit[i];
        network.profit[i] = 0;
        use(i, 1);
      }
      for (const int i : network.longest_path()) use(i, pools_.all[pool].machines);
      std::vector<double>& level = prices_.time[pool].level;
      for (int cell = 0; cell < count(level); ++cell)
        level[cell] += share * (network.ahead[0] - network.ahead[cell]);
    }
    move_prices(uses, spent, pace, share);
  }

  void move_prices(const std::vector<double>& uses, const std::vector<double>& spent, double pace,
                   double share) {
    for (int job = 0; job < count(uses); ++job) {
      job_trend_[job] += freshness * (uses[job] - 1 - job_trend_[job]);
      // Steps shrink with the profit that is left, which is small for short jobs.
      const double stride = pace * (scale_[job] - 0.9 * job_price_[job]);
      const double moved = job_price_[job] + stride * std::min(job_trend_[job], 4.0);
      job_price_[job] = std::clamp(moved, 0.0, scale_[job]);
    }
    for (int account = 0; account < count(spent); ++account) {
      prices_.cost[account] += share * cost_price_[account];
      const double excess = std::min(4.0, spent[account] / (pools_.budgets[account] + 1e-9) - 1);
      cost_trend_[account] += freshness * (excess - cost_trend_[account]);
      cost_price_[account] *= 1 + pace * cost_trend_[account];
    }
  }

  const Pools& pools_;
  const Instance& instance_;
  Prices prices_;
  std::vector<RunNetwork> networks_;
  /// λ and μ at this step.
  std::vector<double> job_price_;
  std::vector<double> cost_price_;
  /// Each job's greatest weight.
  std::vector<double> scale_;
  /// Running averages of the subgradient.
  std::vector<double> job_trend_;
  std::vector<double> cost_trend_;
};

}  // namespace

void relax_paths(const Pools& pools, Work work, double pace, Prices& best, Incumbent& incumbent,
                 Effort& effort) {
  if (!incumbent.has_time_for(150 * Work{count(pools.instance.windows)})) return;
  constexpr int stages = 4;
  PathRelaxation relaxation(pools, path_cell_width(pools, work), best);
  for (int stage = 0; stage < stages && incumbent.has_time_for(8 * relaxation.size()) &&
                      relaxation.stage(work / (stages + 2), pace, effort);
       ++stage) {
    pace /= 2;
    if (relaxation.prices().total >= best.total) continue;
    best = relaxation.prices();
    incumbent.tighten(best.bound(), "Pricing the jobs on longest paths");
  }
}

}  // namespace slotwise::throughput
