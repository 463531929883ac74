#include "model/verify.hpp"

#include <stdexcept>

#include "model/text.hpp"
#include "model/verifier/inspection.hpp"

namespace slotwise {
namespace {

/// The first thing that a schedule names and the instance does not have, or nothing.
std::string unknown_part(const Instance& instance, const Schedule& schedule) {
  for (const Run& run : schedule.runs) {
    if (run.window < 0 || run.window >= count(instance.windows) ||
        instance.windows[run.window].job != run.job)
      return "A run names a window that is not its job's.";
    const bool any_number = instance.objective == Objective::machines;
    if (run.machine < 0 || (run.machine >= instance.machines && !any_number)) {
      return text(place_of(instance.jobs[run.job].id), " is on machine index ", run.machine,
                  ", which does not exist.");
    }
  }
  for (const int edge : schedule.edges) {
    if (edge < 0 || edge >= count(instance.edges)) return "An edge does not exist.";
  }
  return {};
}

}  // namespace

Verdict verify(const Instance& instance, const Schedule& schedule) {
  if (std::string unknown = unknown_part(instance, schedule); !unknown.empty())
    return {.problems = {std::move(unknown)}};
  verifier::Inspection inspection(instance, schedule);
#define RULE(name) verifier::name(inspection);
#include "model/verifier/rules.inc"
#undef RULE
  if (!inspection.problems.empty()) return {.problems = std::move(inspection.problems)};
  const Wide value = verifier::value_of(inspection);
  if (value > INT64_MAX)
    return {.problems = {"The value is too large to compute: the jobs end too late."}};
  return {.value = static_cast<Value>(value)};
}

Value verified_value(const Instance& instance, const Schedule& schedule) {
  const Verdict verdict = verify(instance, schedule);
  if (!verdict.valid())
    throw std::logic_error("a schedule failed its check: " + verdict.problems[0]);
  return verdict.value;
}

}  // namespace slotwise
