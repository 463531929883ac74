#include <doctest/doctest.h>

#include <algorithm>

#include "examples/example.hpp"
#include "model/build.hpp"
#include "model/text.hpp"
#include "search/portfolio.hpp"
#include "search/special/packing/patterns.hpp"
#include "support/counted_clock.hpp"

namespace slotwise::testing::packing_test {
namespace {

/// Each job on a machine of its own, and then column generation alone.
Outcome packed(const Instance& instance, double seconds) {
  const CountedClock clock(work_per_second / work_per_operation);
  Context context{.stop = Stop::after_seconds(seconds)};
  Incumbent incumbent(instance, context);
  Schedule apart;
  for (int job = 0; job < count(instance.jobs); ++job)
    apart.runs.push_back(run_at(instance, job, job, instance.windows[job].release));
  incumbent.offer(apart, "Apart");
  const auto all = search::all_methods();
  const auto own = std::find_if(all.begin(), all.end(),
                                [](auto type) { return type->name == "column generation"; });
  search::Portfolio portfolio(instance, context, incumbent, Aim::proof, {&*own, 1});
  while (portfolio.take_turn()) {
  }
  return incumbent.outcome();
}

int machines_of(const Outcome& outcome) {
  int most = 0;
  for (const Run& run : outcome.schedule->runs) most = std::max(most, run.machine + 1);
  return most;
}

/// Over all subsets, each run in the order given.
int fewest_machines(const std::vector<Window>& jobs) {
  std::vector<int> fewest(1U << jobs.size(), count(jobs));
  std::vector<bool> fits(fewest.size(), true);
  fewest[0] = 0;
  for (unsigned set = 1; set < fewest.size(); ++set) {
    Time end = 0;
    for (int job = 0; job < count(jobs); ++job) {
      if ((set >> job & 1U) == 0) continue;
      end = std::max(end, jobs[job].release) + jobs[job].length;
      if (end > jobs[job].deadline) fits[set] = false;
    }
    for (unsigned part = set; part > 0; part = (part - 1) & set) {
      if (fits[part]) fewest[set] = std::min(fewest[set], fewest[set ^ part] + 1);
    }
  }
  return fewest.back();
}

TEST_CASE("column generation brackets the optimum, on coarse ticks or fine, and mostly proves it") {
  int proved = 0;
  constexpr int seeds = 120;
  for (int seed = 1; seed <= seeds; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const std::int64_t shift = std::array{12, 100, 3000, 10'000'000}[seed % 4];
    Draft draft{.objective = Objective::machines};
    std::int64_t release = 0;
    std::int64_t deadline = shift;
    for (int job = 0; job < 9; ++job) {
      if (seed % 3 == 0) release += random.between(0, shift / 6);
      if (seed % 3 < 2)
        deadline = std::max(deadline + random.between(0, shift / 9), release + shift);
      const auto length = real(random.between(shift / 6, 2 * shift / 3));
      examples::add_job(draft, text(job), {{real(release), real(deadline), length}});
    }
    const Instance instance = build(draft);
    const int optimum = fewest_machines(instance.windows);
    const Outcome outcome = packed(instance, 0.002);
    REQUIRE(outcome.bound->whole <= optimum);
    REQUIRE(machines_of(outcome) >= optimum);
    proved += outcome.bound->whole == machines_of(outcome) ? 1 : 0;
  }
  CHECK(proved >= 0.95 * seeds);
}

TEST_CASE("shifts that were cut into three jobs each are put together again") {
  for (const int shift : {1000, 40'001}) {
    Random random(shift);
    Draft draft{.objective = Objective::machines};
    // Large shifts come in five kinds, and so have many jobs of each type.
    const int machines = shift == 1000 ? 40 : 200;
    for (int machine = 0; machine < machines; ++machine) {
      if (shift > 1000) random = Random(machine % 5);
      const std::int64_t first = random.between(shift * 38 / 100, shift * 49 / 100);
      const std::int64_t second = random.between(shift / 4, (shift - first) / 2);
      for (const std::int64_t length : {first, second, shift - first - second})
        examples::add_job(draft, text(count(draft.jobs)), {{0, real(shift), real(length)}});
    }
    const Outcome outcome = packed(build(draft), 1);
    CHECK(outcome.bound->whole == machines);
    CHECK(machines_of(outcome) == machines);
  }
}

TEST_CASE("with too many lengths to tell apart, it packs closely and proves nothing") {
  Random random(1);
  Draft draft{.objective = Objective::machines};
  for (int pair = 0; pair < 400; ++pair) {
    const auto length = real(random.between(20'000, 50'000));
    for (const double part : {length, 100'001 - length})
      examples::add_job(draft, text(count(draft.jobs)), {{0, 100'001, part}});
  }
  const Outcome outcome = packed(build(draft), 0.1);
  CHECK(machines_of(outcome) <= 408);
  CHECK(outcome.bound->whole == 0);
}

TEST_CASE("any duals give a true bound, even those that overflow the knapsack's sums") {
  const std::vector<packing::JobType> types{{0, 1000, 10}, {0, 1000, 1}};
  const Instance instance = build(Draft{});
  Context context;
  Incumbent incumbent(instance, context);
  Effort effort(incumbent);
  for (const double dual : {0.0, 0.001, 0.01, 0.5, 7.0})
    CHECK(price_patterns(types, {200, 1000}, {dual, dual / 3}, 16, effort).machines <= 3);
}

}  // namespace
}  // namespace slotwise::testing::packing_test
