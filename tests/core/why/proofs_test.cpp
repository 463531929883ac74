#include <doctest/doctest.h>

#include "completion/classes.hpp"
#include "coverage/classes.hpp"
#include "throughput/classes.hpp"
#include "why/proving.hpp"
#include "why/write.hpp"

namespace slotwise::testing::proofs_test {
namespace {

using examples::Recipe;
using Recipes = std::vector<Recipe>;

bool holds(const why::Why& why, const why::Fact& fact) {
  return fact.left <= fact.right && !fact.sum.empty() && is_drawable(why, fact, fact.bands);
}

void check_lines(const why::Why& why) {
  INFO(why.note);
  REQUIRE(why.lines.size() >= 1);
  for (const why::Line& line : why.lines) {
    INFO(line.claim);
    bool all = holds(why, line.whole) && (!line.cases.empty() || !line.whole.sentence.empty());
    for (const why::Fact& fact : line.cases) all = all && holds(why, fact);
    REQUIRE(all);
  }
}

/// A proof holds against any valid schedule, so a rival that is quick to find serves as well as the
/// optimum, which `exact` finds for every eighth instance.
void check_proofs(const char* id, const char* rival, const Recipes& recipes, int each,
                  const Settings& settings = {}) {
  INFO(std::string(id));
  const Algorithm& algorithm = find_algorithm(id);
  int seen = 0;
  int lines = 0;
  for_instances(recipes, each, [&](const Instance& instance) {
    if (instance.windows.empty()) return;
    why::Why why;
    if (seen++ % 8 == 0 || std::getenv("SLOTWISE_SEEDS") != nullptr) {
      why = proved(id, instance, settings).why;
    } else {
      Proof proof;
      Context context{.settings = settings, .proof = &proof};
      Context plain;
      const Result own = solve(instance, algorithm, context);
      const Result other = solve(instance, find_algorithm(rival), plain);
      // Two proofs use that the optimum is no worse than what the algorithm finds on its way.
      const Result& best = better(instance.objective, *own.value, *other.value) ? own : other;
      why::write({instance, algorithm, settings, proof, own.schedule.runs, best.schedule.runs,
                  real(*own.value), real(*best.value), own.guarantee.value().ratio.value_or(1)},
                 own.guarantee, why);
    }
    check_lines(why);
    lines += count(why.lines);
  });
  CHECK(seen >= 200);
  CHECK(lines >= 3 * seen - seen / 50);
}

Recipes budgeted(bool by_length) {
  Recipes recipes;
  for (Recipe recipe : plain_classes(by_length ? 1 : 30)) {
    recipe.budget_share = 0.5;
    recipe.weight_is_length = by_length;
    recipe.dearest = by_length ? 1 : 9;
    recipe.costs_differ = !by_length;
    if (by_length) recipe.lengths_differ = recipe.unrelated = false;
    recipes.push_back(recipe);
    recipe.budget_per_machine = true;
    if (recipe.machines > 1) recipes.push_back(recipe);
  }
  recipes.push_back({.most_slack = 0, .weight_is_length = true, .budget_share = 0.5});
  return recipes;
}

Recipes shops(std::initializer_list<Traits> all, Objective objective = Objective::completion) {
  Recipes recipes;
  for (const Traits& traits : all) {
    recipes.push_back(recipe_for(traits));
    recipes.back().objective = objective;
    recipes.push_back(with_zeros(recipes.back()));
  }
  return recipes;
}

TEST_CASE("every line of the proofs for throughput holds") {
  check_proofs("greedy", "local-ratio", plain_classes(1), 25);
  check_proofs("block-lp", "greedy", plain_classes(1), 24, with("q", 2));
  check_proofs("admission", "local-ratio", plain_classes(60), 25);
  check_proofs("lp-colouring", "local-ratio", plain_classes(9), 24);
  Recipes recipes = plain_classes(30);
  recipes.push_back(other_classes().back());
  check_proofs("local-ratio", "admission", recipes, 22);
}

TEST_CASE("every line of the proofs for a budget holds") {
  check_proofs("longest-first", "budget-lagrangian", budgeted(true), 14);
  check_proofs("budget-lagrangian", "local-ratio", budgeted(false), 14);
  Recipes small = budgeted(false);
  for (Recipe& recipe : small) recipe.jobs = 4;
  check_proofs("budget-lagrangian", "local-ratio", small, 14, with("guess", 1));
}

TEST_CASE("every line of the proof for coverage holds") {
  check_proofs("primal-dual", "coverage-greedy", coverage_classes(Budget::none, false), 28);
}

TEST_CASE("every line of the proofs for completion times and the makespan holds") {
  check_proofs("smith", "start-jobs", shops({{}, {.preemptive = true}, {2}, {3}}), 26);
  check_proofs("lp-order", "smith",
               shops({{}, {.precedence = true}, {.releases = true, .precedence = true}}), 35);
  check_proofs("start-jobs", "smith",
               shops({{.releases = true}, {2}, {.machines = 3, .releases = true}}), 35);
  check_proofs("list-scheduling", "longest-processing-time",
               shops({{2}, {3}, {.machines = 2, .precedence = true}}, Objective::makespan), 35);
}

TEST_CASE("every line of the proofs for the fewest machines holds") {
  constexpr Objective fewest = Objective::machines;
  check_proofs("first-fit", "first-fit",
               {{.objective = fewest, .jobs = 9, .most_slack = 0},
                {.objective = fewest, .jobs = 7, .shortest = 0, .most_slack = 0}},
               100);
  check_proofs(
      "forbidden-intervals", "first-fit",
      {{.objective = fewest, .jobs = 6},
       {.objective = fewest,
        .jobs = 7,
        .last_release = 20,
        .shortest = 0,
        .longest = 12,
        .most_slack = 2},
       {.objective = fewest, .jobs = 5, .last_release = 9000, .longest = 9000, .most_slack = 9000}},
      67);
}

TEST_CASE("thinning weakens the first step of local ratio's proof, which still holds") {
  const Proved run = proved("local-ratio", from_json(R"({"jobs": [
      {"release": 0, "deadline": 9000001, "length": 5000000, "weight": 7000001},
      {"release": 0, "deadline": 9000000, "length": 4600000, "weight": 7100000}]})"));
  check_lines(run.why);
  CHECK(run.why.lines[0].whole.left == doctest::Approx(7100000 * 2 / 2.1));
}

TEST_CASE("the worst case of greedy makes every step tight") {
  const why::Why why = proved("greedy", from_json(R"({"jobs": [
      {"release": 0, "deadline": 3, "length": 1}, {"release": 0, "deadline": 2, "length": 2}]})"))
                           .why;
  REQUIRE(why.lines.size() == 4);
  for (const why::Line& line : why.lines) CHECK(line.whole.left == line.whole.right);
  CHECK(why.conclusion == "2 = 1 + 1 ≤ 2 × 1");
  CHECK(why.lines[1].cases.at(0).arrows.at(0).at == 1);
}

