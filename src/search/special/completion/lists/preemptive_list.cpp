#include "search/special/completion/lists/preemptive_list.hpp"

#include <algorithm>

namespace slotwise::completion::anytime {

// Jobs come roughly in the order of time, so this gallops back from the end.
int Gaps::index_after(Time now) const {
  int gap = count(gaps_) - 1;
  for (int stride = 1; gap > 0 && gaps_[gap - 1].end > now; stride *= 2) {
    if (gap < stride || gaps_[gap - stride].end <= now) stride = 1;
    gap -= stride;
  }
  return gap;
}

Gaps::Gap Gaps::take(Time now, Time ticks) {
  const auto gap = gaps_.begin() + index_after(now);
  const Time start = std::max(now, gap->start);
  const Gap piece{start, std::min(gap->end, start + ticks)};
  const Gap before{gap->start, piece.start};
  if (piece.end < gap->end) {
    gap->start = piece.end;
    if (before.start < before.end) gaps_.insert(gap, before);
  } else if (before.start < before.end) {
    *gap = before;
  } else {
    gaps_.erase(gap);
  }
  return piece;
}

// Among equals, the one that stays free longest, which makes for few pieces.
int PreemptiveList::soonest_machine(Time now) const {
  int best = 0;
  std::pair<Time, Time> soonest{INT64_MAX, 0};
  for (int machine = 0; machine < count(gaps_); ++machine) {
    const Gaps::Gap& gap = gaps_[machine].after(now);
    const std::pair<Time, Time> offer{std::max(now, gap.start), -gap.end};
    if (offer >= soonest) continue;
    soonest = offer;
    best = machine;
  }
  return best;
}

Time PreemptiveList::add(int index, Effort& effort, std::vector<Run>* runs) {
  const Window& window = problem_->windows[index];
  Time now = window.release;
  for (const int earlier : problem_->predecessors(window.job)) now = std::max(now, end_[earlier]);
  if (window.length == 0 && runs != nullptr) {
    runs->push_back({window.job, index, std::max(window.machine, 0), now, now});
  }
  const bool chooses = window.machine == any_machine && count(gaps_) > 1;
  for (Time left = window.length; left > 0;) {
    const int machine = chooses ? soonest_machine(now) : std::max(window.machine, 0);
    const Gaps::Gap piece = gaps_[machine].take(now, left);
    effort.spend(20 + (chooses ? 5 * count(gaps_) : 0));
    if (runs != nullptr) runs->push_back({window.job, index, machine, piece.start, piece.end});
    left -= piece.end - piece.start;
    now = piece.end;
  }
  return end_[window.job] = now;
}

void offer_list(const Problem& problem, const List& list, std::string_view source,
                Incumbent& incumbent) {
  if (!problem.preemptive)
    return offer_if_better(problem, schedule_list(problem, list), source, incumbent);
  PreemptiveList builder(problem);
  Effort effort(incumbent);
  Schedule schedule;
  for (const int job : list.order) {
    if (effort.done() && problem.jobs > few_jobs) return;
    builder.add(list.window[job], effort, &schedule.runs);
  }
  offer_if_better(problem, schedule, source, incumbent);
}

}  // namespace slotwise::completion::anytime
