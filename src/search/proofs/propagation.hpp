// Works out what holds in all completions of a node: when each option can start and end, which
// options are impossible, and which jobs are needed.
#pragma once

#include <vector>

#include "search/proofs/energy.hpp"

namespace slotwise::search::proofs {

/// Each function that returns a bool returns false if the node has no completion.
class Propagation {
 public:
  explicit Propagation(const Problem& problem) : problem_(problem), energy_(problem) {}

  /// One pass forwards in time, which brings the node's sums over options up to date.
  bool begin(Node& node, Value target);
  /// After `begin`: all the rules, until they change nothing more. `stretches` is for `Energy`.
  bool finish(Node& node, Value target, int stretches);

  /// The work done since the last call.
  Work take_work() { return std::exchange(work_, 0); }

 private:
  void find_next_turns(const Node& node);
  /// Returns whether the option is worth keeping in the list.
  bool update(const Node& node, Option& option);
  Time first_chance(const Node& node, const Option& option) const;
  void add_to_sums(Node& node, const Option& option) const;
  bool push_forwards(Node& node);

  bool limit_losses(Node& node, Value target);
  bool fits_budgets(const Node& node) const;
  void lower_end(Option& option, Time end);
  void push_backwards(Node& node);
  bool sequence_machines(Node& node);
  bool sequence_machine(Node& node, int resource);

  const Problem& problem_;
  Energy energy_;
  EdgeFinder edge_finder_;
  /// By resource: the first time at which it could start the job after its next.
  std::vector<Time> second_turn_;
  /// By resource: the jobs that can run nowhere else.
  std::vector<std::vector<Task>> bound_to_;
  /// Another pass could find more.
  bool changed_ = false;
  Work work_ = 0;
};

}  // namespace slotwise::search::proofs
