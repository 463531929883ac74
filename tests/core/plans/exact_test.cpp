// `exact` and `auto` as a whole, against the brute force.
#include <doctest/doctest.h>

#include "bindings/write_draft.hpp"
#include "model/build.hpp"
#include "plans/plans.hpp"
#include "support/plan_optimum.hpp"

namespace slotwise::testing {
namespace {

std::vector<int> named_jobs(const Result& result) {
  std::vector<int> jobs;
  for (const LeftOut& named : result.left_out) jobs.push_back(named.item);
  return jobs;
}

/// What holds however early the run ends. `solve` has verified the schedule.
void check_claims(const Draft& draft, const Instance& instance, const Result& result,
                  std::optional<double> optimum) {
  if (result.status == Status::infeasible) {
    REQUIRE_FALSE(result.left_out.empty());
    CHECK_FALSE(can_all_be_placed(draft, named_jobs(result)));
  }
  if (!optimum) {
    CHECK((result.status == Status::infeasible || result.status == Status::unknown));
    return;
  }
  const double sign = maximises(draft.objective) ? -1 : 1;
  CHECK(result.status != Status::infeasible);
  CHECK(result.value.has_value() == (result.status != Status::unknown));
  if (result.value) CHECK(sign * (user_value(instance, *result.value) - *optimum) > -1e-6);
  if (result.value) CHECK(result.bound.has_value());
  if (result.bound) CHECK(sign * (user_value(instance, result.bound->whole) - *optimum) < 1e-6);
}

}  // namespace

TEST_CASE("exact equals the brute force on every combination, and names the fewest in conflict") {
  int impossible = 0;
  for (std::uint64_t seed = 0; seed < seeds(2000); ++seed) {
    CAPTURE(seed);
    const Draft draft = any_plan(seed + 1'000'000, 2 + static_cast<int>(seed % 4));
    const Instance instance = build(draft);
    INFO(bindings::write_draft(draft));
    const std::optional<double> optimum = plan_optimum(draft);
    const Result result = solve_with("exact", instance);
    check_claims(draft, instance, result, optimum);
    CHECK(result.status == (optimum ? Status::optimal : Status::infeasible));
    if (optimum) continue;
    ++impossible;
    const std::vector<int> conflict = named_jobs(result);
    // Jobs that fit nowhere are all named, each for itself.
    if (instance.jobs[conflict.front()].window_count == 0) continue;
    for (const int spared : conflict) {
      std::vector<int> rest = conflict;
      std::erase(rest, spared);
      CHECK(can_all_be_placed(draft, rest));
    }
  }
  CHECK(impossible > 40);
}

TEST_CASE("a run that is stopped claims nothing false") {
  int stopped = 0;
  for (std::uint64_t seed = 0; seed < seeds(400); ++seed) {
    CAPTURE(seed);
    const Draft draft = any_plan(seed + 2'000'000, 5);
    const Instance instance = build(draft);
    const Stop stop = Stop::after_questions(static_cast<std::int64_t>(seed * seed % 61));
    const Result result = solve_with(seed % 2 == 0 ? "auto" : "exact", instance, stop);
    check_claims(draft, instance, result, plan_optimum(draft));
    stopped += result.stopped ? 1 : 0;
  }
  CHECK(stopped > 20);
}

}  // namespace slotwise::testing
