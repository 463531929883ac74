#include "catalogue/solve.hpp"

#include <algorithm>
#include <stdexcept>

#include "algorithm/totals.hpp"
#include "lp/program.hpp"
#include "model/errors.hpp"
#include "model/text.hpp"
#include "model/verify.hpp"

namespace slotwise {
namespace {

Outcome run(const Instance& instance, const Algorithm& algorithm, Context& context) {
  const auto refuse = [&](const std::string& why) {
    return Refusal(text(algorithm.id, " cannot solve this instance. ", why));
  };
  if (const auto why = obstacle_for(algorithm, instance, context.settings)) throw refuse(*why);
  try {
    return algorithm.run(instance, context);
  } catch (const Refusal& refusal) {
    throw refuse(refusal.what());
  } catch (const lp::Error& error) {
    throw refuse(text(error.what(), ". Use auto."));
  }
}

/// For an algorithm with no bound of its own: what its guarantee proves, or the weight of all jobs.
std::optional<Bound> implied_bound(const Instance& instance, const Result& result) {
  std::optional<Bound> bound;
  const std::optional<Guarantee>& promise = result.guarantee;
  if (promise && promise->ratio && !promise->expected) {
    const double factor = maximises(instance.objective) ? *promise->ratio : 1 / *promise->ratio;
    bound = Bound{Bound::from_real(instance.objective, factor * real(*result.value)).whole};
  }
  if (instance.objective != Objective::throughput) return bound;
  const Value all = total_weight(instance);
  return Bound{bound ? std::min(bound->whole, all) : all};
}

}  // namespace

Result conclude(const Instance& instance, Outcome outcome, bool stopped) {
  Result result{.stopped = stopped, .bound = outcome.bound, .guarantee = outcome.earned};
  if (!outcome.conflict.empty()) {
    result = {.status = Status::infeasible};
    const std::string reason = text(instance.names(outcome.conflict), " cannot all be placed.");
    for (const int job : outcome.conflict) result.left_out.push_back({job, reason});
  }
  if (!outcome.schedule) return result;

  result.schedule = std::move(*outcome.schedule);
  result.value = verified_value(instance, result.schedule);
  if (result.bound && better(instance.objective, *result.value, result.bound->whole)) {
    throw std::logic_error("a schedule is better than its own bound");
  }
  // An algorithm that is exact on this class proves its own value.
  if (result.guarantee && result.guarantee->ratio == 1) result.bound = Bound{*result.value};
  if (!result.bound) result.bound = implied_bound(instance, result);
  const bool met = result.bound && result.bound->whole == result.value && !result.bound->fractional;
  result.status = met ? Status::optimal : Status::feasible;
  result.left_out = left_out(instance, result.schedule);
  std::sort(result.schedule.edges.begin(), result.schedule.edges.end());
  // Merging gains from the order that most algorithms leave, and `tie` costs much when built small.
  std::stable_sort(result.schedule.runs.begin(), result.schedule.runs.end(),
                   [](const Run& a, const Run& b) {
                     if (a.machine != b.machine) return a.machine < b.machine;
                     if (a.start != b.start) return a.start < b.start;
                     return a.end != b.end ? a.end < b.end : a.job < b.job;
                   });
  return result;
}

Result solve(const Instance& instance, const Algorithm& algorithm, Context& context) {
  context.settings.validate(algorithm.id, algorithm.parameters);
  if (algorithm.objective.value_or(instance.objective) == instance.objective) {
    std::vector<LeftOut> hopeless = jobs_that_fit_nowhere(instance);
    if (!hopeless.empty()) return {.status = Status::infeasible, .left_out = std::move(hopeless)};
  }
  Outcome outcome = run(instance, algorithm, context);
  const bool stopped = context.stop.fired();
  if (!outcome.schedule && outcome.conflict.empty() && !stopped)
    throw std::logic_error("an algorithm ended with no schedule");
  // `auto` and `exact` hold only the guarantees that they earn.
  if (algorithm.objective && !outcome.earned && !stopped) {
    outcome.earned = guarantee_for(algorithm, instance, context.settings);
  }
  context.trace.close(outcome.schedule.value_or(Schedule{}), stopped);
  return conclude(instance, std::move(outcome), stopped);
}

}  // namespace slotwise
