// A node of the branch and bound: the start of a sequence on each resource, and what is known of
// the rest.
//
// A *completion* of a node is a schedule that adds to the ends of its sequences, and whose loss is
// within the target. Everything that a node notes beside its sequences is true of all its
// completions, so it stays true further down, and when the target falls.
#pragma once

#include <vector>

#include "search/proofs/problem.hpp"

namespace slotwise::search::proofs {

/// For the option of a job of length 0, where there is no machine at all.
inline constexpr int no_resource = -1;

/// A window of a job on a resource. On an empty resource, it stands for its copies too.
struct Option {
  enum class State {
    open,
    /// In no completion is it the resource's next.
    postponed,
    /// No completion has it. It stays listed while it fits, for the rule of active schedules.
    excluded,
  };

  int job = 0;
  int window = 0;
  int resource = 0;
  State state = State::open;
  Time length = 0;
  /// As the resource's next job, once the predecessors that are placed have ended.
  Period next;
  /// In any place of the sequence.
  Period earliest;
  Period latest;
  /// With prices: a bound on the loss still to come, were it next.
  double price = 0;

  bool is_possible() const { return state != State::excluded; }
  /// It can be the next job to take up its resource.
  bool can_be_next() const { return state == State::open && length > 0; }
};

struct JobState {
  bool placed = false;
  /// It is required, or the target cannot be met without it.
  bool needed = false;
  /// Its predecessors that are not placed, and the last end of the others.
  int waiting = 0;
  Time ready = 0;

  /// The rest sums up its possible options. Propagation may narrow `earliest.start` and
  /// `latest.end`, and hands that on to the options.
  int options = 0;
  Period earliest;
  Period latest{end_of_time, end_of_time};
  Time shortest = 0;
  /// At most 0 unless it is needed.
  Value least_loss = 0;

  bool is_open() const { return !placed && options > 0; }
};

struct ResourceState {
  int last_job = no_job;
  /// The last job's end or, on a shared resource, its start.
  Time free = 0;

  /// Over its possible options. `earliest_start` is the end of time if there are none.
  Time earliest_start = 0;
  Period latest;

  bool is_closed() const { return earliest_start == end_of_time; }
};

/// A job on a shared resource that ends after the last start there.
struct Running {
  int resource = 0;
  Height need = 0;
  Time end = 0;
};

struct Node {
  /// Makes this the node with nothing placed.
  void become_root(const Problem& problem);
  /// Makes this the parent with one of its options placed next.
  void become_child(const Problem& problem, const Node& parent, const Option& chosen);

  /// How many resources this one stands for.
  int copies(const Problem& problem, int resource) const {
    return resources[resource].last_job == no_job ? 1 + problem.resources[resource].copies_after
                                                  : 1;
  }

  /// Of the jobs that are not placed, in the order of `Problem::jobs`.
  std::vector<Option> options;
  std::vector<JobState> jobs;
  std::vector<ResourceState> resources;
  /// By end.
  std::vector<Running> running;
  std::vector<Cost> budgets_left;
  /// Of the placed jobs.
  Value loss = 0;
  /// The jobs that the instance says must run, and that are not placed.
  int required_left = 0;
  /// Its windows have been narrowed on trial, so a completion may not be free to start jobs
  /// earlier.
  bool is_supposed = false;

 private:
  void place(const Problem& problem, const Option& chosen);
  /// When the resource can start the job next.
  Time ready_for(const Problem& problem, int resource, int job) const;
  void time_next(const Problem& problem, Option& option) const;
};

/// The machine whose calendar holds for the option.
inline int machine_of(const Problem& problem, const Option& option) {
  return option.resource == no_resource ? 0 : problem.resources[option.resource].machine();
}

/// Notes that the option cannot end by this time.
void end_after(const Problem& problem, Option& option, Time time);

}  // namespace slotwise::search::proofs
