#include <doctest/doctest.h>

#include <algorithm>

#include "catalogue/catalogue.hpp"
#include "support/by_objective.hpp"
#include "support/order.hpp"
#include "support/promises.hpp"
#include "support/throughput_optimum.hpp"

namespace slotwise::testing::examples_test {
namespace {

int earliest_deadline_first(const Instance& instance) {
  int taken = 0;
  Time now = 0;
  const auto deadline = [&](int index) { return instance.windows[index].deadline; };
  for (const int index : sorted_by(indices(count(instance.windows)), deadline)) {
    if (now > instance.windows[index].latest_start()) continue;
    now += instance.windows[index].length;
    ++taken;
  }
  return taken;
}

/// Reads the clause from the job's id. There are fewer than ten variables.
bool has_literal(const Job& clause, int variable, bool value) {
  return clause.id.text.find((value ? " x" : " ¬x") + std::to_string(variable + 1)) !=
         std::string::npos;
}

int true_clauses(const Instance& instance, unsigned assignment) {
  int total = 0;
  for (const Job& clause : instance.jobs) {
    bool holds = false;
    for (int variable = 0; variable < instance.machines; ++variable)
      holds = holds || has_literal(clause, variable, (assignment >> variable & 1U) != 0);
    total += holds ? 1 : 0;
  }
  return total;
}

unsigned assignment_of(const Instance& instance, const Schedule& schedule) {
  unsigned assignment = 0;
  for (const Run& run : schedule.runs)
    assignment |= has_literal(instance.jobs[run.job], run.machine, true) ? 1U << run.machine : 0;
  return assignment;
}

TEST_CASE("earliest deadline first gets 1 job where greedy gets n") {
  for (const double n : {2, 5, 40}) {
    const Instance instance = example("earliest-deadline-first", with("n", n));
    CHECK(earliest_deadline_first(instance) == 1);
    CHECK(value_of(instance, run("greedy", instance)) == n);
  }
}

TEST_CASE("the LP is worth 2 - 1/d where one job can run") {
  for (const double d : {2, 4, 50}) {
    const Instance instance = example("throughput-lp-gap", with("d", d));
    CHECK(throughput_optimum(instance) == 1);
    CHECK(bound_of(instance, run("lp-colouring", instance)) == doctest::Approx(2 - 1 / d));
  }
}

TEST_CASE("a schedule for the Max-2SAT reduction reads back as an assignment") {
  int unsatisfiable = 0;
  for (int seed = 1; seed <= 200; ++seed) {
    const Instance instance =
        example("max-2sat", {.given = {{"variables", 2.0 + seed % 4}, {"seed", real(seed)}}});
    int most = 0;
    for (unsigned assignment = 0; assignment < 1U << instance.machines; ++assignment)
      most = std::max(most, true_clauses(instance, assignment));
    REQUIRE(throughput_optimum(instance) == most);
    unsatisfiable += most < count(instance.jobs) ? 1 : 0;
    for (const char* algorithm : {"greedy", "local-ratio"}) {
      const Schedule schedule = run(algorithm, instance).schedule;
      REQUIRE(true_clauses(instance, assignment_of(instance, schedule)) >= count(schedule.runs));
    }
  }
  CHECK(unsatisfiable > 0);
}

TEST_CASE("admission accepts 2^n - 1 times on its example") {
  for (const int n : {1, 4, 8}) {
    const Instance instance = example("admission-erratum", with("n", real(n)));
    Context context{.trace = Trace(true)};
    solve(instance, find_algorithm("admission"), context);
    const std::vector<Step>& steps = context.trace.steps();
    const auto accepts = [](const Step& step) { return step.kind == StepKind::place; };
    CHECK(std::count_if(steps.begin(), steps.end(), accepts) == (1 << n) - 1);
  }
}

TEST_CASE("each random throughput example is in the class of its algorithm") {
  for (const examples::Example* each : those_for(Objective::throughput, all_examples())) {
    if (each->kind != examples::Example::Kind::random) continue;
    INFO(std::string(each->id));
    const Settings settings{.given = {{"k", 7}}};
    CHECK(guarantee_for(find_algorithm(each->algorithm), example(each->id), settings).has_value());
    CHECK(run(each->algorithm, example(each->id)).value > 0);
    CHECK(run("greedy", example(each->id)).schedule.runs !=
          run("greedy", example(each->id, with("seed", 2))).schedule.runs);
  }
}

}  // namespace
}  // namespace slotwise::testing::examples_test
