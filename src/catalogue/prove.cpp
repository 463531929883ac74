#include "catalogue/prove.hpp"

#include <algorithm>

#include "catalogue/anytime.hpp"
#include "model/text.hpp"
#include "why/write.hpp"

namespace slotwise {
namespace {

constexpr double seconds_for_optimum = 3;

/// No worse than the run's own result.
Result best_found(const Instance& instance, const Algorithm& algorithm, const Context& context,
                  const Result& result) {
  if (!algorithm.objective) return result;
  const double seconds = std::min(seconds_for_optimum, context.stop.seconds_left());
  Context own{.stop = Stop::after_seconds(seconds, seconds_for_optimum)};
  Result best = solve(instance, exact, own);
  const bool worse = !best.value || better(instance.objective, *result.value, *best.value);
  if (!worse && best.status != Status::optimal && best.value == result.bound->whole)
    best.status = Status::optimal;
  return worse ? result : best;
}

}  // namespace

Proof* proof_to_fill(const Instance& instance, const Algorithm& algorithm, Proof& proof) {
  return algorithm.objective && why::is_drawable(instance) ? &proof : nullptr;
}

why::Why prove(const Instance& instance, const Algorithm& algorithm, const Context& context,
               const Result& result) {
  why::Why why;
  std::string note;
  if (!result.value) {
    note = "There is no schedule, so there is no ratio to prove.";
  } else if (!why::is_drawable(instance)) {
    note =
        text("This instance is too large to draw a proof on. That takes at most ", why::most_jobs,
             " jobs, ", why::most_machines, " machines and ", Proof::most_runs, " windows.");
  } else if (result.stopped && algorithm.objective) {
    note = "The run was stopped before its end, so the proof does not apply to it.";
  }
  if (!note.empty()) {
    why::write_without_run(instance, algorithm, std::move(note), why);
    return why;
  }
  const Result best = best_found(instance, algorithm, context, result);
  why.optimum = best.value;
  why.proven = best.status == Status::optimal;
  why.optimal_edges = best.schedule.edges;
  const Proof none;
  const double ratio = result.guarantee ? result.guarantee->ratio.value_or(1) : 1;
  why::write(
      {instance, algorithm, context.settings, context.proof ? *context.proof : none,
       result.schedule.runs, best.schedule.runs, real(*result.value), real(*best.value), ratio},
      result.guarantee, why);
  return why;
}

}  // namespace slotwise
