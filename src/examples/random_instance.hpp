// Seeded random instances of any class, for the gallery and the tests.
#pragma once

#include <cstdint>

#include "model/draft.hpp"

namespace slotwise::examples {

/// Numbers are drawn evenly from the ranges given. A field that the objective has no use for is
/// left out of account.
struct Recipe {
  Objective objective = Objective::throughput;
  /// Or edges.
  int jobs = 6;
  int machines = 1;
  /// Lengths differ by machine, and some jobs cannot run on some machines.
  bool unrelated = false;
  /// On unrelated machines, releases differ too.
  bool releases_differ = false;

  int last_release = 12;
  int shortest = 1;
  int longest = 6;
  /// 0 gives fixed intervals. For tardiness and lateness, the slack is before the due date.
  int most_slack = 5;
  /// Windows for each job: from 1 to this.
  int choices = 1;
  /// Between the windows of one job.
  bool lengths_differ = false;

  int lightest = 1;
  int heaviest = 1;
  /// Between the windows of one job, and between unrelated machines.
  bool weights_differ = false;
  bool weight_is_length = false;

  /// The budget as a share of all jobs' costs; 0 for none.
  double budget_share = 0;
  bool budget_per_machine = false;
  int cheapest = 1;
  int dearest = 1;
  bool costs_differ = false;

  /// Heights are from 1 to `tallest`, or to the capacity where that is 0.
  int capacity = 1;
  int tallest = 0;

  /// The mean number of predecessors.
  double predecessors = 0;
  bool preemptive = false;

  int vertices = 6;

  /// The chances that a job is required, that its start is pinned, and that its machine is. A pin
  /// that would be bad input is dropped, but the jobs that must run may be impossible together.
  double required = 0;
  double pinned_starts = 0;
  double pinned_machines = 0;

  /// How many periods are closed, each for all machines or for one.
  int closed_periods = 0;
  int longest_closed = 4;
  /// Weekly shifts, some over midnight. Every time above then counts hours, and the draft has them
  /// in seconds, with a clock.
  bool hours = false;
  bool resumable = false;

  /// 0 for none. With no kinds, one changeover from 1 to this holds for all jobs. With kinds each
  /// entry is from 0 to this, so the triangle inequality often fails.
  int longest_changeover = 0;
  int kinds = 0;
  bool first_changeovers = false;
};

Draft random_draft(const Recipe& recipe, std::uint64_t seed);

}  // namespace slotwise::examples
