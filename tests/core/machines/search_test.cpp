#include <doctest/doctest.h>

#include "algorithm/colouring.hpp"
#include "bindings/write_draft.hpp"
#include "catalogue/catalogue.hpp"
#include "machines/optimum.hpp"
#include "model/build.hpp"
#include "model/verify.hpp"
#include "papers/machines/first_fit.hpp"
#include "papers/machines/load_program.hpp"
#include "papers/machines/prices/time_prices.hpp"
#include "papers/machines/workload.hpp"
#include "search/portfolio.hpp"
#include "search/special/machines/negotiation.hpp"
#include "support/promises.hpp"

namespace slotwise::testing::search_test {
namespace {

std::vector<examples::Recipe> all_classes(int jobs) {
  std::vector<examples::Recipe> recipes = window_classes(jobs);
  for (const examples::Recipe& recipe : list_classes(jobs)) recipes.push_back(recipe);
  return recipes;
}

/// An instance with what one method needs to run on it alone.
struct Trial {
  explicit Trial(const Draft& draft) : instance(build(draft)) {}

  Effort effort(Work work) { return Effort(incumbent, work); }
  Value machines_for(std::vector<Run> runs) const {
    colour(runs);
    return verified_value(instance, machines::schedule_of(workload, runs));
  }

  Instance instance;
  machines::Workload workload = machines::workload_of(instance);
  Context context;
  Incumbent incumbent{instance, context};
};

/// The first-fit bound is often the optimum already, so each method is also tried on its own.
template <class Check>
void for_each_trial(int seeds, Check check) {
  for (const examples::Recipe& recipe : all_classes(9)) {
    for (int seed = 1; seed <= seeds; ++seed) {
      const Draft draft = examples::random_draft(recipe, seed);
      INFO(bindings::write_draft(draft));
      Trial trial(draft);
      const int optimum = static_cast<int>(machines_optimum(trial.instance));
      if (optimum > 0) check(trial, optimum);
    }
  }
}

TEST_CASE("exact and auto prove the optimum of small instances") {
  for (const examples::Recipe& recipe : all_classes(8)) {
    for (int seed = 1; seed <= 100; ++seed) {
      const Draft draft = examples::random_draft(recipe, seed);
      INFO(bindings::write_draft(draft));
      const Instance instance = build(draft);
      const Value optimum = machines_optimum(instance);
      for (const char* id : {"exact", "auto"}) {
        const Result result = check_promises(id, instance, optimum, {}, seed);
        REQUIRE(result.value == optimum);
        REQUIRE(result.status == Status::optimal);
      }
    }
  }
}

TEST_CASE("prices never prove more than LP1, on coarse cells or fine, and mostly as much") {
  int trials = 0;
  int equal = 0;
  for_each_trial(15, [&](Trial& trial, int optimum) {
    machines::LoadProgram lp1(trial.instance, trial.workload.windows);
    lp1.solve(trial.context.stop, machines::LoadProgram::Goal::ceiling);
    Value proven = 0;
    for (const int size : {4, 30, 1000}) {
      Effort effort = trial.effort(150'000);
      proven = machines::TimePrices(trial.instance, trial.workload.windows, size)
                   .raise(optimum + 1, effort);
      REQUIRE(proven <= lp1.bound());
      REQUIRE(proven <= optimum);
    }
    ++trials;
    equal += proven == lp1.bound() ? 1 : 0;
  });
  CHECK(equal >= 0.9 * trials);
}

TEST_CASE("the searches for schedules claim only what is valid, and mostly reach the optimum") {
  int trials = 0;
  int negotiated = 0;
  for_each_trial(15, [&](Trial& trial, int optimum) {
    const std::vector<int>& windows = trial.workload.windows;
    const std::vector<Run> runs = machines::first_fit_runs(trial.instance, windows);
    ++trials;
    for (int k = std::max(1, optimum - 1); k <= optimum; ++k) {
      machines::Negotiation negotiation(trial.instance, windows, runs, 2000);
      Effort again = trial.effort(100'000);
      if (trials % 2 == 0) negotiation.level(k, trial.context.random, again);
      if (negotiation.fit(k, trial.context.random, again)) {
        REQUIRE(trial.machines_for(negotiation.runs()) <= k);
        ++negotiated;
      }
    }
  });
  CHECK(negotiated >= 0.85 * trials);
}

TEST_CASE("exact finds the optimum of a dozen jobs among others that do not matter") {
  for (const examples::Recipe& recipe : all_classes(12)) {
    for (int seed = 1; seed <= 20; ++seed) {
      Draft draft = examples::random_draft(recipe, seed);
      INFO(bindings::write_draft(draft));
      const Value optimum = machines_optimum(build(draft));
      for (int i = 0; i < 25; ++i) {
        examples::add_job(draft, "far " + std::to_string(i), {{3e5 + i, 3e5 + i + 1}});
      }
      const Result result = run("exact", build(draft), {}, seed);
      REQUIRE(result.value == optimum);
      REQUIRE(result.status == Status::optimal);
    }
  }
}

TEST_CASE("exact closes the LP's gap, also where it is a small part of the instance") {
  for (const double n : {2, 3}) {
    CHECK(run("exact", example("machines-lp-gap", {.given = {{"n", n}}})).bound->whole == n);
  }
  // Five jobs that cannot be split among two machines, after 150 that can be in many ways.
  Draft draft = examples::random_draft(
      {.objective = Objective::machines, .jobs = 150, .last_release = 600, .most_slack = 60}, 1);
  for (int i = 0; i < 5; ++i) {
    examples::add_job(draft, "packed " + std::to_string(i), {{1000, 1000 + 295, 100.0 + i}});
  }
  const Result result = run("exact", build(draft));
  CHECK(result.value == 3);
  CHECK(result.status == Status::optimal);
}

TEST_CASE("auto proves the optimum of a fleet of 300 jobs, and is sound when stopped") {
  const Instance instance = build(examples::random_draft({.objective = Objective::machines,
                                                          .jobs = 300,
                                                          .last_release = 650,
                                                          .longest = 50,
                                                          .most_slack = 150},
                                                         1));
  const Result result = run("auto", instance);
  CHECK(result.status == Status::optimal);
  CHECK(result.value < run("first-fit", instance).value);
  for (int questions = 0; questions < 30; ++questions) {
    Context context{.stop = Stop::after_questions(questions)};
    CHECK(solve(instance, find_algorithm("auto"), context).bound->whole <= result.value);
  }
}

TEST_CASE("the search leaves a schedule and a bound when time is already up") {
  Trial trial(examples::random_draft(window_classes(9).front(), 1));
  trial.context.stop = Stop::after_questions(0);
  search::run_portfolio(trial.instance, trial.context, trial.incumbent, Aim::small_gap);
  CHECK(trial.incumbent.value() >= machines_optimum(trial.instance));
  CHECK(trial.incumbent.bound() >= 1);
}

TEST_CASE("the search takes times near the largest") {
  for (int seed = 1; seed <= 30; ++seed) {
    Draft draft = examples::random_draft(all_classes(8)[seed % 10], seed);
    const double scale = seed % 10 == 5 || seed % 10 == 9 ? 1e10 : 5e13;
    for (DraftJob& job : draft.jobs) {
      for (DraftWindow& window : job.windows) {
        window.release = window.release * scale - 1;
        window.deadline = *window.deadline * scale;
        window.length = *window.length * scale;
      }
    }
    const Instance instance = build(draft);
    const Value optimum = machines_optimum(instance);
    CHECK(check_promises("exact", instance, optimum).value == optimum);
    check_promises("forbidden-intervals", instance, optimum);
  }
}

}  // namespace
}  // namespace slotwise::testing::search_test
