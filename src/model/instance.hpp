// A validated instance, in whole ticks. Times are divided by their greatest common divisor, and
// so are weights. Tick 0 is the earliest release, except where the objective values ends: there
// it is time 0.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "model/calendar.hpp"
#include "model/changeovers.hpp"
#include "model/draft.hpp"
#include "model/features.hpp"
#include "model/objective.hpp"
#include "model/problem_class.hpp"
#include "model/types.hpp"
#include "model/units.hpp"

namespace slotwise {

/// One way to run a job: `length` open ticks anywhere inside [release, deadline).
struct Window {
  int job = 0;
  int machine = any_machine;
  /// The index into the job's own `windows` or `intervals`, or -1 where it lists none.
  int listed = -1;
  Time release = 0;
  /// Where the objective values ends and the start is not pinned, this is the instance's horizon,
  /// which a schedule may pass.
  Time deadline = 0;
  Time length = 0;
  Weight weight = 1;
  Cost cost = 1;
  /// For tardiness and lateness: the job is late by what it ends after this.
  Time due = end_of_time;

  bool runs_on(int which) const { return machine == any_machine || machine == which; }
  Time latest_start() const { return deadline - length; }
  Time slack() const { return deadline - length - release; }
};

/// As the user gave it. `build` has narrowed the job's windows to it and made the job required, so
/// only the verifier and the messages need it.
struct Pin {
  int machine = any_machine;
  std::optional<Time> start;
};

struct Job {
  Id id;
  Height height = 1;
  /// The jobs that must end before this one starts.
  std::vector<int> after;
  /// Its stretch of `Instance::windows`; empty where it fits nowhere.
  int first_window = 0;
  int window_count = 0;
  /// For `Changeovers`.
  int kind = 0;
  bool required = false;
  Pin pin;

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
  /// A job pauses over closed time, and has a run for each piece.
  bool resumable = false;
  /// No two are equal. They hold up to the horizon at least. A job of length 0 ignores them.
  std::vector<Calendar> calendars = std::vector<Calendar>(1);
  /// Each machine's index into `calendars`; empty where there is only one.
  std::vector<int> calendar_indices;
  Changeovers changeovers;

  std::vector<Job> jobs;
  /// By job. Each has room for its job on some machine, closed time counted, and the job is within
  /// the capacity and the largest budget.
  std::vector<Window> windows;
  /// The windows that are not, by job. No algorithm needs them.
  std::vector<Window> misfits;
  std::vector<Edge> edges;
  std::vector<std::string> vertices;

  /// The last deadline. Where the objective values ends: a time by which every schedule ends that
  /// starts each job as early as its order allows.
  Time horizon = 0;
  /// Jobs are interrupted at multiples of this. It is 1 except when checking a user's schedule.
  Time preemption_step = 1;
  ProblemClass shape;
  Features features;
  Units units;
  std::vector<std::string> warnings;

  std::span<const Window> windows_of(int job) const {
    return std::span(windows).subspan(jobs[job].first_window, jobs[job].window_count);
  }
  const Calendar& calendar_of(int machine) const {
    return calendars[calendar_indices.empty() ? 0 : calendar_indices[machine]];
  }
  bool must_run(int job) const { return jobs[job].required || !chooses_jobs(objective); }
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
