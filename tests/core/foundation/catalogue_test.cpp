#include "catalogue/catalogue.hpp"

#include <doctest/doctest.h>

#include <set>

#include "model/errors.hpp"
#include "support/promises.hpp"

namespace slotwise::testing::catalogue_test {
namespace {

/// A refusal is an answer too; anything else that is thrown fails the test.
void check_answers(const Algorithm& algorithm, const Instance& instance) {
  INFO(std::string(algorithm.id));
  try {
    const Result result = run(algorithm.id, instance);
    CHECK(result.value.has_value());
  } catch (const Refusal& refusal) {
    CHECK(std::string(refusal.what()).find("Use ") != std::string::npos);
  }
}

TEST_CASE("every algorithm is described, under an id of its own") {
  std::set<std::string_view> ids;
  for (const Algorithm* algorithm : all_algorithms()) {
    INFO(std::string(algorithm->id));
    CHECK(ids.insert(algorithm->id).second);
    CHECK_FALSE(
        (algorithm->idea.empty() || algorithm->promise.empty() || algorithm->pseudocode.empty()));
    if (!algorithm->worst_case.empty()) CHECK_NOTHROW(find_example(algorithm->worst_case));
  }
}

TEST_CASE("every example runs under the algorithms that it names") {
  std::set<std::string_view> ids;
  for (const examples::Example* each : all_examples()) {
    INFO(std::string(each->id));
    CHECK(ids.insert(each->id).second);
    const Instance instance = example(each->id);
    CHECK(instance.objective == each->objective);
    CHECK(instance.warnings.empty());
    for (const std::string_view id : {each->algorithm, each->repair}) {
      if (id.empty()) continue;
      CHECK_FALSE(obstacle_for(find_algorithm(id), instance, {}).has_value());
    }
  }
}

TEST_CASE("every algorithm answers on instances at the edges of what is allowed") {
  const char* const timed = R"([{"deadline": 0}, {"deadline": 3, "length": 0, "weight": 0}])";
  const char* const vast =
      R"([{"deadline": 3e14, "length": 100000000000001}, {"release": 7, "deadline": 2e14, "length": 1.5e14, "weight": 9}])";
  for (const Algorithm* algorithm : all_algorithms()) {
    for (const char* objective : {"throughput", "coverage", "completion", "machines"}) {
      if (algorithm->objective && algorithm->objective != objective_named(objective)) continue;
      for (const char* jobs : {"[]", timed, vast}) {
        for (const char* machines : {"1", "3"}) {
          const std::string json = std::string(R"({"objective": ")") + objective +
                                   R"(", "machines": )" + machines + R"(, "jobs": )" + jobs + "}";
          INFO(json);
          check_answers(*algorithm, from_json(json));
        }
      }
    }
  }
}

TEST_CASE(
    "with no time for the paper algorithms, auto shows their ratio only if its bound proves it") {
  int shown = 0;
  for (const examples::Example* each : all_examples()) {
    INFO(std::string(each->id));
    const Instance instance = example(each->id);
    if (instance.objective != Objective::throughput) continue;
    Context context{.stop = Stop::after_seconds(0)};
    const Result result = solve(instance, find_algorithm("auto"), context);
    const auto promised = guarantee_for(find_algorithm("auto"), instance, {});
    if (!promised || instance.windows.empty()) continue;
    const double room = *promised->ratio * real(*result.value) - real(result.bound->whole);
    if (room != 0) CHECK(result.guarantee.has_value() == (room > 0));
    shown += result.guarantee.has_value() ? 1 : 0;
  }
  CHECK(shown > 5);
}

TEST_CASE("auto's first report has the guarantee of the algorithm that made its schedule") {
  const Instance instance = example("random-throughput-weights");
  std::vector<Outcome> reports;
  Context context{.report = [&](const Outcome& outcome) { reports.push_back(outcome); }};
  solve(instance, find_algorithm("auto"), context);
  REQUIRE(reports.at(0).earned.has_value());
  CHECK(reports[0].earned->ratio == guarantee_for(find_algorithm("auto"), instance, {})->ratio);
}

TEST_CASE("a mistyped id gets the nearest one") {
  CHECK_THROWS_WITH(find_algorithm("lp-coloring"), doctest::Contains("\"lp-colouring\""));
}

}  // namespace
}  // namespace slotwise::testing::catalogue_test
