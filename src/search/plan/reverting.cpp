// Staying near an earlier schedule where the local search cannot serve: for coverage, and with
// preemption. Machines get their old names. For coverage, jobs then go back to where they were, all
// at once or one by one, as long as the value holds.
#include "model/verify.hpp"
#include "search/make_method.hpp"
#include "search/plan/earlier.hpp"

namespace slotwise::search {
namespace {

constexpr std::string_view source = "Going back to the earlier schedule";

bool revert(Search& search, Effort& effort) {
  if (!search.earlier) return false;
  const Instance& instance = search.instance;
  Incumbent& incumbent = search.incumbent;
  const auto offer = [&](const Schedule& schedule) {
    effort.spend(1000 + 200 * Work{count(instance.jobs)});
    return verify(instance, schedule).valid() && incumbent.offer(schedule, source);
  };
  std::vector<Run> old = earlier_spans(instance, *search.earlier);
  std::erase_if(old, [&](const Run& run) {
    const Window& window = instance.windows[run.window];
    return run.start < window.release || run.end > window.deadline;
  });
  offer({old});
  if (!incumbent.value()) return false;
  Schedule renamed = incumbent.schedule();
  rename_machines(instance, *search.earlier, renamed.runs);
  offer(renamed);
  // As a start it has no limit on its work, and no better schedule to take back.
  if (instance.preemptive || effort.left() > search.planned) return false;

  for (const Run& run : old) {
    Schedule schedule = incumbent.schedule();
    if (!effort.spend(5 * Work{count(schedule.runs)})) break;
    if (std::find(schedule.runs.begin(), schedule.runs.end(), run) != schedule.runs.end()) continue;
    std::erase_if(schedule.runs, [&](const Run& other) { return other.job == run.job; });
    schedule.runs.push_back(run);
    offer(schedule);
  }
  return false;
}

constexpr MethodType reverting(Role role) {
  return {
      .name = "reverting",
      .role = role,
      .objectives = {Objective::coverage, Objective::completion},
      .supports = {Feature::unrelated, Feature::budget, Feature::precedence, Feature::preemption},
      .make = [](Search& search) {
        const bool suits =
            search.instance.preemptive || search.instance.objective == Objective::coverage;
        return suits ? make_stateless<revert>(search) : nullptr;
      }};
}

}  // namespace

extern const MethodType reverting_first = reverting(Role::start);
extern const MethodType reverting_last = reverting(Role::finish);

}  // namespace slotwise::search
