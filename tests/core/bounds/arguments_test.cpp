// Each argument on a plan that needs it, with the optimum worked out on paper.
#include <doctest/doctest.h>

#include "plans.hpp"
#include "support/promises.hpp"

namespace slotwise::testing {
namespace {

double quick_bound(const std::string& json) {
  const Instance instance = from_json(json);
  Bounding run(instance);
  run.run_quick_bounds();
  return run.bound();
}

double priced_bound(const std::string& json) {
  const Instance instance = from_json(json);
  Bounding run(instance);
  run.run_quick_bounds();
  run.run(search::first_schedule);
  run.run_relaxations(5'000'000);
  return run.bound();
}

}  // namespace

TEST_CASE("a job waits for the total work of its ancestors") {
  CHECK(quick_bound(R"({"objective":"completion","machines":2,"jobs":[
    {"id":1,"length":3,"weight":0},{"id":2,"length":3,"weight":0},{"id":3,"length":3,"weight":0},
    {"id":4,"length":3,"weight":0},{"id":5,"length":0,"weight":0,"after":[1,2]},
    {"id":6,"length":1,"after":[3,4,5]}]})") == 7);
}

TEST_CASE("closed time holds no work, but a changeover may pass in it") {
  const std::string plan = R"({"objective":"makespan","closed":[{"start":4,"end":100}],
    "jobs":[{"length":4},{"length":3},{"length":2}])";
  CHECK(quick_bound(plan + "}") == 105);
  CHECK(quick_bound(plan + R"(,"changeover":7})") == 112);
}

TEST_CASE("each kind is entered at least once") {
  CHECK(
      quick_bound(R"({"objective":"makespan","changeover":{"kinds":["a","b"],"times":[[0,9],[9,0]]},
    "jobs":[{"length":1,"kind":"a"},{"length":1,"kind":"a"},{"length":1,"kind":"b"},
    {"length":1,"kind":"b"}]})") == 13);
}

TEST_CASE("jobs are packed whole") {
  CHECK(quick_bound(R"({"objective":"makespan","machines":2,
    "jobs":[{"length":10},{"length":11},{"length":12}]})") == 21);
  CHECK(quick_bound(R"({"objective":"machines","jobs":[{"deadline":100,"length":34},
    {"deadline":100,"length":34},{"deadline":100,"length":34},{"deadline":100,"length":34},
    {"deadline":100,"length":35}]})") == 3);
}

TEST_CASE("one machine's knapsack is solved exactly") {
  const std::string plan = R"({"jobs":[{"deadline":10,"length":6,"weight":12},
    {"deadline":10,"length":5,"weight":7},{"deadline":10,"length":3,"weight":1}]})";
  CHECK(quick_bound(plan) == 17);
  CHECK(priced_bound(plan) == 13);
}

TEST_CASE("required jobs that cannot pay for their time are named") {
  const Instance instance =
      from_json(R"({"jobs":[{"release":50,"deadline":99,"length":3,"required":true},
    {"deadline":7,"length":4,"required":true},{"deadline":7,"length":4,"required":true},
    {"deadline":99,"length":4}]})");
  Bounding run(instance);
  run.run_quick_bounds();
  REQUIRE_FALSE(run.refuted());
  run.run_relaxations(1'000'000);
  CHECK(run.incumbent.outcome().conflict == std::vector{1, 2});
}

TEST_CASE("prices follow the jobs, however late the first release") {
  CHECK(priced_bound(R"({"objective":"tardiness","jobs":[
    {"release":1790000000,"deadline":1790000003,"length":3,"weight":2},
    {"release":1790000001,"deadline":1790000003,"length":2,"weight":5}]})") == 6);
}

}  // namespace slotwise::testing
