// Remembers the states of the nodes that have been searched, so that the branch and bound does no
// more work than a dynamic program over sets of jobs.
//
// A state is the open jobs, the loss so far, what is left of the budgets, and when the machines and
// the jobs are ready. A node is dominated by a searched one with the same open jobs that is nowhere
// worse. No node has the open jobs of one above it, so a state can be noted on entry.
#pragma once

#include <vector>

#include "algorithm/incumbent.hpp"
#include "search/memo.hpp"
#include "search/proofs/node.hpp"

namespace slotwise::search::proofs {

class States {
 public:
  explicit States(const Problem& problem);

  /// Notes the node if it is not. Its sums must be up to date.
  bool is_dominated(const Node& node, Value target, Work& work);

 private:
  /// What the next job on a machine depends on: a kind or a height, and a time.
  struct Slot {
    Word label = 0;
    Time time = 0;
  };

  void describe(const Node& node);
  void add_slots(const Node& node, int resource);
  /// `time` is when something is ready, and `implied` how soon the completions make use of it.
  void add_time(Time time, Time implied);

  const Problem& problem_;
  Memo memo_;
  /// By job: the most that a tick's delay can cost. Empty where `rules::later_state` is off.
  std::vector<Weight> heaviest_;
  std::vector<Word> key_;
  /// The node as it is, to be noted, and as late as its completions allow, to be looked up.
  std::vector<Word> actual_;
  std::vector<Word> implied_;
  std::vector<Slot> slots_;
};

}  // namespace slotwise::search::proofs
