#include <doctest/doctest.h>

#include <numbers>

#include "catalogue/catalogue.hpp"
#include "completion/classes.hpp"
#include "model/build.hpp"
#include "model/errors.hpp"
#include "support/by_objective.hpp"
#include "support/completion_optimum.hpp"
#include "support/promises.hpp"

namespace slotwise::testing::guarantees_test {
namespace {

TEST_CASE("the orders from an LP keep their guarantees on one machine") {
  check_class("lp-order", {.precedence = true});
  check_class("lp-order", {.releases = true});
  check_class("lp-order", {.releases = true, .precedence = true});
  check_class("lp-order-potts", {.precedence = true});
  check_class("mean-busy-time", {.releases = true});
  check_class("alpha-points", {.releases = true});
}

TEST_CASE("lp-order-time-indexed keeps its guarantees") {
  check_class("lp-order-time-indexed", {.precedence = true});
  for (const bool precedence : {false, true}) {
    const examples::Recipe recipe = recipe_for({.releases = true, .precedence = precedence});
    check_recipe("lp-order-time-indexed", recipe, 40, completion_optimum);
    check_recipe("lp-order-time-indexed", with_zeros(recipe), 60, completion_optimum);
  }
}

TEST_CASE("alpha-points is within e/(e − 1) of the preemptive optimum with equal weights") {
  for (const bool preemptive : {false, true}) {
    examples::Recipe recipe = recipe_for({.releases = true, .preemptive = preemptive});
    recipe.heaviest = 1;
    recipe.shortest = 0;
    CHECK(check_recipe("alpha-points", recipe, 100, completion_optimum) <=
          std::numbers::e / (std::numbers::e - 1));
  }
}

TEST_CASE("the preemptive rules keep their guarantees, with unit lengths too") {
  const auto check = [](const char* id, int machines, bool releases) {
    examples::Recipe recipe = recipe_for(
        {.machines = machines, .releases = releases, .precedence = true, .preemptive = true});
    check_recipe(id, recipe, 40, completion_optimum);
    check_recipe(id, with_zeros(recipe), 40, completion_optimum);
    recipe.preemptive = false;
    recipe.longest = 1;
    recipe.last_release /= 3;
    check_recipe(id, recipe, 30, completion_optimum);
  };
  for (const bool releases : {false, true}) {
    check("preemptive-lp-order", 1, releases);
    check("preemptive-list", 2, releases);
  }
  check("preemptive-list", 3, true);
  check_recipe("preemptive-lp-order", recipe_for({.releases = true, .preemptive = true}), 60,
               completion_optimum);
}

TEST_CASE("the rules for identical machines keep their guarantees") {
  for (const int machines : {1, 3}) {
    check_class("start-jobs", {.machines = machines, .releases = true});
    check_class("interval-schedule", {.machines = machines, .releases = true, .precedence = true});
  }
}

TEST_CASE("the roundings of the interval-indexed LP keep their guarantees") {
  for (const char* id : {"lp-interval", "greedy-lp-interval"}) {
    check_class(id, {.machines = 3, .unrelated = true, .releases = true});
    check_class(id, {.machines = 2});
  }
}

TEST_CASE("online-greedy-interval keeps its guarantees") {
  for (const double epsilon : {0.1, 0.9}) {
    for (const Traits& traits : all_traits()) {
      if (traits.precedence || (traits.preemptive && traits.machines > 1 && !traits.unrelated))
        continue;
      check_recipe("online-greedy-interval", recipe_for(traits), 20, completion_optimum,
                   Class::inside, {.epsilon = epsilon});
    }
  }
}

TEST_CASE("every algorithm is valid, with a true bound, wherever it runs") {
  for (const Traits& traits : all_traits()) {
    for (int seed = 1; seed <= 6; ++seed) {
      examples::Recipe recipe = with_zeros(recipe_for(traits));
      recipe.jobs = seed == 1 ? 0 : recipe.jobs;
      Draft draft = examples::random_draft(recipe, seed);
      for (DraftJob& job : draft.jobs) {
        // Weights that differ by machine, and among unrelated machines a job that suits any.
        job.windows.back().weight += seed % 2;
        if (seed == 4 && job.windows.size() == 1) job.windows[0].machine = any_machine;
      }
      const Instance instance = build(draft);
      const Value optimum = completion_optimum(instance);
      for (const Algorithm* algorithm : those_for(Objective::completion, all_algorithms())) {
        INFO(std::string(algorithm->id), " on ", notation(instance), ", seed ", seed);
        if (!obstacle_for(*algorithm, instance, {}))
          check_promises(algorithm->id, instance, optimum, {}, seed);
      }
    }
  }
}

/// Vast times for an even seed, and vast weights for an odd one; from seed 3 on, beside small ones.
Instance with_vast_numbers(const Traits& traits, int seed) {
  Draft draft = examples::random_draft(recipe_for(traits), seed);
  Random random(seed);
  const auto stretch = [&](double& number, double most) {
    if (seed <= 2 || random.chance(0.5)) number = number * most + random.below(5);
  };
  for (DraftJob& job : draft.jobs) {
    for (DraftWindow& window : job.windows) {
      stretch(window.release, seed % 2 == 0 ? 1e13 : 1e3);
      stretch(*window.length, seed % 2 == 0 ? 1e13 : 1e3);
    }
    if (seed % 2 == 0) continue;
    stretch(job.windows[0].weight, 1e11);
    for (DraftWindow& window : job.windows) window.weight = job.windows[0].weight;
  }
  return build(draft);
}

TEST_CASE("numbers that are far apart give a true result, or a refusal that names an alternative") {
  int solved = 0;
  int tried = 0;
  for (const Traits& traits : all_traits()) {
    if (traits.preemptive) continue;
    for (int seed = 1; seed <= 6; ++seed) {
      const Instance instance = with_vast_numbers(traits, seed);
      const Value optimum = completion_optimum(instance);
      for (const Algorithm* algorithm : those_for(Objective::completion, all_algorithms())) {
        if (obstacle_for(*algorithm, instance, {}) ||
            algorithm->id.starts_with("lp-order-time-indexed"))
          continue;
        INFO(std::string(algorithm->id), " on ", notation(instance), ", seed ", seed);
        ++tried;
        try {
          check_promises(algorithm->id, instance, optimum, {}, seed);
          ++solved;
        } catch (const Refusal& refusal) {
          CHECK(std::string(refusal.what()).ends_with("Use auto."));
        }
      }
    }
  }
  CHECK(solved >= 0.9 * tried);
}

TEST_CASE("what cannot fit is refused early, with an alternative") {
  const auto obstacle = [](const char* id, examples::Recipe recipe) {
    recipe.objective = Objective::completion;
    return obstacle_for(find_algorithm(id), build(examples::random_draft(recipe, 1)), {})
        .value_or("");
  };
  CHECK(obstacle("lp-order", {.jobs = 2001, .predecessors = 1}).ends_with("Use smith or auto."));
  CHECK(obstacle("lp-order", {.jobs = 2001}).empty());
  CHECK(obstacle("lp-order-potts", {.jobs = 401}).ends_with("Use lp-order or auto."));
  CHECK(
      obstacle("lp-order-time-indexed", {.longest = 1'000'000}).ends_with("Use lp-order or auto."));
  CHECK(obstacle("lp-interval", {.jobs = 500, .machines = 500}).ends_with("Use smith or auto."));
  CHECK(obstacle("preemptive-list", {.machines = 2}).find("Use interval-schedule") !=
        std::string::npos);
  CHECK(obstacle("online-greedy-interval", {.predecessors = 1})
            .ends_with("Use interval-schedule or auto."));
}

}  // namespace
}  // namespace slotwise::testing::guarantees_test
