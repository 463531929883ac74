#include <doctest/doctest.h>

#include <algorithm>
#include <set>

#include "catalogue/catalogue.hpp"
#include "model/build.hpp"
#include "model/errors.hpp"
#include "support/promises.hpp"

namespace slotwise::testing::claims_test {
namespace {

using Kind = examples::Example::Kind;

bool trace_says(std::string_view id, const Instance& instance, std::string_view words) {
  Context context{.trace = Trace(true)};
  solve(instance, find_algorithm(id), context);
  return std::any_of(
      context.trace.steps().begin(), context.trace.steps().end(),
      [&](const Step& step) { return step.reason.find(words) != std::string::npos; });
}

TEST_CASE("every erratum has a counterexample that runs as printed and beside a repair") {
  std::set<std::string_view> shown;
  for (const examples::Example* each : all_examples()) {
    if (each->kind != Kind::erratum) continue;
    INFO(std::string(each->id));
    CHECK(each->repair != each->algorithm);
    CHECK(run(each->repair, example(each->id)).value.has_value());
    CHECK_FALSE(find_algorithm(each->algorithm).erratum.empty());
    shown.insert(find_algorithm(each->algorithm).erratum);
  }
  for (const Algorithm* algorithm : all_algorithms()) {
    INFO(std::string(algorithm->id));
    CHECK((algorithm->erratum.empty() || shown.contains(algorithm->erratum)));
    CHECK(algorithm->paper.title.empty() == (algorithm->paper.year == 0));
  }
}

TEST_CASE("the printed time-indexed LP gives 68, and the repaired one 88") {
  const Instance instance = example("time-indexed-erratum");
  CHECK(bound_of(instance, run("lp-order-time-indexed-as-printed", instance)) == 68);
  CHECK(bound_of(instance, run("lp-order-time-indexed", instance)) == 88);
  CHECK(trace_says("lp-order-time-indexed-as-printed", instance, "before its predecessor"));
}

TEST_CASE(
    "the printed LP3 claims 2 machines where 1 is enough, and that is not reported as a bound") {
  const Instance twice = example("machines-counted-twice");
  CHECK(trace_says("forbidden-intervals-as-printed", twice, "m(T) = 2 as a lower bound"));
  CHECK(bound_of(twice, run("forbidden-intervals-as-printed", twice)) == 1);
  const Instance endless = example("machines-endless-partition");
  CHECK(trace_says("forbidden-intervals-as-printed", endless, "for ever"));
  CHECK_FALSE(trace_says("forbidden-intervals", endless, "for ever"));
}

TEST_CASE("no algorithm solves its own worst case") {
  for (const Algorithm* algorithm : all_algorithms()) {
    if (!algorithm->example.empty())
      CHECK(run(algorithm->id, example(algorithm->example)).value.has_value());
    if (algorithm->worst_case.empty() ||
        find_example(algorithm->worst_case).kind != Kind::worst_case)
      continue;
    INFO(std::string(algorithm->id));
    const Instance instance = example(algorithm->worst_case);
    CHECK(run(algorithm->id, instance).value != run("exact", instance).value);
  }
}

Instance instance_for(const Algorithm& algorithm, examples::Recipe recipe, bool more) {
  recipe.objective = *algorithm.objective;
  if (more) {
    if (algorithm.supports.has(Feature::budget)) recipe.budget_share = 0.5;
    if (algorithm.supports.has(Feature::precedence)) recipe.predecessors = 1;
    recipe.preemptive |= algorithm.supports.has(Feature::preemption);
    recipe.most_slack = 0;
  }
  return build(examples::random_draft(recipe, 1));
}

TEST_CASE("an algorithm runs with each feature that it declares, and is refused with any other") {
  const std::vector<std::pair<Feature, examples::Recipe>> features{
      {Feature::unrelated, {.machines = 2, .unrelated = true}},
      {Feature::heights, {.capacity = 4}},
      {Feature::budget, {.budget_share = 0.5}},
      {Feature::precedence, {.predecessors = 1}},
      {Feature::preemption, {.preemptive = true}},
      {Feature::required, {.required = 0.5}},
      {Feature::changeovers, {.longest_changeover = 2}},
  };
  for (const Algorithm* algorithm : all_algorithms()) {
    for (const auto& entry : features) {
      if (!algorithm->objective) continue;
      INFO(std::string(algorithm->id), " with ", std::string(name_of_first({entry.first})));
      bool present = false;
      bool runs = false;
      // Some need another feature as well, or fixed intervals.
      for (const bool more : {false, true}) {
        const Instance instance = instance_for(*algorithm, entry.second, more);
        if (!instance.features.has(entry.first)) continue;
        present = true;
        if (!obstacle_for(*algorithm, instance, {}))
          runs |= run(algorithm->id, instance).value.has_value();
      }
      CHECK(runs == (present && algorithm->supports.has(entry.first)));
      CHECK((present || !algorithm->supports.has(entry.first)));
    }
  }
}

TEST_CASE("two jobs take little work at any scale, and a stopped algorithm has a schedule") {
  for (const char* length : {"0.1", "0.001", "0.000001"}) {
    for (const char* window :
         {R"("release": 3, "deadline": 8)", R"("release": 1, "deadline": 11.5)"}) {
      const Instance instance = from_json(
          std::string(R"({"objective": "machines", "jobs": [{"deadline": 12, "length": 10}, {)") +
          window + R"(, "length": )" + length + "}]}");
      for (const char* id : {"lp-rounding", "forbidden-intervals", "best-of-both"}) {
        INFO(std::string(id), " with ", std::string(window), ", ", std::string(length));
        Context context{.stop = Stop::after_questions(300)};
        CHECK_FALSE(solve(instance, find_algorithm(id), context).stopped);
      }
    }
  }
  for (const examples::Example* each : all_examples()) {
    if (each->kind != Kind::random) continue;
    const Instance instance = example(each->id);
    for (const Algorithm* algorithm : all_algorithms()) {
      if (!algorithm->objective || obstacle_for(*algorithm, instance, {})) continue;
      INFO(std::string(algorithm->id), " on ", std::string(each->id));
      Context context{.stop = Stop::after_questions(2)};
      CHECK(solve(instance, *algorithm, context).value.has_value());
    }
  }
}

TEST_CASE("a refusal for size names the paper's own remedy") {
  const Instance thirds = from_json(
      R"({"jobs": [{"deadline": 10, "length": 3.333333}, {"deadline": 5, "length": 2}]})");
  CHECK_THROWS_WITH_AS(run("lp-colouring", thirds), doctest::Contains("Use lp-slots"), Refusal);
  CHECK(run("lp-slots", thirds).value >= 1);
}

TEST_CASE("two-phase takes any k, and its ratio falls to e/(e − 1)") {
  const Instance instance = example("random-throughput-equal-weights");
  for (const double k : {31.0, 2000.0, 1e9}) {
    const Result result = run("two-phase", instance, with("k", k));
    CHECK(*result.guarantee.value().ratio == doctest::Approx(1.58198 * k / (k - 6)));
  }
}

}  // namespace
}  // namespace slotwise::testing::claims_test
