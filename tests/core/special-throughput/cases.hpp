// Small seeded instances over every combination of fields, and a way to run one method alone.
#pragma once

#include <doctest/doctest.h>

#include "algorithm/totals.hpp"
#include "examples/random_instance.hpp"
#include "model/build.hpp"
#include "search/special/throughput/prices.hpp"
#include "support/throughput_optimum.hpp"

namespace slotwise::search {

extern const MethodType time_by_loads;
extern const MethodType paths_by_averages;
extern const MethodType budget_knapsack;

}  // namespace slotwise::search

namespace slotwise::testing {

inline examples::Recipe any_recipe(Random& random) {
  examples::Recipe recipe;
  recipe.machines = 1 + random.below(3);
  recipe.jobs = 4 + random.below(recipe.machines == 1 ? 5 : 3);
  recipe.unrelated = random.chance(0.5);
  recipe.releases_differ = random.chance(0.3);
  recipe.last_release = random.chance(0.2) ? 0 : 9 / recipe.machines;
  recipe.shortest = random.chance(0.25) ? 0 : 2;
  recipe.most_slack = random.chance(0.3) ? 0 : 3;
  recipe.choices = random.chance(0.6) ? 1 : 2;
  recipe.lengths_differ = random.chance(0.5);
  recipe.lightest = random.below(2);
  recipe.heaviest = random.chance(0.25) ? 1 : 30;
  recipe.weights_differ = random.chance(0.4);
  recipe.budget_share = random.chance(0.6) ? 0 : 0.2 + 0.5 * random.fraction();
  recipe.budget_per_machine = random.chance(0.5);
  recipe.cheapest = random.below(2);
  recipe.dearest = random.chance(0.2) ? 1 : 9;
  recipe.costs_differ = random.chance(0.5);
  recipe.capacity = random.chance(0.6) ? 1 : 2 + random.below(4);
  return recipe;
}

/// Adds what recipes lack: heights of 0, windows for any machine among those for one, and budgets
/// that are equal or 0.
inline Draft any_draft(int seed) {
  Random random(seed);
  Draft draft = examples::random_draft(any_recipe(random), seed);
  if (random.chance(0.1)) draft.jobs[0].height = 0;
  if (random.chance(0.3)) draft.jobs[1].windows[0].machine = any_machine;
  if (!draft.budgets.empty() && random.chance(0.3))
    draft.budgets.assign(draft.budgets.size(), draft.budgets[0]);
  if (!draft.budgets.empty() && random.chance(0.1)) draft.budgets[0] = 0;
  return draft;
}

/// Stretches time and adds under one old tick to each deadline, which leaves the optimum alone.
inline Draft with_fine_ticks(Draft draft, double stretch) {
  for (DraftJob& job : draft.jobs) {
    for (DraftWindow& window : job.windows) {
      window.release *= stretch;
      window.deadline = *window.deadline * stretch + 7;
      window.length = *window.length * stretch;
    }
  }
  return draft;
}

/// Weights near the limit, which differ in their last digits.
inline Draft with_huge_weights(Draft draft) {
  int last_digits = 0;
  for (DraftJob& job : draft.jobs) {
    for (DraftWindow& window : job.windows) window.weight = window.weight * 1e12 + ++last_digits;
  }
  return draft;
}

/// Calls `check(instance, optimum)`. Some instances have fine ticks, and some huge weights.
template <class Check>
void for_each_case(int cases, Check check) {
  for (int seed = 1; seed <= cases; ++seed) {
    CAPTURE(seed);
    const Draft draft = seed % 7 == 0 ? with_huge_weights(any_draft(seed)) : any_draft(seed);
    const Instance coarse = build(draft);
    const Value optimum = throughput_optimum(coarse);
    check(seed % 4 == 0 ? build(with_fine_ticks(draft, seed % 8 == 0 ? 1e13 : 101)) : coarse,
          optimum);
  }
}

/// What a method needs, with the empty schedule, the plainest bound and prices of 0.
struct Alone {
  explicit Alone(const Instance& instance)
      : incumbent(instance, context),
        effort(incumbent),
        pools(instance),
        prices(pools),
        search{instance, incumbent, context.random, Aim::small_gap, work_in(1)} {
    prices.settle(pools, nullptr);
    incumbent.offer({}, "Nothing");
    incumbent.tighten(total_weight(instance), "Everything");
  }

  /// Gives a relaxation one turn, and takes the best prices.
  void price(const search::MethodType& type, Work work) {
    Effort turn(incumbent, work);
    type.make(search)->run(turn);
    prices = best_prices();
  }
  const throughput::Prices& best_prices() {
    return search.shared<throughput::BestPrices>().prices();
  }
  Value value() const { return *incumbent.value(); }
  Value bound() const { return *incumbent.bound(); }

  Context context;
  Incumbent incumbent;
  Effort effort;
  throughput::Pools pools;
  throughput::Prices prices;
  search::Search search;
};

}  // namespace slotwise::testing
