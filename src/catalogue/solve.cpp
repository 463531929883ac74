#include "catalogue/solve.hpp"

#include <algorithm>
#include <stdexcept>

#include "catalogue/simple_bound.hpp"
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

/// For an algorithm with no bound of its own: the simple one, or what its guarantee proves.
Bound implied_bound(const Instance& instance, const Result& result) {
  const Value simple = simple_bound(instance);
  const std::optional<Guarantee>& promise = result.guarantee;
  if (!promise || !promise->ratio || promise->expected) return {simple};
  const double factor = maximises(instance.objective) ? *promise->ratio : 1 / *promise->ratio;
  const Value implied = Bound::from_real(instance.objective, factor * real(*result.value)).whole;
  return {better(instance.objective, implied, simple) ? simple : implied};
}

/// For a job that has a window, and that no schedule holds whatever the others do.
std::string why_it_has_no_place(const Instance& instance, int job) {
  const Job& own = instance.jobs[job];
  std::string reason = "It must run, but no schedule has a place for it.";
  if (own.pin.start && !own.after.empty()) {
    return text(reason, " It is pinned to ", instance.units.time(*own.pin.start),
                ", and comes after ", instance.names(own.after), ".");
  }
  const Time ready = instance.changeovers.first_start(own.kind);
  if (ready <= instance.windows[own.first_window].release) return reason;
  return text(reason, " As a machine's first job, its changeover lasts until ",
              instance.units.time(ready), ".");
}

Result refuted(const Instance& instance, std::vector<int> conflict) {
  std::sort(conflict.begin(), conflict.end());
  const std::string reason = conflict.size() == 1
                                 ? why_it_has_no_place(instance, conflict.front())
                                 : text(instance.names(conflict), " must run, but cannot ",
                                        conflict.size() == 2 ? "both" : "all", " be placed.");
  Result result{.status = Status::infeasible};
  for (const int job : conflict) result.left_out.push_back({job, reason});
  return result;
}

}  // namespace

Result conclude(const Instance& instance, Outcome outcome, bool stopped) {
  if (!outcome.conflict.empty()) return refuted(instance, std::move(outcome.conflict));
  Result result{.stopped = stopped, .bound = outcome.bound, .guarantee = outcome.earned};
  if (!outcome.schedule) return result;

  result.schedule = std::move(*outcome.schedule);
  result.value = verified_value(instance, result.schedule);
  if (!result.bound) result.bound = implied_bound(instance, result);
  if (better(instance.objective, *result.value, result.bound->whole))
    throw std::logic_error("a schedule is better than its own bound");
  // An algorithm that is exact on this class proves its own value.
  if (result.guarantee && result.guarantee->ratio == 1) result.bound = Bound{*result.value};
  const bool met = result.bound->whole == result.value && !result.bound->fractional;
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
