#include "support/promises.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <set>
#include <tuple>

#include "bindings/read_instance.hpp"
#include "bindings/write_draft.hpp"
#include "catalogue/catalogue.hpp"
#include "model/build.hpp"

namespace slotwise::testing {
namespace {

/// An edge stands as a run of no length.
using Placed = std::multiset<std::tuple<int, int, Time, Time>>;

void add(Placed& placed, const Instance& instance, const Step& step) {
  for (const Piece& run : step.runs) placed.emplace(run.job, run.machine, run.start, run.end);
  if (instance.objective != Objective::matching) return;
  for (const int edge : step.jobs) placed.emplace(edge, 0, 0, 0);
}

bool well_formed(const Instance& instance, const Algorithm& algorithm, const Step& step) {
  const auto known = [&](int item) { return item >= 0 && item < instance.item_count(); };
  const auto drawable = [&](const Piece& run) {
    const bool lane = run.machine < instance.machines || instance.objective == Objective::machines;
    return known(run.job) && run.machine >= 0 && lane && run.start <= run.end && run.share >= 0;
  };
  return step.line >= 0 && step.line < count(algorithm.pseudocode) && !step.reason.empty() &&
         std::all_of(step.jobs.begin(), step.jobs.end(), known) &&
         std::all_of(step.runs.begin(), step.runs.end(), drawable) &&
         std::all_of(step.labels.begin(), step.labels.end(),
                     [&](const Label& l) { return known(l.job); });
}

void check_trace(const Instance& instance, const Algorithm& algorithm, const Trace& trace,
                 const Schedule& result) {
  Placed placed;
  for (const Step& step : trace.steps()) {
    if (!well_formed(instance, algorithm, step)) FAIL("a malformed step: ", step.reason);
    if (step.kind == StepKind::schedule) placed.clear();
    if (step.kind == StepKind::schedule || step.kind == StepKind::place)
      add(placed, instance, step);
    if (step.kind != StepKind::remove) continue;
    std::erase_if(placed, [&](const auto& run) {
      return std::count(step.jobs.begin(), step.jobs.end(), std::get<0>(run)) > 0;
    });
  }
  Placed expected;
  add(expected, instance, schedule_step(result, 0, ""));
  REQUIRE_MESSAGE(placed == expected, "the last frame of the trace is not the result");
}

Result run_untraced(std::string_view id, const Instance& instance, const Settings& settings,
                    std::uint64_t seed, const Stop& stop = {}) {
  Context context{.settings = settings, .stop = stop, .random = Random(seed)};
  return solve(instance, find_algorithm(id), context);
}

double ratio(const Instance& instance, double value, Value optimum) {
  if (value == real(optimum)) return 1;
  return maximises(instance.objective) ? real(optimum) / value : value / real(optimum);
}

void check_against_optimum(const Instance& instance, const Result& result, Value optimum) {
  if (result.bound) REQUIRE_FALSE(better(instance.objective, optimum, result.bound->whole));
  if (!result.value) return;
  REQUIRE_FALSE(better(instance.objective, *result.value, optimum));
  if (result.guarantee && result.guarantee->ratio && !result.guarantee->expected) {
    REQUIRE(ratio(instance, real(*result.value), optimum) <= *result.guarantee->ratio + 1e-9);
  }
}

}  // namespace

Result run(std::string_view algorithm, const Instance& instance, const Settings& settings,
           std::uint64_t seed) {
  Context context{.settings = settings, .random = Random(seed), .trace = Trace(true)};
  Result result = solve(instance, find_algorithm(algorithm), context);
  if (result.value)
    check_trace(instance, find_algorithm(algorithm), context.trace, result.schedule);
  return result;
}

double value_of(const Instance& instance, const Result& result) {
  return instance.units.values.to_user(real(result.value.value()));
}

double bound_of(const Instance& instance, const Result& result) {
  const Bound& bound = result.bound.value();
  return instance.units.values.to_user(bound.limit());
}

// By way of JSON, as the gallery gets it.
Instance example(std::string_view id, const Settings& settings) {
  return from_json(bindings::write_draft(find_example(id).make(settings)));
}

Instance from_json(const std::string& json) { return build(bindings::read_draft(json)); }

Result check_promises(std::string_view algorithm, const Instance& instance, Value optimum,
                      const Settings& settings, std::uint64_t seed) {
  Result result = run(algorithm, instance, settings);
  REQUIRE(result.value.has_value());
  REQUIRE_FALSE(result.stopped);
  check_against_optimum(instance, result, optimum);
  REQUIRE(run_untraced(algorithm, instance, settings, 1).schedule.runs == result.schedule.runs);

  if (result.guarantee && result.guarantee->ratio && result.guarantee->expected) {
    // More samples only while the mean falls short, which keeps both the cost and chance failures
    // low.
    double sum = real(*result.value);
    int samples = 1;
    const auto mean_ratio = [&] { return ratio(instance, sum / samples, optimum); };
    while (samples < 4 || (samples < 2000 && mean_ratio() > *result.guarantee->ratio)) {
      sum += real(run_untraced(algorithm, instance, settings, ++samples).value.value());
    }
    REQUIRE(mean_ratio() <= *result.guarantee->ratio);
  }

  Random random(seed);
  const Stop early = Stop::after_questions(random.below(2 << random.below(8)));
  check_against_optimum(instance, run_untraced(algorithm, instance, settings, 1, early), optimum);
  return result;
}

double check_recipe(std::string_view algorithm, const examples::Recipe& recipe, int instances,
                    const Oracle& optimum, Class where, const Settings& settings) {
  double worst = 1;
  for (int seed = 1; seed <= instances; ++seed) {
    const std::string json = bindings::write_draft(examples::random_draft(recipe, seed));
    INFO(std::string(algorithm), " on ", json);
    const Instance instance = from_json(json);
    const Value best = optimum(instance);
    const Result result = check_promises(algorithm, instance, best, settings, seed);
    if (where == Class::inside) REQUIRE(result.guarantee.has_value());
    worst = std::max(worst, ratio(instance, real(*result.value), best));
  }
  return worst;
}

}  // namespace slotwise::testing
