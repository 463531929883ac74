// Solving from an earlier schedule.
#include <doctest/doctest.h>

#include "catalogue/anytime.hpp"
#include "catalogue/solve.hpp"
#include "local-search/recipes.hpp"
#include "search/plan/spans.hpp"
#include "support/counted_clock.hpp"

namespace slotwise::testing::earlier_test {
namespace {

using Earlier = std::vector<EarlierRun>;

Result solve_from(const Instance& instance, double seconds, std::optional<Earlier> earlier = {}) {
  const CountedClock clock(work_per_second / work_per_operation);
  Context context{.stop = Stop::after_seconds(seconds), .random = Random(earlier ? 2 : 1)};
  context.earlier = std::move(earlier);
  return solve(instance, automatic, context);
}

Earlier earlier_of(const Instance& instance, const Result& result) {
  Earlier earlier;
  for (const Run& span : search::spans_of(instance, result.schedule))
    earlier.push_back({span.job, span.machine, span.start});
  return earlier;
}

int moved(const Instance& instance, const Earlier& earlier, const Result& result) {
  std::vector<std::pair<int, Time>> places(instance.jobs.size(), {-1, 0});
  std::vector<std::pair<int, Time>> old = places;
  for (const EarlierRun& run : earlier) old[run.job] = {run.machine, run.start};
  for (const EarlierRun& run : earlier_of(instance, result))
    places[run.job] = {run.machine, run.start};
  int moved = 0;
  for (int job = 0; job < count(places); ++job) moved += static_cast<int>(places[job] != old[job]);
  return moved;
}

}  // namespace

TEST_CASE("an optimal schedule stays as it is, under any rules") {
  int tried = 0;
  for (int seed = 0; seed < 120; ++seed) {
    CAPTURE(seed);
    examples::Recipe recipe = any_recipe(6, seed);
    if (seed >= 105)
      recipe = {.objective = Objective::coverage, .machines = 2, .budget_share = 0.7};
    const Instance instance = build(examples::random_draft(recipe, seed));
    const Result first = solve_from(instance, 0.05);
    if (first.status != Status::optimal) continue;
    ++tried;
    // The same schedule with its machines in another order is as good, where they are alike.
    Earlier earlier = earlier_of(instance, first);
    if (instance.features.within({Feature::precedence, Feature::changeovers}) &&
        instance.objective != Objective::machines) {
      for (EarlierRun& run : earlier) run.machine = instance.machines - 1 - run.machine;
    }
    const Result second = solve_from(instance, 0.05, earlier);
    CHECK(second.value == first.value);
    CHECK(moved(instance, earlier, second) == 0);
  }
  CHECK(tried > 70);
}

TEST_CASE("with room to spare, a longer job moves a handful of others at most") {
  for (int seed = 0; seed < 16; ++seed) {
    CAPTURE(seed);
    const examples::Recipe recipe{
        .objective = seed % 4 == 3 ? Objective::tardiness : Objective::throughput,
        .jobs = 60,
        .machines = 3,
        .last_release = 60,
        .longest = 8,
        .most_slack = 0,
        .heaviest = 9,
        .capacity = seed % 8 == 2 ? 4 : 1,
        .predecessors = seed % 8 == 7 ? 0.5 : 0,
        .longest_changeover = seed % 4 == 1 ? 1 : 0};
    Draft draft = examples::random_draft(recipe, seed);
    for (DraftJob& job : draft.jobs) {
      DraftWindow& window = job.windows[0];
      window.length = window.length.value_or(*window.deadline - window.release);
      window.deadline = 200;
    }
    const Instance before = build(draft);
    const Result first = solve_from(before, 0.05);
    REQUIRE(first.status == Status::optimal);
    const Earlier earlier = earlier_of(before, first);
    *draft.jobs[seed].windows[0].length += 3;
    const Instance after = build(draft);
    const Result second = solve_from(after, 0.1, earlier);
    CHECK(second.value == first.value);
    CHECK(moved(after, earlier, second) <= 5);
  }
}

}  // namespace slotwise::testing::earlier_test
