#include "search/plan/spans.hpp"

#include "search/plan/timing.hpp"

namespace slotwise::search {

std::vector<Run> spans_of(const Instance& instance, const Schedule& schedule) {
  std::vector<Run> spans;
  std::vector<int> index(instance.jobs.size(), -1);
  for (const Run& run : schedule.runs) {
    if (index[run.job] < 0) {
      index[run.job] = count(spans);
      spans.push_back(run);
    }
    Run& span = spans[index[run.job]];
    span.start = std::min(span.start, run.start);
    span.end = std::max(span.end, run.end);
  }
  return spans;
}

Schedule schedule_of(const Instance& instance, const std::vector<Run>& spans) {
  const Timing timing(instance);
  Schedule schedule;
  schedule.runs.reserve(spans.size());
  for (const Run& span : spans)
    timing.add_runs(span.window, span.machine, span.start, schedule.runs);
  return schedule;
}

void close_ranks(std::vector<Run>& spans) {
  std::vector<int> rank;
  for (const Run& span : spans) {
    if (span.machine >= count(rank)) rank.resize(span.machine + 1);
    if (span.end > span.start) rank[span.machine] = 1;
  }
  int used = 0;
  for (int& entry : rank) used += std::exchange(entry, used);
  for (Run& span : spans) span.machine = std::min(rank[span.machine], std::max(used - 1, 0));
}

Value loss_of(const Instance& instance, const Incumbent& incumbent) {
  return incumbent.value() ? goals::as_loss(instance.objective, *incumbent.value()) : INT64_MAX;
}

void offer_spans(const Losses& losses, std::vector<Run> spans, std::string_view source,
                 Incumbent& incumbent) {
  if (losses.counts_machines) close_ranks(spans);
  if (losses.of_runs(spans) < loss_of(losses.instance, incumbent))
    incumbent.offer(schedule_of(losses.instance, spans), source);
}

}  // namespace slotwise::search
