// Remembers the states of the nodes that have been searched, so that the branch and bound does no
// more work than a dynamic program over sets of jobs.
//
// A state is the open jobs, the loss so far, what is left of the budgets, and when the machines and
// the jobs are ready. A node is dominated by a searched one with the same open jobs that is nowhere
// worse.
#pragma once

#include <vector>

#include "algorithm/incumbent.hpp"
#include "search/proofs/memo.hpp"
#include "search/proofs/node.hpp"

namespace slotwise::search::proofs {

struct State {
  /// What must be equal for two states to be compared. Empty where there is nothing to note.
  std::vector<Word> key;
  /// Less is better in each.
  std::vector<Word> values;
};

class States {
 public:
  explicit States(const Problem& problem);

  /// Fills in the node's state if it is not. The node's sums must be up to date.
  bool is_dominated(const Node& node, Value target, State& state, Work& work);
  /// Notes the state of a node that has no completion.
  void note_dead_end(const State& state);

 private:
  /// What the next job on a machine depends on: a kind or a height, and a time.
  struct Slot {
    Word label = 0;
    Time time = 0;
    Time implied = 0;

    bool operator<(const Slot& other) const {
      if (label != other.label) return label < other.label;
      return implied != other.implied ? implied < other.implied : time < other.time;
    }
  };

  void describe(const Node& node, State& state);
  Slot idle_slot(const Node& node, int resource) const;
  void add_slots(const Node& node, int resource);
  /// `time` is when something is ready, and `implied` how soon the completions make use of it.
  void add_time(State& state, Time time, Time implied);

  const Problem& problem_;
  Memo memo_;
  /// By job: the most that a tick's delay can cost. Empty where `rules::later_state` is off.
  std::vector<Weight> heaviest_;
  /// A node is noted as it is, but looked up with its times as late as its completions allow.
  std::vector<Word> implied_;
  std::vector<Slot> slots_;
};

}  // namespace slotwise::search::proofs
