#include <doctest/doctest.h>

#include "algorithm/speed.hpp"
#include "catalogue/catalogue.hpp"
#include "model/build.hpp"
#include "special-completion/small_problems.hpp"
#include "support/counted_clock.hpp"
#include "support/promises.hpp"

namespace slotwise::testing::search_test {

namespace {

Result stopped_after(const Instance& instance, int questions) {
  Context context{.stop = Stop::after_questions(questions)};
  return solve(instance, find_algorithm("auto"), context);
}

examples::Recipe recipe_of(int jobs, int machines) {
  return {.objective = Objective::completion,
          .jobs = jobs,
          .machines = machines,
          .last_release = 6 * jobs / machines,
          .longest = 20,
          .heaviest = 10};
}

}  // namespace

TEST_CASE("auto and exact equal brute force over every combination of fields") {
  for_small_problems({}, 2000, [seed = 0](Trial& trial) mutable {
    ++seed;
    const char* algorithm = seed % 2 == 0 ? "auto" : "exact";
    const Result result = seed % 8 < 2
                              ? check_promises(algorithm, trial.instance, trial.optimum, {}, seed)
                              : run(algorithm, trial.instance);
    REQUIRE(result.status == Status::optimal);
    REQUIRE(result.value == trial.optimum);
  });
}

TEST_CASE("there is a schedule and a bound when time is already up") {
  for_small_problems({}, 200, [](Trial& trial) {
    const Result result = stopped_after(trial.instance, 0);
    REQUIRE(result.value >= trial.optimum);
    REQUIRE(result.bound.value().whole <= trial.optimum);
  });
}

TEST_CASE("no jobs, and far more machines than jobs") {
  CHECK(run("exact", from_json(R"({"objective": "completion", "jobs": []})")).value == 0);
  examples::Recipe recipe = recipe_of(4, 10'000);
  recipe.unrelated = true;
  recipe.predecessors = 1;
  for (const bool preemptive : {false, true}) {
    recipe.preemptive = preemptive;
    CHECK(run("exact", build(examples::random_draft(recipe, 1))).status == Status::optimal);
  }
}

TEST_CASE("jobs that share machines beat every list") {
  // Three jobs of length 2 on two machines all end by 3 only if one moves.
  const Instance instance = from_json(R"({"objective": "completion", "machines": 2,
    "preemptive": true, "jobs": [{"id": "a", "length": 2000002, "weight": 0},
    {"id": "b", "length": 2000002, "weight": 0}, {"id": "c", "length": 2000002, "weight": 0},
    {"length": 1, "after": ["a", "b", "c"]}]})");
  CHECK(value_of(instance, run("exact", instance)) == 3000004);
}

TEST_CASE("problems beyond brute force are proved, and other seeds agree") {
  for (int kind = 0; kind < 6; ++kind) {
    examples::Recipe recipe = recipe_of(kind < 4 ? 18 : 40, kind < 3 ? 3 : 1);
    recipe.unrelated = kind == 1;
    recipe.predecessors = kind == 2 || kind == 4 ? 1 : 0;
    recipe.preemptive = kind == 3;
    if (kind == 4) recipe.last_release = 0;
    const Instance instance = build(examples::random_draft(recipe, 1));
    INFO("kind ", kind);
    const Result result = run("exact", instance);
    CHECK(result.status == Status::optimal);
    CHECK(run("auto", instance, {}, 2).value == result.value);
  }
}

TEST_CASE("exact goes on until it is stopped where no complete method suits the problem") {
  examples::Recipe recipe = recipe_of(450, 3);
  recipe.preemptive = true;
  const CountedClock clock(work_per_second / work_per_operation);
  Context context{.stop = Stop::after_seconds(0.05)};
  const Result result =
      solve(build(examples::random_draft(recipe, 1)), find_algorithm("exact"), context);
  CHECK(result.stopped);
  CHECK(result.status == Status::feasible);
  CHECK_FALSE(result.guarantee.has_value());
}

TEST_CASE("a short run on a larger problem leaves a small gap") {
  for (int kind = 0; kind < 8; ++kind) {
    examples::Recipe recipe = recipe_of(kind == 7 ? 2500 : 80, 3);
    recipe.unrelated = kind % 2 == 1;
    recipe.predecessors = kind / 2 % 2;
    recipe.preemptive = kind >= 4;
    const CountedClock clock(work_per_second / work_per_operation);
    Context context{.stop = Stop::after_seconds(0.05)};
    const Result result =
        solve(build(examples::random_draft(recipe, 1)), find_algorithm("auto"), context);
    INFO("kind ", kind);
    CHECK(real(result.bound.value().whole) > (kind == 7 ? 0.8 : 0.95) * real(result.value.value()));
  }
}

}  // namespace slotwise::testing::search_test
