#include "search/special/completion/proofs/deadline_flow.hpp"

#include <algorithm>
#include <numeric>
#include <tuple>

#include "search/flows/cheapest_flow.hpp"
#include "support/distinct.hpp"

namespace slotwise::completion::anytime {

void DeadlineFlow::lay_out(int stretch, Schedule& schedule) const {
  const Time start = cuts_[stretch];
  const Time length = cuts_[stretch + 1] - start;
  const std::vector<Part>& parts = parts_[stretch];
  // The clock goes round: a run that passes the end of the stretch goes on at its start.
  const auto put = [&](int index, int machine, Time from, Time ticks) {
    const Time first = std::min(ticks, length - from);
    const int job = problem_.windows[index].job;
    if (first > 0)
      schedule.runs.push_back({job, index, machine, start + from, start + from + first});
    if (ticks > first) schedule.runs.push_back({job, index, machine, start, start + ticks - first});
    return (from + ticks) % length;
  };
  std::vector<Time> spare(problem_.machines, length);
  for (const Part& part : parts) {
    const int machine = problem_.windows[part.window].machine;
    if (machine != any_machine) spare[machine] -= part.ticks;
  }
  std::vector<Time> own_from(problem_.machines);
  std::partial_sum(spare.begin(), spare.end(), own_from.begin(),
                   [&](Time from, Time ticks) { return (from + ticks) % length; });
  own_from[0] = own_from[0] % length;

  int machine = 0;
  Time hand = 0;
  for (const Part& part : parts) {
    const int own = problem_.windows[part.window].machine;
    if (own != any_machine) {
      own_from[own] = put(part.window, own, own_from[own], part.ticks);
      continue;
    }
    for (Time left = part.ticks; left > 0;) {
      while (spare[machine] == 0) ++machine;
      const Time ticks = std::min(left, spare[machine]);
      hand = put(part.window, machine, hand, ticks);
      spare[machine] -= ticks;
      left -= ticks;
    }
  }
}

Schedule DeadlineFlow::schedule() const {
  Schedule schedule{.runs = instant_};
  for (int stretch = 0; stretch + 1 < count(cuts_); ++stretch) lay_out(stretch, schedule);
  // Pieces that follow one another on a machine are one.
  std::vector<Run>& runs = schedule.runs;
  std::sort(runs.begin(), runs.end(), [](const Run& a, const Run& b) {
    return std::tie(a.job, a.start) < std::tie(b.job, b.start);
  });
  std::vector<Run> joined;
  for (const Run& run : runs) {
    const bool goes_on = !joined.empty() && joined.back().job == run.job &&
                         joined.back().machine == run.machine && joined.back().end == run.start;
    if (!goes_on) joined.push_back(run);
    joined.back().end = run.end;
  }
  return {std::move(joined)};
}

DeadlineFlow::DeadlineFlow(const Problem& problem, const std::vector<Terms>& terms, Effort& effort)
    : problem_(problem) {
  for (const Terms& own : terms) {
    if (own.latest - own.release < problem.windows[own.window].length) return;
    cuts_.insert(cuts_.end(), {own.release, own.earliest, own.latest});
    ends_.push_back(own.earliest);
  }
  sort_distinct(cuts_);
  parts_.resize(cuts_.size());

  // After the jobs, each stretch has a node for all the machines and one for each unrelated one.
  const int width = problem.unrelated ? problem.machines + 1 : 1;
  const auto node = [&](int stretch, int machine) {
    return problem.jobs + stretch * width + machine + 1;
  };
  const int source = node(count(cuts_), any_machine);
  const int sink = source + 1;
  search::CheapestFlow network(sink + 1);
  Time total = 0;
  for (const Terms& own : terms) {
    const Window& window = problem.windows[own.window];
    network.add_arc(source, window.job, window.length);
    total += window.length;
    if (window.length > 0) continue;
    instant_.push_back(
        {window.job, own.window, std::max(window.machine, 0), own.release, own.release});
  }
  for (int stretch = 0; stretch + 1 < count(cuts_); ++stretch) {
    const Time start = cuts_[stretch];
    const Time length = cuts_[stretch + 1] - start;
    const Wide capacity = std::min<Wide>(Wide{length} * problem.machines, total);
    network.add_arc(node(stretch, any_machine), sink, static_cast<Time>(capacity));
    for (int machine = 0; machine + 1 < width; ++machine) {
      network.add_arc(node(stretch, machine), node(stretch, any_machine), length);
    }
    for (const Terms& own : terms) {
      if (start < own.release || start >= own.latest) continue;
      const Window& window = problem.windows[own.window];
      const Weight cost = start < own.earliest ? 0 : window.weight;
      const int arc = network.add_arc(window.job, node(stretch, window.machine), length, cost);
      parts_[stretch].push_back({own.window, arc});
    }
  }
  feasible_ = network.send(source, sink, effort.stop()) == total;
  effort.spend(2000 + 3 * network.work());

  for (int stretch = 0; stretch + 1 < count(cuts_); ++stretch) {
    for (Part& part : parts_[stretch]) {
      part.ticks = network.flow(part.arc);
      const int job = problem.windows[part.window].job;
      if (cuts_[stretch] >= terms[job].earliest) ends_[job] += part.ticks;
    }
  }
}

}  // namespace slotwise::completion::anytime
