#include "search/bounds/pooled_machine.hpp"

#include <algorithm>

#include "search/tuning/bounds.hpp"

namespace slotwise::bounds {
namespace {

/// The rate of the machine that counts for most.
constexpr int full_rate = 1024;

int cheapest_machine(const std::vector<int>& rates) {
  return static_cast<int>(std::min_element(rates.begin(), rates.end()) - rates.begin());
}

std::vector<int> whole_rates(const std::vector<double>& shares) {
  const double most = *std::max_element(shares.begin(), shares.end());
  std::vector<int> rates;
  rates.reserve(shares.size());
  for (const double share : shares)
    rates.push_back(std::max(1, static_cast<int>(full_rate * share / most)));
  return rates;
}

/// How long the pool is busy with every `stride`-th job. Adds each to the `load` of the machine
/// that serves it most cheaply.
double busy_time(const Instance& instance, const std::vector<int>& rates, int stride,
                 std::vector<double>& load) {
  const int cheapest = cheapest_machine(rates);
  double work = 0;
  for (int job = 0; job < count(instance.jobs); job += stride) {
    double least = -1;
    int chosen = 0;
    for (const Window& window : instance.windows_of(job)) {
      const int machine = window.machine == any_machine ? cheapest : window.machine;
      const double asked = rates[machine] * real(window.length);
      if (least >= 0 && asked >= least) continue;
      least = asked;
      chosen = machine;
    }
    work += std::max(least, 0.0);
    load[chosen] += std::max(least, 0.0) / rates[chosen];
  }
  return work / std::accumulate(rates.begin(), rates.end(), 0.0);
}

/// Exact where the machines differ only in speed.
std::vector<double> speeds(const Instance& instance, int stride) {
  std::vector<double> typical(instance.machines, 1e-9);
  std::vector<double> own(instance.machines, 1e-9);
  for (int job = 0; job < count(instance.jobs); job += stride) {
    double mean = 0;
    for (const Window& window : instance.windows_of(job))
      mean += real(window.length) / instance.jobs[job].window_count;
    for (const Window& window : instance.windows_of(job)) {
      if (window.machine == any_machine) continue;
      typical[window.machine] += mean;
      own[window.machine] += real(window.length);
    }
  }
  for (int machine = 0; machine < instance.machines; ++machine) typical[machine] /= own[machine];
  return typical;
}

int quick_passes(const search::Search& search) {
  if (search.incumbent.done()) return 0;
  Work size = 1 + count(search.instance.windows);
  for (const Job& job : search.instance.jobs) size += count(job.after);
  const int most = std::min(tuned::most_quick_passes, 20 + count(search.instance.jobs));
  return static_cast<int>(std::clamp<Work>(tuned::quick_visits / size, 2, most));
}

/// After this many passes over a sample of the jobs.
std::vector<int> balanced_rates(const Instance& instance, int passes) {
  std::vector<int> best(instance.machines, full_rate);
  if (!instance.features.has(Feature::unrelated) || passes == 0) return best;
  const int stride =
      1 + count(instance.jobs) / (tuned::sampled_jobs_per_machine * (10 + instance.machines));
  std::vector<double> load(instance.machines);
  double longest = busy_time(instance, best, stride, load);
  std::vector<double> shares = speeds(instance, stride);
  for (int pass = 0; pass < passes; ++pass) {
    const std::vector<int> rates = whole_rates(shares);
    std::fill(load.begin(), load.end(), 0);
    const double busy = busy_time(instance, rates, stride, load);
    if (busy > longest) best = rates;
    longest = std::max(longest, busy);
    for (int machine = 0; machine < instance.machines; ++machine)
      shares[machine] *= 1 + std::min(1.0, load[machine] / (busy + 1) - 1) / (2 + 0.5 * pass);
  }
  return best;
}

}  // namespace

Rates::Rates(search::Search& search)
    : passes(quick_passes(search)),
      rates(balanced_rates(search.instance, std::min(passes, tuned::most_rate_passes))) {}

PooledMachine pool_machines(const Instance& instance, const HeadsAndTails& jobs,
                            std::vector<int> rates, Time early) {
  const int cheapest = cheapest_machine(rates);
  std::vector<PooledTask> tasks(instance.jobs.size());
  for (int job = 0; job < count(tasks); ++job) {
    PooledTask& task = tasks[job];
    const Time lead = early > 0 ? jobs[job].lead : 0;
    task = {.release = jobs[job].start - lead, .work = -1};
    for (const Window& window : instance.windows_of(job)) {
      const int rate = rates[window.machine == any_machine ? cheapest : window.machine];
      const Wide work = Wide{window.length + lead} * rate;
      if (task.work < 0 || work < task.work) task.work = work;
    }
    task.work = std::max<Wide>(task.work, 0);
  }
  Supply supply(instance, rates, early);
  return {std::move(rates), std::move(supply), std::move(tasks)};
}

}  // namespace slotwise::bounds
