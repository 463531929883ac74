// Branch and bound on which job starts next. It is complete for every class without preemption.
//
// A state is the set of the jobs started, the last start (the clock), and when the machines and the
// jobs that others wait for come free. Three rules cut the tree:
//
// - No job starts so late that another could have run first, at its least weight, and be done.
// - A state is dropped if one with the same jobs has been searched that costs no more, even with
//   all its other jobs put back by the most that any of its times is later.
// - The cost so far, and the least that the other jobs can cost alone or at the prices of the
//   `PriceRelaxation`, must leave room for a better schedule.
#pragma once

#include <optional>
#include <vector>

#include "search/memo.hpp"
#include "search/special/completion/bounds/price_relaxation.hpp"

namespace slotwise::completion::anytime {

class StartSearch {
 public:
  /// Tries jobs in the order in which `guide` starts them.
  StartSearch(const Shop& shop, const Schedule& guide);

  /// Goes on from where it was. `prices` may be null, and may change from one call to the next.
  void run(const PriceRelaxation* prices, Effort& effort, Incumbent& incumbent);

 private:
  /// An index into `choices_`, and a machine where the window leaves that open.
  struct Choice {
    int index = 0;
    int machine = 0;
  };

  /// A job's start, and what is needed to take it back and to try the next.
  struct Step {
    Run run;
    Time clock_before = 0;
    Time free_before = 0;
    Choice choice;
  };

  Time ready(int job) const;
  /// On the window's own machine, if it has one.
  Run earliest(int way, int machine) const;
  /// The first choice from this one on that is worth trying.
  std::optional<Step> next_step(Choice from) const;
  void start(const Step& step);
  void take_back();
  bool hopeless(const PriceRelaxation* prices, Value best) const;
  /// Remembers the state if it is not.
  bool dominated(Effort& effort);

  const Shop& shop_;
  /// The windows, in the order in which to try them.
  std::vector<int> choices_;
  std::vector<Step> steps_;
  Choice untried_;

  /// A bit for each job.
  std::vector<search::Word> started_;
  /// By job: its end, or -1, and how many of its predecessors have not started.
  std::vector<Time> end_;
  std::vector<int> waiting_;
  std::vector<Time> free_;
  Time clock_ = 0;
  Value cost_ = 0;

  /// For each set, the cost and the times of the states.
  search::Memo searched_{64};
  std::vector<Weight> heaviest_;
  std::vector<search::Word> state_;
};

}  // namespace slotwise::completion::anytime
