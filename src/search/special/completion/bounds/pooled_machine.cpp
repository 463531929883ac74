#include "search/special/completion/bounds/pooled_machine.hpp"

#include <algorithm>
#include <cmath>

#include "model/bound.hpp"
#include "support/order.hpp"

namespace slotwise::completion::anytime {
namespace {

/// The rate of the machine that counts for most.
constexpr int full_rate = 256;

/// In ticks times rates: what the pool gives in a tick, and what each job asks of it.
struct Demand {
  Time supply = 0;
  std::vector<Time> of_job;
  /// The ticks of the jobs that each machine serves most cheaply.
  std::vector<double> load;
};

/// Only every `stride`-th job asks for anything.
Demand demand_at(const Shop& shop, const std::vector<int>& rates, int stride) {
  Demand demand{.supply = std::accumulate(rates.begin(), rates.end(), Time{0}),
                .of_job = std::vector<Time>(shop.jobs),
                .load = std::vector<double>(shop.machines)};
  const auto cheapest =
      static_cast<int>(std::min_element(rates.begin(), rates.end()) - rates.begin());
  for (int job = 0; job < shop.jobs; job += stride) {
    std::pair<int, Time> best;
    demand.of_job[job] = INT64_MAX;
    for (int way = shop.first_window(job); way < shop.end_window(job); ++way) {
      const Window& window = shop.windows[way];
      const int machine = window.machine == any_machine ? cheapest : window.machine;
      if (rates[machine] * window.length >= demand.of_job[job]) continue;
      demand.of_job[job] = rates[machine] * window.length;
      best = {machine, window.length};
    }
    demand.load[best.first] += real(best.second);
  }
  return demand;
}

/// Raises the rates of the machines that are in demand, and keeps those that fill the pool longest,
/// judged by a sample of the jobs.
Demand balanced_demand(const Shop& shop, int sweeps) {
  std::vector<int> rates(shop.machines, full_rate);
  std::vector<double> dearness(shop.machines, 1);
  std::vector<int> best = rates;
  double longest = -1;
  const int stride = 1 + shop.jobs / std::max(5000, 500 * shop.machines);
  for (int sweep = 0; shop.unrelated && sweep <= std::min(sweeps, 40); ++sweep) {
    const Demand demand = demand_at(shop, rates, stride);
    double total = 0;
    for (const Time asked : demand.of_job) total += real(asked);
    const double lasts = total / real(demand.supply);
    if (lasts > longest) best = rates;
    longest = std::max(longest, lasts);
    for (int machine = 0; machine < shop.machines; ++machine) {
      const double excess = std::min(1.0, demand.load[machine] / (lasts + 1) - 1);
      dearness[machine] *= 1 + excess / (2 + 0.5 * sweep);
    }
    const double most = *std::max_element(dearness.begin(), dearness.end());
    for (int machine = 0; machine < shop.machines; ++machine) {
      rates[machine] = std::max(1, static_cast<int>(full_rate * dearness[machine] / most));
    }
  }
  return demand_at(shop, best, 1);
}

/// Whole numbers, `scale` to a unit of weight, so that shifting loses nothing to rounding.
struct Shifted {
  std::vector<Weight> weight;
  Weight scale = 1;
  double gain = 0;
};

Shifted shift_weights(const Shop& shop, const std::vector<Time>& demand, int sweeps) {
  Weight total = 1;
  for (const Shop::Least& least : shop.least) total += least.weight;
  Shifted shifted{.scale = std::max<Weight>(1, (Weight{1} << 52) / total)};
  std::vector<Weight>& weight = shifted.weight;
  for (const Shop::Least& least : shop.least) weight.push_back(least.weight * shifted.scale);

  struct Arc {
    int from;
    int to;
    /// The earlier job's share of the two demands.
    double share;
    Weight moved = 0;
  };
  std::vector<Arc> arcs;
  for (const int job : shop.topological) {
    for (const int earlier : shop.predecessors(job)) {
      const Time both = demand[earlier] + demand[job];
      if (both > 0) arcs.push_back({earlier, job, real(demand[earlier]) / real(both)});
    }
  }
  for (int sweep = 0; sweep < sweeps; ++sweep) {
    std::reverse(arcs.begin(), arcs.end());
    for (Arc& arc : arcs) {
      const double evens =
          real(weight[arc.from] + weight[arc.to]) * arc.share - real(weight[arc.from]);
      const Weight move = std::clamp(static_cast<Weight>(evens),
                                     -std::min(arc.moved, weight[arc.from]), weight[arc.to]);
      arc.moved += move;
      weight[arc.from] += move;
      weight[arc.to] -= move;
    }
  }
  for (const Arc& arc : arcs) shifted.gain += real(arc.moved) * real(shop.least[arc.to].length);
  return shifted;
}

/// The clock counts what the pool has supplied, so that it stays whole.
void run_densest_first(const Shop& shop, const Demand& demand, Pooled& pooled) {
  const auto release = [&](int rank) { return shop.least[pooled.priority[rank]].release; };
  const std::vector<int> arrivals =
      sorted_by(indices(shop.jobs), [&](int rank) { return real(release(rank)); });
  const auto arrival = [&](int next) { return Wide{release(arrivals[next])} * demand.supply; };
  std::vector<Time> left = demand.of_job;
  MinHeap<int> ready;
  Wide now = 0;
  for (int next = 0; next < shop.jobs || !ready.empty();) {
    if (ready.empty()) now = arrival(next);
    for (; next < shop.jobs && arrival(next) <= now; ++next) ready.push(arrivals[next]);
    const int job = pooled.priority[ready.top()];
    const bool paused = next < shop.jobs && arrival(next) < now + left[job];
    const Time piece = paused ? static_cast<Time>(arrival(next) - now) : left[job];
    const double start = static_cast<double>(now) / real(demand.supply);
    const double ticks = real(piece) / real(demand.supply);
    const double share = piece == 0 ? 1 : real(piece) / real(demand.of_job[job]);
    pooled.mean_busy_time[job] += share * (start + ticks / 2);
    pooled.end[job] = start + ticks;
    now += piece;
    left[job] -= piece;
    if (!paused) ready.pop();
  }
}

}  // namespace

Pooled pool(const Shop& shop, int sweeps) {
  const Demand demand = balanced_demand(shop, sweeps);
  const Shifted shifted = shift_weights(shop, demand.of_job, sweeps);
  const auto sparseness = [&](int job) {
    const Time asked = demand.of_job[job];
    return asked == 0 ? -__builtin_inf() : -real(shifted.weight[job]) / real(asked);
  };
  Pooled pooled{.priority = sorted_by(indices(shop.jobs), sparseness),
                .mean_busy_time = std::vector<double>(shop.jobs),
                .end = std::vector<double>(shop.jobs)};
  run_densest_first(shop, demand, pooled);

  double sum = shifted.gain;
  for (int job = 0; job < shop.jobs; ++job) {
    const double half = real(demand.of_job[job]) / (2 * full_rate);
    sum += real(shifted.weight[job]) * (pooled.mean_busy_time[job] + half);
  }
  // No term is negative, so the rounding error is a small share of the sum.
  const double safe = sum / real(shifted.scale) * (1 - 1e-9);
  pooled.bound = Bound::from_real(Objective::completion, safe).whole;
  return pooled;
}

}  // namespace slotwise::completion::anytime
