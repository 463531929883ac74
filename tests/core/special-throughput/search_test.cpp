#include "search/portfolio.hpp"
#include "special-throughput/cases.hpp"
#include "support/promises.hpp"

namespace slotwise::testing::search_test {
namespace {

TEST_CASE("exact and auto equal brute force on every combination of fields") {
  std::uint64_t seed = 0;
  for_each_case(2000, [&](const Instance& instance, Value optimum) {
    const char* algorithm = ++seed % 3 == 0 ? "auto" : "exact";
    const Result result = seed % 5 == 0 ? check_promises(algorithm, instance, optimum, {}, seed)
                                        : run(algorithm, instance);
    REQUIRE(result.status == Status::optimal);
    REQUIRE(result.value == optimum);
  });
}

TEST_CASE("a stop at any point leaves a schedule and a true bound") {
  std::int64_t questions = 0;
  for_each_case(300, [&](const Instance& instance, Value optimum) {
    ++questions;
    Context context{
        .stop = Stop::after_questions(questions % 10 == 0 ? 0 : questions * questions % 2003)};
    Incumbent incumbent(instance, context);
    search::run_portfolio(instance, context, incumbent, Aim::small_gap);
    REQUIRE(incumbent.value().value() <= optimum);
    REQUIRE(incumbent.bound().value() >= optimum);
    REQUIRE((incumbent.closed() || context.stop.fired()));
  });
}

TEST_CASE("more machines than the sweep has lanes are left to branch and bound") {
  for (int seed = 1; seed <= 40; ++seed) {
    CAPTURE(seed);
    Draft draft = examples::random_draft({.jobs = 7,
                                          .machines = 2,
                                          .unrelated = true,
                                          .last_release = 3,
                                          .heaviest = 30,
                                          .capacity = 1 + seed % 2 * 3},
                                         seed);
    const Value optimum = throughput_optimum(build(draft));
    draft.machines = 100;
    const Result result = run("exact", build(draft));
    REQUIRE(result.status == Status::optimal);
    REQUIRE(result.value == optimum);
  }
}

TEST_CASE("a knapsack of heights, where all jobs start at once, equals the textbook's table") {
  const Instance instance = build(examples::random_draft({.jobs = 80,
                                                          .last_release = 0,
                                                          .longest = 1,
                                                          .most_slack = 0,
                                                          .heaviest = 1000,
                                                          .capacity = 3000,
                                                          .tallest = 500},
                                                         1));
  std::vector<Value> best(instance.capacity + 1);
  for (const Window& window : instance.windows) {
    const Height height = instance.jobs[window.job].height;
    for (Height room = instance.capacity; room >= height; --room)
      best[room] = std::max<Value>(best[room], best[room - height] + window.weight);
  }
  const Result result = run("exact", instance);
  CHECK(result.status == Status::optimal);
  CHECK(result.value == best.back());
}

TEST_CASE("long instances on one machine are proved optimal, the same way each time") {
  const examples::Recipe windows{
      .jobs = 300, .last_release = 3500, .longest = 50, .most_slack = 100, .heaviest = 100};
  const examples::Recipe knapsack{.jobs = 600,
                                  .last_release = 400,
                                  .longest = 12,
                                  .most_slack = 0,
                                  .heaviest = 100,
                                  .capacity = 50};
  for (const examples::Recipe& recipe : {windows, knapsack}) {
    const Instance instance = build(examples::random_draft(recipe, 1));
    const Result result = run("auto", instance);
    CHECK(result.status == Status::optimal);
    CHECK(result.schedule.runs == run("auto", instance).schedule.runs);
  }
}

}  // namespace
}  // namespace slotwise::testing::search_test
