#include <doctest/doctest.h>

#include "completion/classes.hpp"
#include "coverage/classes.hpp"
#include "throughput/classes.hpp"
#include "why/proving.hpp"
#include "why/write.hpp"

namespace slotwise::testing::programs_test {
namespace {

using Recipes = std::vector<examples::Recipe>;

void check_row(const why::Why& why, why::Relation relation, const why::Row& row) {
  double sum = 0;
  for (const why::Term& term : row.terms) sum += term.coefficient * term.value;
  const double slack = 1e-4 * (1 + std::abs(sum));
  const bool holds = (relation == why::Relation::at_least || sum <= row.fact.right + slack) &&
                     (relation == why::Relation::at_most || sum >= row.fact.right - slack);
  INFO(row.fact.label);
  REQUIRE((holds && std::abs(sum - row.fact.left) <= slack));
  REQUIRE(is_drawable(why, row.fact, why.program->bands));
}

enum class Worth { the_bound, other };

void check_programs(const char* id, const Recipes& recipes, Worth worth = Worth::the_bound) {
  INFO(std::string(id));
  const Algorithm& algorithm = find_algorithm(id);
  int rows = 0;
  for_instances(recipes, 3, [&](const Instance& instance) {
    Proof proof;
    Context context{.proof = &proof};
    const Result result = solve(instance, algorithm, context);
    const std::vector<Run>& runs = result.schedule.runs;
    why::Why why;
    why::write({instance, algorithm, {}, proof, runs, runs, real(*result.value)}, std::nullopt,
               why);
    REQUIRE(why.program.has_value());
    INFO(why.program->note);
    REQUIRE(why.program->value.has_value());
    if (worth == Worth::the_bound)
      REQUIRE(*why.program->value == doctest::Approx(bound_of(instance, result)).epsilon(1e-4));
    for (const why::Constraint& constraint : why.program->constraints) {
      for (const why::Row& row : constraint.rows) check_row(why, constraint.relation, row);
      rows += count(constraint.rows);
    }
  });
  CHECK(rows >= 6 * count(recipes));
}

Recipes shops(bool preemptive, bool precedence) {
  Recipes recipes;
  for (const int machines : {1, 2}) {
    for (const bool releases : {false, true}) {
      recipes.push_back(recipe_for({machines, false, releases, precedence, preemptive}));
      recipes.push_back(with_zeros(recipes.back()));
    }
  }
  return recipes;
}

TEST_CASE("the rows of the LPs for throughput and coverage hold at the run's solution") {
  check_programs("lp-colouring", plain_classes(9));
  for (const char* id : {"lp-slots", "block-lp", "two-phase", "resource-allocation"})
    check_programs(id, plain_classes(1), Worth::other);
  check_programs("lp-sampling", coverage_classes(Budget::none, true));
  check_programs("lp-sampling", coverage_classes(Budget::per_machine, true, true));
  check_programs("primal-dual", coverage_classes(Budget::none, true));
}

TEST_CASE("the rows of the LPs for completion times hold at the run's solution") {
  for (const bool precedence : {false, true}) {
    for (const char* id : {"lp-order", "lp-order-potts", "lp-order-time-indexed", "start-jobs",
                           "interval-schedule", "lp-interval", "greedy-lp-interval"})
      check_programs(id, shops(false, precedence));
    for (const char* id : {"preemptive-lp-order", "preemptive-list"})
      check_programs(id, shops(true, precedence));
  }
  examples::Recipe chains = recipe_for({.precedence = true});
  chains.predecessors = 3;
  check_programs("lp-order-time-indexed-as-printed", {chains}, Worth::other);
  check_programs("mean-busy-time", shops(false, false));
  check_programs("alpha-points", shops(false, false));
  check_programs("greedy-lp-interval", {recipe_for({2, true, true})});
}

TEST_CASE("the rows of the LPs that minimise a load hold at the run's solution") {
  const Recipes windows{{.objective = Objective::machines},
                        {.objective = Objective::machines, .shortest = 0}};
  for (const char* id :
       {"lp-rounding", "forbidden-intervals", "forbidden-intervals-as-printed", "best-of-both"})
    check_programs(id, windows, Worth::other);
  check_programs(
      "lp-assignment",
      {{.objective = Objective::makespan, .machines = 3, .unrelated = true, .last_release = 0}},
      Worth::other);
}

TEST_CASE("on an instance too large for its rows, every LP keeps its formulas") {
  int programs = 0;
  for (const Algorithm* algorithm : all_algorithms()) {
    if (!algorithm->objective || algorithm->objective == Objective::matching) continue;
    const examples::Recipe recipe{.objective = *algorithm->objective, .predecessors = 1};
    why::Why why;
    why::write_without_run(from_json(bindings::write_draft(examples::random_draft(recipe, 1))),
                           *algorithm, "", why);
    if (algorithm->id.starts_with("lp-")) REQUIRE(why.program.has_value());
    if (!why.program) continue;
    ++programs;
    CHECK(why.program->constraints.size() >= 2);
    for (const why::Constraint& constraint : why.program->constraints)
      CHECK(constraint.rows.empty());
  }
  CHECK(programs == 24);
}

}  // namespace
}  // namespace slotwise::testing::programs_test
