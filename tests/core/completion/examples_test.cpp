#include <doctest/doctest.h>

#include "completion/printed_lps.hpp"
#include "support/by_objective.hpp"
#include "support/completion_optimum.hpp"
#include "support/promises.hpp"

namespace slotwise::testing::examples_test {
namespace {

TEST_CASE("Schedule-by-C̄'s worst case has the paper's figures") {
  for (const double k : {2, 3, 4, 9, 30}) {
    const Instance instance = example("lp-order-worst-case", with("k", k));
    const Result result = run("lp-order", instance);
    CHECK(bound_of(instance, result) == k * (k + 1));
    CHECK(value_of(instance, result) == 2 * k * k);
    if (k <= 4) CHECK(real(completion_optimum(instance)) == k * k + 2 * k - 1);
  }
}

TEST_CASE("the LP gap has the paper's figures") {
  for (const double n : {2, 5, 8, 40}) {
    const Instance instance = example("completion-lp-gap", with("n", n));
    const Result result = run("lp-order", instance);
    CHECK(bound_of(instance, result) == doctest::Approx((n + 3) / 2 - 1 / n));
    CHECK(value_of(instance, result) == n);
    if (n <= 5) CHECK(real(completion_optimum(instance)) == n);
  }
}

TEST_CASE("constraint (9) gives 68 as printed, and 88 from time 0") {
  const Instance instance = example("time-indexed-erratum");
  CHECK(time_indexed_lp_value(instance, true) == doctest::Approx(68));
  const Result result = run("lp-order-time-indexed", instance);
  CHECK(bound_of(instance, result) == 88);
  CHECK(result.status == Status::optimal);
}

TEST_CASE("the interval-indexed LP overcharges a job that can end at 0, unless it is taken out") {
  const Instance instance = example("instant-jobs-erratum");
  CHECK(interval_lp_value(instance, true) == doctest::Approx(101));
  CHECK(completion_optimum(instance) == 1);
  for (const char* id : {"lp-interval", "greedy-lp-interval", "interval-schedule"})
    CHECK(bound_of(instance, check_promises(id, instance, 1)) == 1);
}

TEST_CASE("the on-line framework runs a job of weight 0") {
  const Result result = run("online-greedy-interval", example("weightless-job-erratum"));
  CHECK(result.schedule.runs.at(1).job == 1);
  CHECK(result.schedule.runs.at(1).start == 2);
}

TEST_CASE("each example is in the class of the algorithm to watch on it") {
  for (const examples::Example* one : those_for(Objective::completion, all_examples())) {
    INFO(std::string(one->id));
    CHECK(run(one->repair.empty() ? one->algorithm : one->repair, example(one->id))
              .guarantee.has_value());
  }
}

}  // namespace
}  // namespace slotwise::testing::examples_test
