#include <doctest/doctest.h>

#include "bindings/write_draft.hpp"
#include "catalogue/catalogue.hpp"
#include "coverage/classes.hpp"
#include "coverage/optimum.hpp"
#include "examples/example.hpp"
#include "model/build.hpp"
#include "papers/coverage/windows.hpp"
#include "search/bounds/best_prices.hpp"
#include "search/special/coverage/annealer.hpp"
#include "search/special/coverage/branching.hpp"
#include "search/special/coverage/knapsack.hpp"
#include "search/special/coverage/pooled_machine.hpp"
#include "search/special/coverage/time_in_windows.hpp"
#include "support/promises.hpp"

namespace slotwise::search {
extern const MethodType time_by_volume;
}

namespace slotwise::testing::search_test {
namespace {

std::vector<examples::Recipe> every_class() {
  std::vector<examples::Recipe> all;
  for (const Budget budget : {Budget::none, Budget::shared, Budget::per_machine}) {
    for (const bool differ : {false, true}) {
      for (const auto& recipe : coverage_classes(budget, differ, differ)) all.push_back(recipe);
    }
  }
  return all;
}

/// Every time and cost is magnified, and a free job of one tick keeps the ticks from being scaled
/// back. That job covers time of its own.
Draft magnified(Draft draft, double factor) {
  for (DraftJob& job : draft.jobs) {
    for (DraftWindow& window : job.windows) {
      window.release *= factor;
      *window.deadline *= factor;
      *window.length *= factor;
      if (!draft.budgets.empty()) window.cost = window.cost * factor + 1;
    }
  }
  for (double& budget : draft.budgets) budget = budget * factor + count(draft.jobs);
  examples::add_job(draft, "tick", {{.release = -1, .deadline = 0, .cost = 0}});
  return draft;
}

namespace {

/// After this much work of the shared relaxation.
coverage::Prices priced(const Instance& instance, Context& context, Incumbent& incumbent,
                        Work work) {
  search::Search search{instance, incumbent, context.random, Aim::proof, work_in(1)};
  Effort effort(incumbent, work);
  search::time_by_volume.make(search)->run(effort);
  const auto& best = search.shared<bounds::BestPrices>();
  return {best.pools(), best.prices()};
}

}  // namespace

TEST_CASE("exact and auto prove the optimum on every class") {
  for (const auto& recipe : every_class()) {
    for (int seed = 1; seed <= 24; ++seed) {
      const Draft draft = examples::random_draft(recipe, seed);
      INFO(bindings::write_draft(draft));
      const Instance instance = build(draft);
      const Value optimum = coverage_optimum(instance);
      const Result result =
          check_promises(seed % 2 == 0 ? "exact" : "auto", instance, optimum, {}, seed);
      REQUIRE(result.status == Status::optimal);
      REQUIRE(result.value == optimum);
    }
  }
}

// The full search mostly meets its bound before it branches, which would hide a fault there.
TEST_CASE("branch and bound alone finds and proves the optimum, from good prices or poor ones") {
  for (const auto& recipe : every_class()) {
    for (int seed = 101; seed <= 124; ++seed) {
      const Draft draft = examples::random_draft(recipe, seed);
      INFO(bindings::write_draft(draft));
      const Instance instance = build(draft);
      const Value optimum = coverage_optimum(instance);
      const coverage::Knapsack knapsack(instance);
      REQUIRE(knapsack.fractional_bound() >= optimum);
      REQUIRE(coverage::time_in_windows(instance) >= optimum);
      REQUIRE(coverage::pool(instance, coverage::lasting_windows(instance)).bound >= optimum);

      Context context;
      Incumbent incumbent(instance, context);
      incumbent.offer({}, "Nothing");
      Effort ample(incumbent);
      REQUIRE(knapsack.whole_bound(0, ample) >= optimum);
      const coverage::Prices prices =
          priced(instance, context, incumbent, seed % 2 == 0 ? 5000 : 50'000);
      coverage::Branching branching(instance, incumbent);
      for (Work work = 300; !incumbent.closed(); work *= 2) {
        REQUIRE(incumbent.bound() >= optimum);
        Effort effort(incumbent, work);
        branching.prove(prices, effort);
      }
      REQUIRE(incumbent.value() == optimum);
    }
  }
}

TEST_CASE("exact proves the optimum where all jobs share one window") {
  for (int seed = 1; seed <= 40; ++seed) {
    Draft draft = examples::random_draft(
        {.objective = Objective::coverage, .jobs = 5, .machines = 2, .longest = 6}, seed);
    for (DraftJob& job : draft.jobs) job.windows = {{0, 7, job.windows[0].length}};
    INFO(bindings::write_draft(draft));
    const Instance instance = build(draft);
    const Result result = run("exact", instance);
    REQUIRE(result.status == Status::optimal);
    REQUIRE(result.value == coverage_optimum(instance));
  }
}

TEST_CASE("the optimum is proved however fine the ticks") {
  constexpr double factor = 1e13;
  for (const auto& recipe : every_class()) {
    for (int seed = 201; seed <= 203; ++seed) {
      const Draft draft = examples::random_draft(recipe, seed);
      INFO(bindings::write_draft(draft));
      const Instance small = build(draft);
      const Instance large = build(magnified(draft, factor));
      const Result result = run("exact", large);
      REQUIRE(result.status == Status::optimal);
      REQUIRE(value_of(large, result) ==
              small.units.values.to_user(real(coverage_optimum(small))) * factor + 1);
    }
  }
}

TEST_CASE("the search agrees with the longest path beyond the reach of brute force") {
  for (int seed = 1; seed <= 10; ++seed) {
    const Instance instance =
        example("coverage-random-fixed-intervals", {.given = {{"jobs", 60}, {"seed", real(seed)}}});
    const Result path = run("longest-path", instance);
    REQUIRE(path.status == Status::optimal);
    CHECK(run("exact", instance).value == path.value);
  }
}

TEST_CASE(
    "with a machine for every job, the search proves the best purchase without placing it every "
    "way") {
  for (int seed = 1; seed <= 5; ++seed) {
    const Instance instance = build(examples::random_draft({.objective = Objective::coverage,
                                                            .jobs = 25,
                                                            .machines = 10'000,
                                                            .longest = 50,
                                                            .budget_share = 0.3,
                                                            .dearest = 50},
                                                           seed));
    std::vector<Time> most(instance.budgets[0] + 1);
    for (const Window& job : instance.windows) {
      for (Cost money = instance.budgets[0]; money >= job.cost; --money)
        most[money] = std::max(most[money], most[money - job.cost] + job.length);
    }
    Context context{.stop = Stop::after_questions(2'000'000)};
    const Result result = solve(instance, find_algorithm("exact"), context);
    CHECK(result.status == Status::optimal);
    CHECK(result.value == most.back());
  }
}

TEST_CASE("annealing improves on greedy, also where a shift runs on through wide windows") {
  for (const int slack : {8, 400}) {
    const Instance instance = build(examples::random_draft({.objective = Objective::coverage,
                                                            .jobs = 150,
                                                            .last_release = 400,
                                                            .longest = 12,
                                                            .most_slack = slack,
                                                            .budget_share = 0.4,
                                                            .dearest = 9},
                                                           1));
    Context context;
    Incumbent incumbent(instance, context);
    const Result greedy = run("coverage-greedy", instance);
    incumbent.offer(greedy.schedule, "Greedy");
    const coverage::Prices prices = priced(instance, context, incumbent, 100'000);
    Effort effort(incumbent, 3'000'000);
    coverage::anneal(instance, context.random, incumbent, coverage::lasting_windows(instance),
                     prices, effort);
    CHECK(incumbent.value() > greedy.value);
  }
}

TEST_CASE("auto leaves a schedule and a bound when time is already up, or there is nothing to do") {
  Context context{.stop = Stop::after_seconds(0)};
  const Instance instance = example("coverage-random-budget");
  const Result result = solve(instance, find_algorithm("auto"), context);
  CHECK(result.value.has_value());
  CHECK(result.bound->whole >= run("exact", instance).value);
  for (
      const char* json :
      {R"({"objective": "coverage", "jobs": []})",
       R"({"objective": "coverage", "budget": 0, "jobs": [{"deadline": 2}, {"deadline": 3, "length": 0, "cost": 0}]})"}) {
    for (const char* id : {"auto", "sweep", "primal-dual", "lp-sampling", "coverage-greedy"})
      CHECK(run(id, from_json(json)).value == 0);
    CHECK(run("auto", from_json(json)).status == Status::optimal);
  }
}

}  // namespace
}  // namespace slotwise::testing::search_test
