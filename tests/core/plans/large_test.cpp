// Where no brute force reaches: runs on the same plan in different guises must not contradict each
// other, and conflicts must be found among many jobs.
#include <doctest/doctest.h>

#include <algorithm>
#include <array>

#include "algorithm/speed.hpp"
#include "examples/example.hpp"
#include "model/build.hpp"
#include "plans/plans.hpp"
#include "support/counted_clock.hpp"

namespace slotwise::testing {
namespace {

Result solve_briefly(const Instance& instance, double seconds, std::uint64_t seed = 1) {
  const CountedClock clock(work_per_second / work_per_operation);
  return solve_with("exact", instance, Stop::after_seconds(seconds), seed);
}

/// What moving every time by one unit adds to the value.
double worth_of_a_shift(const Draft& draft) {
  if (draft.objective == Objective::makespan) return 1;
  if (draft.objective != Objective::completion) return 0;
  double weight = 0;
  for (const DraftJob& job : draft.jobs) weight += job.windows.front().weight;
  return weight;
}

/// The best value and the tightest bound over several runs, as losses.
class Claims {
 public:
  void add(const Draft& draft, std::uint64_t seed, double factor = 1, double offset = 0) {
    const Instance instance = build(draft);
    const Result result = solve_briefly(instance, 0.01, seed);
    const double sign = maximises(draft.objective) ? -1 : 1;
    const auto loss = [&](Value value) {
      return sign * (user_value(instance, value) - offset) / factor;
    };
    if (result.value) value_ = std::min(value_, loss(*result.value));
    if (result.bound) bound_ = std::max(bound_, loss(result.bound->whole));
    if (result.status == Status::infeasible) bound_ = infinity;
  }
  bool has_schedule() const { return value_ < infinity; }
  void check() const { CHECK(value_ + 1e-4 >= bound_); }

 private:
  static constexpr double infinity = __builtin_inf();
  double value_ = infinity;
  double bound_ = -infinity;
};

/// Orders over many weeks that all must run, with room to spare.
Draft easy_orders(int jobs, Objective objective) {
  Draft draft{.objective = objective, .machines = 2};
  Random random(1);
  for (int job = 0; job < jobs; ++job) {
    const double release = 10 * job;
    const double length = 1 + random.below(5);
    examples::add_next_job(draft, {{release, release + 200, length}}).required = true;
  }
  draft.changeovers.times = {{1}};
  return draft;
}

std::vector<int> conflict_in(const Draft& draft) {
  const Result result = solve_briefly(build(draft), 1);
  REQUIRE(result.status == Status::infeasible);
  std::vector<int> jobs;
  for (const LeftOut& named : result.left_out) jobs.push_back(named.item);
  return jobs;
}

}  // namespace

TEST_CASE(
    "no run's value passes another's bound, however the plan is permuted, shifted or scaled") {
  std::uint64_t scheduled = 0;
  for (std::uint64_t seed = 0; seed < seeds(21); ++seed) {
    CAPTURE(seed);
    const int jobs = std::array{14, 30, 200}[seed % 3];
    Draft draft = examples::random_draft(any_recipe(seed + 3'000'000, jobs), seed);
    Claims claims;
    claims.add(draft, 1);
    Random(seed).shuffle(draft.jobs);
    claims.add(draft, 2);
    if (!draft.clock) {
      const double factor = seed % 2 == 0 ? 60 : 0.25;
      const double shift = 1'790'000'000;
      rescale(draft, factor, shift);
      claims.add(draft, 3, values_ends(draft.objective) ? factor : 1,
                 shift * worth_of_a_shift(draft));
    }
    claims.check();
    scheduled += claims.has_schedule() ? 1 : 0;
  }
  CHECK(2 * scheduled > seeds(21));
}

TEST_CASE("among a thousand required jobs, the few that conflict are named") {
  Draft draft = easy_orders(1000, Objective::throughput);
  SUBCASE("too much work for a stretch") {
    for (const int job : {3, 500, 501, 777, 999}) draft.jobs[job].windows = {{4000, 4020, 9}};
    CHECK(conflict_in(draft) == std::vector{3, 500, 501, 777, 999});
  }
  SUBCASE("enough time, but in the wrong pieces") {
    draft.closed = {{4010, 4012}};
    for (const int job : {3, 500, 501, 777, 999}) draft.jobs[job].windows = {{4000, 4022, 6}};
    CHECK(conflict_in(draft) == std::vector{3, 500, 501, 777, 999});
  }
  SUBCASE("one machine only") {
    for (const int job : {20, 600}) draft.jobs[job].windows = {{7000, 7012, 6}};
    draft.jobs[20].pin_machine = draft.jobs[600].pin_machine = 1;
    CHECK(conflict_in(draft) == std::vector{20, 600});
  }
  SUBCASE("a pin that its predecessors cannot reach") {
    draft = easy_orders(1000, Objective::tardiness);
    for (const int job : {400, 800, 900}) draft.jobs[job].windows = {{50, 900, 5}};
    draft.jobs[800].after = {"J401"};
    draft.jobs[900].after = {"J801"};
    draft.jobs[900].pin_start = 59;
    CHECK(conflict_in(draft) == std::vector{400, 800, 900});
  }
}

TEST_CASE("jobs that need another between them are no conflict by themselves") {
  Draft draft{.changeovers = {{"a", "b", "rinse"}, {{0, 50, 0}, {50, 0, 0}, {0, 0, 0}}}};
  for (int kind = 0; kind < 3; ++kind) {
    DraftJob& job = examples::add_next_job(draft, {{0, 10, 2}});
    job.kind = kind;
    job.required = kind < 2;
  }
  CHECK(solve_with("exact", build(draft)).status == Status::optimal);
  draft.jobs[2].windows = {{20, 30, 2}};
  CHECK(conflict_in(draft) == std::vector{0, 1});
}

}  // namespace slotwise::testing
