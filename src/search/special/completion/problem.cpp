#include "search/special/completion/problem.hpp"

#include <algorithm>
#include <cmath>

#include "papers/completion/precedence_order.hpp"
#include "search/bounds/pools.hpp"
#include "support/order.hpp"

namespace slotwise::completion::anytime {
Problem::Problem(const Instance& source)
    : instance(source),
      jobs(count(source.jobs)),
      unrelated(source.shape.machines == Machines::unrelated),
      precedence(source.shape.precedence),
      machines(unrelated ? source.machines : std::clamp(jobs, 1, source.machines)),
      delayed(precedence ? source.windows : std::vector<Window>()),
      windows(precedence ? delayed : source.windows),
      least(jobs, {INT64_MAX, INT64_MAX, INT64_MAX, INT64_MAX}),
      predecessors(source, false),
      successors(source, true),
      topological(respecting_precedence(source, successors, indices(jobs))) {
  for (const int job : topological) {
    Time ready = 0;
    for (const int earlier : predecessors(job)) ready = std::max(ready, least[earlier].end);
    for (int index = first_window(job); index < end_window(job); ++index) {
      const Window& window = windows[index];
      common_release &= window.release == source.windows[0].release;
      if (precedence) delayed[index].release = std::max(window.release, ready);
      last_release = std::max(last_release, window.release);
      Least& own = least[job];
      own = {std::min(own.release, window.release), std::min(own.length, window.length),
             std::min(own.end, window.release + window.length),
             std::min(own.weight, window.weight)};
    }
  }
  preemptive = bounds::preemption_can_help(source);
}

std::vector<Run> Problem::spans(const Schedule& schedule) const {
  std::vector<Run> whole(jobs, {.job = -1});
  for (const Run& run : schedule.runs) {
    Run& span = whole[run.job];
    if (span.job < 0) span = run;
    span.start = std::min(span.start, run.start);
    span.end = std::max(span.end, run.end);
  }
  return whole;
}

Value Problem::value(const Schedule& schedule) const {
  Value sum = 0;
  for (const Run& span : spans(schedule)) sum += windows[span.window].weight * span.end;
  return sum;
}

Value whole_bound(double bound) {
  return static_cast<Value>(std::ceil(std::clamp(bound, 0.0, 4e18)));
}

}  // namespace slotwise::completion::anytime
