// What holds of whole runs, whatever the methods: under longer limits, and on several workers.
#include <doctest/doctest.h>

#include <deque>

#include "bindings/news.hpp"
#include "catalogue/anytime.hpp"
#include "catalogue/solve.hpp"
#include "examples/random_instance.hpp"
#include "goals/value.hpp"
#include "model/build.hpp"
#include "support/counted_clock.hpp"

namespace slotwise::testing::limits_test {
namespace {

/// One of each objective, too hard to be proved in these tests.
std::vector<Instance> instances() {
  std::vector<Instance> all;
  all.reserve(objective_facts.size());
  for (int objective = 0; objective < count(objective_facts); ++objective) {
    all.push_back(build(examples::random_draft({.objective = static_cast<Objective>(objective),
                                                .jobs = 150,
                                                .machines = 3,
                                                .last_release = 500,
                                                .longest = 50,
                                                .most_slack = 100,
                                                .heaviest = 100,
                                                .vertices = 40},
                                               1)));
  }
  return all;
}

TEST_CASE("with the same seed, a longer limit gives no worse a schedule and no worse a bound") {
  for (const Instance& instance : instances()) {
    INFO(std::string(name_of(instance.objective)));
    std::optional<Result> shorter;
    for (const double seconds : {0.003, 0.005, 0.012}) {
      const CountedClock clock(work_per_second / work_per_operation);
      Context context{.stop = Stop::after_seconds(seconds)};
      const Result result = solve(instance, automatic, context);
      REQUIRE(goals::value_of(instance, result.schedule) == result.value);
      if (shorter) {
        CHECK_FALSE(better(instance.objective, *shorter->value, *result.value));
        CHECK_FALSE(better(instance.objective, result.bound->whole, shorter->bound->whole));
      }
      shorter = result;
    }
  }
}

struct Worker {
  Worker(const Instance& instance, int index)
      : context{.random = Random(index)},
        run(instance, context, Aim::small_gap, index),
        news(instance, run.incumbent()) {}

  Context context;
  AnytimeRun run;
  bindings::News news;
};

TEST_CASE("workers that have heard each other agree, and repeat nothing") {
  for (const Instance& instance : instances()) {
    INFO(std::string(name_of(instance.objective)));
    std::deque<Worker> workers;
    for (int index = 0; index < 2; ++index) workers.emplace_back(instance, index);
    for (int turn = 0; turn < 24; ++turn) {
      Worker& worker = workers[turn % 2];
      worker.run.take_turn();
      workers[1 - turn % 2].news.hear(worker.news.tell());
    }
    CHECK(workers[0].run.incumbent().value() == workers[1].run.incumbent().value());
    CHECK(workers[0].run.incumbent().bound() == workers[1].run.incumbent().bound());
    CHECK(workers[0].news.tell().empty());
  }
}

}  // namespace
}  // namespace slotwise::testing::limits_test
