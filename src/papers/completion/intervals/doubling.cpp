#include "papers/completion/intervals/doubling.hpp"

#include <algorithm>

#include "model/precedence.hpp"
#include "model/text.hpp"

namespace slotwise::completion {

int interval_count(const Instance& instance) {
  int last = 0;
  while (interval_end(last) < instance.horizon) ++last;
  return last + 1;
}

std::vector<Span> interval_spans(const Instance& instance) {
  std::vector<Span> spans(interval_count(instance));
  for (int interval = 0; interval < count(spans); ++interval)
    spans[interval] = {interval_start(interval), interval_end(interval),
                       text("interval ", interval + 1)};
  return spans;
}

std::vector<bool> take_out_instant_jobs(const Instance& instance, Timetable& timetable,
                                        Trace& trace, int line) {
  std::vector<bool> instant(instance.jobs.size());
  if (!instance.shape.zero_lengths) return instant;
  for (const int job : topological_order(instance)) {
    const std::vector<int>& after = instance.jobs[job].after;
    if (!std::all_of(after.begin(), after.end(), [&](int other) { return instant[other]; }))
      continue;
    const Run run = timetable.earliest(job);
    if (run.end > 0) continue;
    instant[job] = true;
    if (trace)
      trace.add(timetable.step(run, line,
                               text("Take out ", instance.name(job), ", which can end at once.")));
    timetable.add(run);
  }
  return instant;
}

}  // namespace slotwise::completion
