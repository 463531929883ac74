// Where the bounds really run: on hundreds of jobs, coarse cells and times far from 0. No bound may
// pass the value of a schedule that the local search finds without them.
#include <doctest/doctest.h>

#include <algorithm>

#include "model/build.hpp"
#include "plans.hpp"

namespace slotwise::testing {
namespace {

constexpr double scale = 1009;
constexpr double far = 1.7e9;

/// In reverse order, with every time t at `scale` × t + `shift`. One job is a tick shorter, so that
/// the ticks stay fine; that can only help.
Draft disguised(Draft draft, double shift) {
  std::reverse(draft.jobs.begin(), draft.jobs.end());
  const auto move = [&](double& time) { time = scale * time + shift; };
  bool shortened = false;
  for (DraftJob& job : draft.jobs) {
    if (job.pin_start) move(*job.pin_start);
    for (DraftWindow& window : job.windows) {
      move(window.release);
      if (window.deadline) move(*window.deadline);
      if (!window.length || *window.length == 0) continue;
      *window.length = scale * *window.length - (std::exchange(shortened, true) ? 0 : 1);
    }
  }
  for (DraftClosed& closed : draft.closed) {
    move(closed.start);
    move(closed.end);
  }
  for (std::vector<double>& row : draft.changeovers.times) {
    for (double& time : row) time *= scale;
  }
  for (double& time : draft.changeovers.first) move(time);
  return draft;
}

std::optional<double> searched_value(const Instance& instance) {
  Bounding run(instance);
  run.run(search::first_schedule);
  run.run(search::local_search, 3'000'000);
  if (!run.incumbent.value()) return std::nullopt;
  return instance.units.values.to_user(real(*run.incumbent.value()));
}

double bound_of(const Instance& instance) {
  Bounding run(instance);
  run.run_quick_bounds();
  run.run(search::first_schedule);
  run.run_relaxations(6'000'000);
  REQUIRE_FALSE(run.refuted());
  return run.bound();
}

}  // namespace

TEST_CASE("on hundreds of jobs no bound passes a value, however the plan is written") {
  int solved = 0;
  int close = 0;
  for (std::uint64_t seed = 0; seed < seeds(14); ++seed) {
    CAPTURE(seed);
    examples::Recipe recipe = any_plan(seed, 100 + 50 * static_cast<int>(seed % 4));
    recipe.hours = false;
    recipe.last_release += 20;
    recipe.most_slack *= 4;
    const Draft draft = examples::random_draft(recipe, seed);
    const Instance instance = build(draft);
    const std::optional<double> value = searched_value(instance);
    if (!value) continue;
    const double sign = maximises(draft.objective) ? -1 : 1;
    const double bound = bound_of(instance);
    CHECK(sign * bound <= sign * *value);

    // A shift changes a weighted sum of ends by an amount that depends on the machines chosen.
    const double shift = draft.objective == Objective::completion ? 0 : far;
    const double other = bound_of(build(disguised(draft, shift)));
    const double moved = draft.objective == Objective::makespan ? shift : 0;
    CHECK(sign * (other - moved) <= sign * *value * (values_ends(draft.objective) ? scale : 1));
    ++solved;
    close += std::abs(*value - bound) <= 0.1 * *value ? 1 : 0;
  }
  CHECK(solved >= 10);
  CHECK(2 * close >= solved);
}

}  // namespace slotwise::testing
