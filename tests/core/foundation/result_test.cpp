#include <doctest/doctest.h>

#include <algorithm>
#include <stdexcept>

#include "model/build.hpp"
#include "model/free_gaps.hpp"
#include "support/promises.hpp"

namespace slotwise::testing::result_test {
namespace {

bool has_room_by_trial(const Instance& instance, const Schedule& schedule, const Window& window) {
  for (int machine = 0; machine < instance.machines; ++machine) {
    for (Time start = window.release; start <= window.latest_start(); ++start) {
      const auto blocks = [&](const Run& run) {
        return run.machine == machine && run.start < start + window.length && start < run.end;
      };
      if (window.runs_on(machine) &&
          std::none_of(schedule.runs.begin(), schedule.runs.end(), blocks))
        return true;
    }
  }
  return false;
}

TEST_CASE("a window is said to have room exactly when it has") {
  for (int seed = 1; seed <= 100; ++seed) {
    const Instance instance = build(examples::random_draft(
        {.jobs = 25, .machines = 2, .unrelated = seed % 2 == 0, .last_release = 40, .heaviest = 30},
        seed));
    const Schedule schedule = run("admission", instance).schedule;
    const FreeGaps gaps(instance, schedule);
    for (const Window& window : instance.windows) {
      REQUIRE(gaps.has_room(window, window.length) ==
              has_room_by_trial(instance, schedule, window));
    }
  }
}

TEST_CASE("each job left out has its own reason") {
  const Result result = run("greedy", from_json(R"({"budget": 5, "jobs": [
      {"deadline": 2}, {"deadline": 3}, {"deadline": 2, "length": 3}, {"deadline": 9, "cost": 6},
      {"deadline": 9, "height": 2}, {"release": 3, "deadline": 9, "cost": 5}]})"));
  const std::vector<std::string> words{"In its way is job 1.", "It takes 3", "whole budget",
                                       "capacity", "left of the budget"};
  REQUIRE(result.left_out.size() == words.size());
  for (int i = 0; i < count(words); ++i)
    CHECK(result.left_out[i].reason.find(words[i]) != std::string::npos);
}

TEST_CASE("where all jobs must run, one that cannot makes the result infeasible") {
  const Result result = run("auto", from_json(R"({"objective": "machines", "jobs": [
      {"deadline": 3}, {"deadline": 3, "length": 5}]})"));
  CHECK(result.status == Status::infeasible);
  REQUIRE(result.left_out.size() == 1);
  CHECK(result.left_out[0].item == 1);
}

TEST_CASE("no invalid schedule and no false bound leaves the solver") {
  const Instance instance = from_json(R"({"jobs": [{"deadline": 2}, {"deadline": 2}]})");
  const Run first = run_at(instance, 0, 0, 0);
  CHECK_THROWS_AS(conclude(instance, {Schedule{{first, run_at(instance, 1, 0, 0)}}}, false),
                  std::logic_error);
  CHECK_THROWS_AS(conclude(instance, {Schedule{{first}}, Bound{0}}, false), std::logic_error);
  CHECK(conclude(instance, {Schedule{{first}}, Bound{1}}, false).status == Status::optimal);
}

TEST_CASE("a bound from floating point is made safe before it is rounded") {
  CHECK(Bound::from_real(Objective::throughput, 6.99999999999).whole == 7);
  CHECK(Bound::from_real(Objective::completion, 7.00000000001).whole == 7);
  CHECK(Bound::from_real(Objective::throughput, 6.5).whole == 6);
  CHECK(Bound::from_real(Objective::completion, 6.5).whole == 7);
  CHECK_FALSE(Bound::from_real(Objective::throughput, 7).fractional.has_value());
}

TEST_CASE("a trace too long to record still ends on the result") {
  // `run` checks the last frame.
  const Instance instance =
      build(examples::random_draft({.jobs = 20'000, .last_release = 60'000, .heaviest = 9}, 1));
  CHECK(run("local-ratio", instance).value > 0);
}

}  // namespace
}  // namespace slotwise::testing::result_test
