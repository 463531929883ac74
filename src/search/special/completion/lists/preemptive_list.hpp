// From an order of the jobs to a preemptive schedule: each job in turn takes the earliest ticks
// that those before it have left. Unless jobs can move between machines, some order is optimal:
// that of the ends in an optimal schedule, since this is then the earliest-deadline rule.
#pragma once

#include <vector>

#include "algorithm/effort.hpp"
#include "search/special/completion/lists/list.hpp"

namespace slotwise::completion::anytime {

/// When one machine is idle.
class Gaps {
 public:
  struct Gap {
    Time start;
    Time end;
  };

  /// The first that ends after `now`.
  const Gap& after(Time now) const { return gaps_[index_after(now)]; }
  /// Fills that gap from `now` on, for at most this many ticks. Returns what it filled.
  Gap take(Time now, Time ticks);

 private:
  int index_after(Time now) const;

  /// In order. The last has no end.
  std::vector<Gap> gaps_{{0, INT64_MAX}};
};

class PreemptiveList {
 public:
  explicit PreemptiveList(const Problem& problem)
      : problem_(&problem), gaps_(problem.machines), end_(problem.jobs) {}

  /// After the job's predecessors. Returns its end, and appends its pieces to `runs`, if given.
  Time add(int index, Effort& effort, std::vector<Run>* runs = nullptr);

 private:
  int soonest_machine(Time now) const;

  const Problem* problem_;
  std::vector<Gaps> gaps_;
  std::vector<Time> end_;
};

/// Offers the list's schedule, with preemption where the problem has it, if it is better. On a
/// large problem it gives up when the search ends.
void offer_list(const Problem& problem, const List& list, std::string_view source,
                Incumbent& incumbent);

}  // namespace slotwise::completion::anytime
