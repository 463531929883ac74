#include "goals/value.hpp"

#include <algorithm>

#include "goals/goals.hpp"
#include "support/order.hpp"

namespace slotwise::goals {
namespace {

constexpr bool every_objective_has_a_value() {
  const Objectives valued = All::objectives | Objectives{Objective::coverage, Objective::matching};
  for (int objective = 0; objective < count(objective_facts); ++objective) {
    if (!valued.has(static_cast<Objective>(objective))) return false;
  }
  return true;
}
static_assert(every_objective_has_a_value(), "An objective needs a goal in goals::All.");

Value covered_time(const Instance& instance, const std::vector<Run>& runs) {
  Value covered = 0;
  std::vector<Time> reached(instance.machines);
  for (const int i : sorted_by(indices(count(runs)), [&](int run) { return runs[run].start; })) {
    Time& until = reached[runs[i].machine];
    covered += std::max<Time>(0, runs[i].end - std::max(until, runs[i].start));
    until = std::max(until, runs[i].end);
  }
  return covered;
}

Value machines_used(const std::vector<Run>& runs) {
  std::vector<bool> used(runs.size());
  for (const Run& run : runs) {
    if (run.end > run.start) used[run.machine] = true;
  }
  return std::count(used.begin(), used.end(), true);
}

Value matched_weight(const Instance& instance, const std::vector<int>& edges) {
  Value weight = 0;
  for (const int edge : edges) weight += instance.edges[edge].weight;
  return weight;
}

}  // namespace

Value value_of(const Instance& instance, const Schedule& schedule) {
  if (instance.objective == Objective::coverage) return covered_time(instance, schedule.runs);
  if (instance.objective == Objective::machines) return machines_used(schedule.runs);
  if (instance.objective == Objective::matching) return matched_weight(instance, schedule.edges);
  std::vector<const Run*> last(instance.jobs.size());
  for (const Run& run : schedule.runs) {
    if (last[run.job] == nullptr || last[run.job]->end < run.end) last[run.job] = &run;
  }
  return All::with(instance.objective, [&]<Goal G>(G) {
    Value loss = 0;
    for (const Run* run : last) {
      if (run != nullptr) loss = combine<G>(loss, G::loss(instance.windows[run->window], run->end));
    }
    return as_loss(instance.objective, loss);
  });
}

}  // namespace slotwise::goals
