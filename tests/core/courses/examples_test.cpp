#include <doctest/doctest.h>

#include "support/promises.hpp"

namespace slotwise::testing::course_examples_test {
namespace {

double value(const char* algorithm, const char* id, const Settings& settings = {}) {
  const Instance instance = example(id, settings);
  return value_of(instance, run(algorithm, instance));
}

TEST_CASE("the course examples have the figures that they state") {
  CHECK(value("interval-dp", "weighted-intervals") == 12);
  CHECK(value("greedy", "weighted-intervals") == 9);
  CHECK(value("moore-hodgson", "one-long-job-too-many") == 4);
  CHECK(value("lawler-moore", "deadlines-and-weights") == 13);
  CHECK(value("moore-hodgson", "deadlines-and-weights") == 9);
  CHECK(value("earliest-due-date", "earliest-due-date-releases") == 9);
  const Result interrupted = run("shortest-remaining", example("short-jobs-arrive"));
  CHECK(interrupted.schedule.runs.size() == 6);
  CHECK(interrupted.value == 4 + 7 + 13 + 18);
}

TEST_CASE("Graham's worst cases reach his ratios") {
  for (const int m : {2, 3, 7}) {
    const Settings given = with("machines", m);
    CHECK(value("list-scheduling", "list-scheduling-worst-case", given) == 2 * m - 1);
    CHECK(value("longest-processing-time", "list-scheduling-worst-case", given) == m);
    const Instance pairs = example("longest-processing-time-worst-case", given);
    const Result result = run("longest-processing-time", pairs);
    CHECK(value_of(pairs, result) == 4 * m - 1);
    CHECK(bound_of(pairs, result) == 3 * m);
  }
}

TEST_CASE("the assignment LP's gap shows in its bound") {
  const Instance instance = example("assignment-lp-gap");
  CHECK(bound_of(instance, run("lp-assignment", instance)) == 40);
  const Result best = run("longest-processing-time", instance);
  CHECK(best.status == Status::optimal);
  CHECK(value_of(instance, best) == 59);
}

TEST_CASE("lp-assignment forbids a machine on which the whole job takes too long") {
  // Split evenly, the job would take 5.
  const Instance instance = from_json(
      R"({"objective": "makespan", "machines": 2, "jobs": [{"length": [10, 11]}, {"length": [99, 1]}]})");
  CHECK(bound_of(instance, run("lp-assignment", instance)) == 10);
}

}  // namespace
}  // namespace slotwise::testing::course_examples_test