TEST_CASE("a line that is false is not shown") {
  const Instance instance = from_json(R"({"jobs": [
      {"release": 0, "deadline": 1, "length": 1}, {"release": 1, "deadline": 2, "length": 1}]})");
  const std::vector<Run> both{run_at(instance, 0, 0, 0), run_at(instance, 1, 0, 1)};
  why::Why why;
  // This stack has missed the second job.
  why::write(
      {instance, find_algorithm("local-ratio"), {}, {.held = {both[0]}}, {both[0]}, both, 1, 2, 2},
      Guarantee{2}, why);
  CHECK(why.lines.empty());
  CHECK(why.note.find("step 1 fails") != std::string::npos);
}

TEST_CASE("where there are no lines, the note says why") {
  const auto note_of = [](const char* id, const Recipe& recipe) {
    const why::Why why =
        proved(id, from_json(bindings::write_draft(examples::random_draft(recipe, 1)))).why;
    CHECK(why.lines.empty());
    CHECK(why.optimum.has_value() == (recipe.jobs <= why::most_jobs));
    return why.note;
  };
  CHECK(note_of("greedy", {.heaviest = 9}).starts_with("This instance is outside the class"));
  CHECK(note_of("greedy", {.jobs = 151}).starts_with("This instance is too large"));
  CHECK(note_of("lp-slots", {}).starts_with("Its proof is not drawn"));
  CHECK(note_of("budget-lagrangian-as-printed", {}).starts_with("It has no ratio"));
  CHECK(note_of("exact", {}).starts_with("A search has no proof"));
}

}  // namespace
}  // namespace slotwise::testing::proofs_test
