#include <doctest/doctest.h>

#include <cmath>

#include "examples/example.hpp"
#include "machines/optimum.hpp"
#include "model/build.hpp"
#include "model/errors.hpp"
#include "papers/machines/load_program.hpp"
#include "papers/machines/workload.hpp"
#include "support/lp_optimum.hpp"
#include "support/promises.hpp"

namespace slotwise::testing::algorithms_test {
namespace {

constexpr std::array paper_algorithms{"first-fit", "lp-rounding", "forbidden-intervals",
                                      "best-of-both"};

/// LP1 with every interval and every instant written out.
double full_lp1(const Instance& instance) {
  lp::Program program(lp::Sense::minimise);
  program.add_column(1, lp::at_least(0));
  for (Time t = 0; t < instance.horizon; ++t) program.add_row(lp::at_most(0), {{0, -1}});
  for (int job = 0; job < count(instance.jobs); ++job) {
    const int row = program.add_row(lp::exactly(1));
    for (const Window& window : instance.windows_of(job)) {
      for (Time start = window.release; start <= window.latest_start(); ++start) {
        std::vector<lp::Term> rows{{row}};
        for (Time t = start; t < start + window.length; ++t) rows.push_back({static_cast<int>(t)});
        program.add_column(0, lp::at_least(0), rows);
      }
    }
  }
  return lp_optimum(program);
}

TEST_CASE("each algorithm keeps its promises") {
  for (const std::string id : paper_algorithms) {
    const bool rounding = id == "lp-rounding";
    for (const auto& recipe : window_classes(7)) {
      const bool inside = id != "first-fit" || recipe.most_slack == 0;
      check_recipe(id, recipe, 30, machines_optimum, inside ? Class::inside : Class::any);
    }
    for (const auto& recipe : list_classes(7)) {
      check_recipe(id, recipe, 15, machines_optimum, rounding ? Class::inside : Class::any);
    }
  }
}

TEST_CASE("a guarantee shows only on its class") {
  const Instance lists = example("machines-random-intervals");
  CHECK_FALSE(run("forbidden-intervals", lists).guarantee.has_value());
  CHECK_FALSE(run("best-of-both", lists).guarantee.has_value());
  CHECK_FALSE(run("first-fit", example("machines-random-windows")).guarantee.has_value());
  CHECK(run("first-fit", example("machines-random-fixed")).status == Status::optimal);
}

TEST_CASE("no jobs, jobs of no length, huge times and a job that fits nowhere") {
  const auto with_jobs = [](const std::string& jobs) {
    return from_json(R"({"objective": "machines", "jobs": [)" + jobs + "]}");
  };
  for (const char* id : paper_algorithms) {
    check_promises(id, with_jobs(""), 0);
    check_promises(id, with_jobs(R"({"deadline": 5, "length": 0})"), 0);
    check_promises(id, with_jobs(R"({"deadline": 1e15, "length": 600000000000001},
                               {"release": -7, "deadline": 1e15, "length": 5e14},
                               {"deadline": 9e14, "length": 3})"),
                   2);
    CHECK(run(id, with_jobs(R"({"deadline": 2, "length": 3})")).status == Status::infeasible);
  }
}

TEST_CASE("the LP algorithms refuse what is too large, and name another") {
  const Instance large = example("machines-random-windows", with("jobs", 3001));
  for (const char* id : {"lp-rounding", "forbidden-intervals", "best-of-both"}) {
    CHECK_THROWS_WITH_AS(run(id, large), doctest::Contains("Use first-fit"), Refusal);
  }
}

TEST_CASE("an LP that would not fit in memory is refused") {
  Draft draft{.objective = Objective::machines};
  for (int i = 0; i < 1400; ++i) {
    examples::add_job(draft, "long " + std::to_string(i), {{0, 3004, 3000}});
    examples::add_job(draft, "short " + std::to_string(i), {{10.0 + 2 * i, 11.0 + 2 * i}});
  }
  CHECK_THROWS_WITH_AS(run("lp-rounding", build(draft)), doctest::Contains("memory"), Refusal);
}

TEST_CASE("first fit takes the most urgent job, and the machine that has been free longest") {
  const Instance instance = from_json(R"({"objective": "machines", "jobs": [
    {"deadline": 9, "length": 2}, {"deadline": 5, "length": 4}, {"deadline": 5, "length": 3}]})");
  const Result result = run("first-fit", instance);
  CHECK(result.schedule.runs ==
        std::vector<Run>{{1, 1, 0, 0, 4}, {2, 2, 1, 0, 3}, {0, 0, 1, 3, 5}});
  CHECK(result.status == Status::optimal);
}

TEST_CASE("adding rows and intervals as they are needed solves LP1") {
  for (int seed = 1; seed <= 60; ++seed) {
    const Instance instance = build(examples::random_draft(
        {.objective = Objective::machines, .jobs = 10, .choices = 1 + seed % 2}, seed));
    machines::LoadProgram program(instance, machines::workload_of(instance).windows);
    Stop never;
    program.solve(never);
    const double z = full_lp1(instance);
    CHECK(program.load() == doctest::Approx(z));
    CHECK(program.bound() == std::ceil(z - 1e-7));
  }
}

TEST_CASE("the LP's gap is as the paper states") {
  for (const auto& [n, jobs] : {std::pair(2, 5), {3, 43}, {4, 585}}) {
    for (const double intervals : {0, 1}) {
      const Settings settings{.given = {{"n", real(n)}, {"intervals", intervals}}};
      const Instance instance = example("machines-lp-gap", settings);
      CHECK(count(instance.jobs) == jobs);
      const Result rounded = run("lp-rounding", instance);
      CHECK(rounded.bound->whole == 1);
      CHECK(rounded.value == n);
      if (n < 4 && intervals == 0) CHECK(run("forbidden-intervals", instance).bound->whole == n);
    }
  }
  CHECK(machines_optimum(example("machines-lp-gap")) == 2);
}

TEST_CASE("best of both is the better of the two") {
  for (int seed = 1; seed <= 15; ++seed) {
    const Instance instance = example("machines-random-windows", with("seed", real(seed)));
    const Result rounded = run("lp-rounding", instance);
    const Result forbidden = run("forbidden-intervals", instance);
    const Result best = run("best-of-both", instance);
    CHECK(best.value == std::min(rounded.value, forbidden.value));
    CHECK(best.bound->whole == forbidden.bound->whole);
    CHECK(best.bound->whole >= rounded.bound->whole);
  }
}

}  // namespace
}  // namespace slotwise::testing::algorithms_test
