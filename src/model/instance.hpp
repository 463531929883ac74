// A validated instance, in whole ticks. Times are divided by their greatest common divisor, and
// so are weights. Tick 0 is the earliest release, except for completion time, where it is time 0.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "model/draft.hpp"
#include "model/problem_class.hpp"
#include "model/types.hpp"
#include "model/units.hpp"

namespace slotwise {

/// One way to run a job: `length` ticks anywhere inside [release, deadline).
struct Window {
  int job = 0;
  int machine = any_machine;
  /// The index into the job's own `windows` or `intervals`, or -1 where it lists none.
  int listed = -1;
  Time release = 0;
  /// For completion time, the instance's horizon; a schedule may pass it.
  Time deadline = 0;
  Time length = 0;
  Weight weight = 1;
  Cost cost = 1;

  bool runs_on(int which) const { return machine == any_machine || machine == which; }
  Time latest_start() const { return deadline - length; }
  Time slack() const { return deadline - length - release; }
};

struct Job {
  Id id;
  Height height = 1;
  /// The jobs that must end before this one starts.
  std::vector<int> after;
  /// Its stretch of `Instance::windows`; empty where it fits nowhere.
  int first_window = 0;
  int window_count = 0;

  int end_window() const { return first_window + window_count; }
};

struct Edge {
  Id id;
  int from = 0;
  int to = 0;
  Weight weight = 1;
  /// May be more than the budget.
  Cost cost = 1;
};

struct Instance {
  Objective objective = Objective::throughput;
  /// 1 where the number of machines is the objective.
  int machines = 1;
  std::vector<std::string> machine_names;
  Height capacity = 1;
  /// None, one that is shared, or one for each machine.
  std::vector<Cost> budgets;
  bool preemptive = false;

  std::vector<Job> jobs;
  /// By job. Each is long enough, and its job is within the capacity and the largest budget.
  std::vector<Window> windows;
  /// The windows that are not, by job. No algorithm needs them.
  std::vector<Window> misfits;
  std::vector<Edge> edges;
  std::vector<std::string> vertices;

  /// The last deadline; for completion time, the last release plus each job's greatest length.
  Time horizon = 0;
  /// Jobs are interrupted at multiples of this. It is 1 except when checking a user's schedule.
  Time preemption_step = 1;
  ProblemClass shape;
  Units units;
  std::vector<std::string> warnings;

  std::span<const Window> windows_of(int job) const {
    return std::span(windows).subspan(jobs[job].first_window, jobs[job].window_count);
  }
  /// The jobs or, for matching, the edges.
  int item_count() const { return objective == Objective::matching ? count(edges) : count(jobs); }
  const Id& id_of(int item) const {
    return objective == Objective::matching ? edges[item].id : jobs[item].id;
  }

  /// A job or an edge as a sentence names it: "Survey", or "job 3".
  std::string name(int item) const;
  std::string names(const std::vector<int>& items) const;
  /// "North dish", or "machine 2", counting from 1.
  std::string machine_name(int machine) const;
  /// " on North dish", or nothing where there is only one machine.
  std::string on_machine(int machine) const;
};

/// How a message about the input begins: `Job "Survey"`, or `Job 3`.
std::string place_of(const Id& id, const char* noun = "Job");

}  // namespace slotwise
