#include "papers/makespan/load_bound.hpp"

#include <algorithm>
#include <functional>

#include "model/text.hpp"
#include "support/divide_up.hpp"

namespace slotwise::makespan {

Bound load_bound(const Instance& instance, const std::vector<completion::Task>& tasks, Trace& trace,
                 int line) {
  if (tasks.empty()) return {};
  const int m = instance.machines;
  Time first = end_of_time;
  Time work = 0;
  int last = 0;
  std::vector<Time> lengths;
  const auto earliest_end = [&](int job) { return tasks[job].release + tasks[job].length; };
  for (int job = 0; job < count(tasks); ++job) {
    first = std::min(first, tasks[job].release);
    work += tasks[job].length;
    lengths.push_back(tasks[job].length);
    if (earliest_end(job) > earliest_end(last)) last = job;
  }
  Time two = 0;
  if (count(lengths) > m) {
    std::nth_element(lengths.begin(), lengths.begin() + m, lengths.end(), std::greater<>());
    two = lengths[m] + *std::min_element(lengths.begin(), lengths.begin() + m);
  }
  const Time shared = first + divide_up(work, m);
  const Time limit = std::max({shared, earliest_end(last), first + two});
  const Bound bound{limit};
  if (!trace) return bound;

  const Units& units = instance.units;
  std::string cause = text("Two of the ", m + 1, " longest jobs share a machine, and take ",
                           units.length(two), " or more");
  if (limit == earliest_end(last)) {
    cause = text(instance.name(last), " takes ", units.length(tasks[last].length),
                 ", and cannot start before ", units.time(tasks[last].release));
  }
  if (limit == shared)
    cause = text("There is ", units.length(work), " of work for ", counted(m, "machine"));
  trace.add(bound_step(instance, bound, line,
                       text(cause, ", so no schedule ends before ", units.time(limit), ".")));
  return bound;
}

}  // namespace slotwise::makespan
