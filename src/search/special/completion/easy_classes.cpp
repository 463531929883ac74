#include "search/special/completion/easy_classes.hpp"

#include "papers/completion/rules/lists.hpp"
#include "papers/completion/rules/preemption.hpp"

namespace slotwise::completion::anytime {

std::optional<Schedule> solve_if_easy(const Problem& problem) {
  if (problem.precedence || problem.unrelated) return std::nullopt;
  // A job of no length ends at its release, whatever the others do.
  const Window* first = nullptr;
  bool one_release = true;
  bool one_weight = true;
  bool one_length = true;
  for (const Window& window : problem.windows) {
    if (window.length == 0) continue;
    if (first == nullptr) first = &window;
    one_release &= window.release == first->release;
    one_weight &= window.weight == first->weight;
    one_length &= window.length == first->length;
  }
  const bool ticks = first == nullptr || (one_length && first->length == 1);
  if (ticks || (one_release && (problem.machines == 1 || one_weight || one_length))) {
    return schedule_by_ratio(problem.instance, tasks_of(problem.instance));
  }
  Trace off;
  if (problem.preemptive && problem.machines == 1 && one_weight)
    return schedule_by_work_left(problem.instance, off, 0);
  return std::nullopt;
}

}  // namespace slotwise::completion::anytime
