#include "papers/throughput/budget/priced_throughput.hpp"

#include <algorithm>
#include <numeric>

#include "algorithm/runs.hpp"
#include "algorithm/totals.hpp"

namespace slotwise::throughput {

PricedThroughput::PricedThroughput(const Instance& instance, double epsilon, Stop& stop)
    : instance_(instance), priced_(instance), total_(total_weight(instance)), stop_(stop) {
  // Unthinned, a window can be stacked once for each tick of its slack, at every price.
  constexpr double most_repeats = 2e4;
  double repeats = 0;
  for (const Window& window : instance.windows) repeats += real(window.slack());
  if (repeats > most_repeats) thinning_ = epsilon;
}

lagrangian::Problem PricedThroughput::problem(StackScope scope, Cost budget,
                                              lagrangian::Lines lines) {
  lagrangian::Problem problem{.budget = budget, .lines = lines};
  std::vector<int> usable;
  Weight heaviest = 0;
  for (const int index : scope.windows) {
    const Window& window = instance_.windows[index];
    const std::optional<Run> run = first_run(scope, index);
    if (window.cost > budget || !run) continue;
    usable.push_back(index);
    problem.allow_for(window.weight, window.cost);
    if (window.weight <= heaviest) continue;
    heaviest = window.weight;
    problem.heaviest.runs = {*run};
  }
  scope.windows = std::move(usable);
  problem.solve = [this, scope = std::move(scope)](double lambda) { return solve(scope, lambda); };
  return problem;
}

lagrangian::Priced PricedThroughput::solve(StackScope scope, double lambda) {
  const lagrangian::Price price(lambda, total_);
  std::vector<Weight> best_of_job(instance_.jobs.size());
  for (const int index : scope.windows) {
    const Window& window = instance_.windows[index];
    const Weight reduced = priced_.windows[index].weight =
        price.reduced(window.weight, window.cost);
    best_of_job[window.job] = std::max(best_of_job[window.job], reduced);
  }
  std::erase_if(scope.windows, [&](int index) { return priced_.windows[index].weight == 0; });
  Trace off;
  ValueStack stack(priced_, thinning_, off);
  stack.fill(scope, stop_);

  double limit = real(std::accumulate(best_of_job.begin(), best_of_job.end(), Weight{0}));
  // Jobs that share a machine can beat local ratio's bound.
  if (!stop_.fired() && !instance_.shape.heights)
    limit = std::min(limit, (2 + thinning_) * real(stack.total()));
  return {.schedule = stack.unstack(), .limit = price.in_ticks(limit)};
}

std::optional<Run> PricedThroughput::first_run(const StackScope& scope, int index) const {
  const Window& window = instance_.windows[index];
  const int machine = std::max({scope.machine, window.machine, 0});
  const Run run = run_at(instance_, index, machine, window.release);
  if (!scope.taken || !overlap(run, *scope.taken)) return run;
  if (scope.taken->end <= window.latest_start())
    return run_at(instance_, index, machine, scope.taken->end);
  if (scope.machine == any_machine && window.machine == any_machine && instance_.machines > 1)
    return run_at(instance_, index, 1, window.release);
  return std::nullopt;
}

}  // namespace slotwise::throughput
