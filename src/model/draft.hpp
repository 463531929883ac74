// An instance in the user's own numbers, as a reader or a generator makes it. `build` turns it
// into an `Instance`.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "model/clock.hpp"
#include "model/objective.hpp"

namespace slotwise {

/// An id, which goes back to the user as it came: as text or as a number.
struct Id {
  std::string text;
  bool numeric = false;
};

struct DraftWindow {
  double release = 0;
  /// Absent only where the objective values ends. For tardiness and lateness it is the due date.
  std::optional<double> deadline;
  /// Where absent, the job fills the window.
  std::optional<double> length;
  double weight = 1;
  double cost = 1;
  int machine = any_machine;
  /// The index into the job's own `windows` or `intervals`, or -1 where it lists none.
  int listed = -1;
};

struct DraftJob {
  Id id;
  std::vector<DraftWindow> windows;
  double height = 1;
  std::vector<std::string> after;
  /// The index into `DraftChangeovers::times`.
  int kind = 0;
  bool required = false;
  int pin_machine = any_machine;
  std::optional<double> pin_start;
};

struct DraftClosed {
  double start = 0;
  double end = 0;
  int machine = any_machine;
};

/// A weekly shift, by the wall clock of `Draft::clock`.
struct DraftHours {
  /// The days on which it starts: bit 0 is Monday.
  unsigned days = 0x7F;
  /// Seconds from midnight. An end at or before the start is on the next day.
  double start = 0;
  double end = 0;
  int machine = any_machine;
};

struct DraftChangeovers {
  /// Empty where one changeover holds for all jobs, as the only entry of `times`.
  std::vector<std::string> kinds;
  std::vector<std::vector<double>> times;
  /// Empty, or an entry for each kind.
  std::vector<double> first;
};

struct DraftEdge {
  Id id;
  std::string from;
  std::string to;
  double weight = 1;
  double cost = 1;
};

struct Draft {
  std::string name;
  Objective objective = Objective::throughput;
  int machines = 1;
  std::vector<std::string> machine_names;
  double capacity = 1;
  /// None, one that is shared, or one for each machine.
  std::vector<double> budgets;
  bool preemptive = false;
  bool resumable = false;
  std::vector<DraftClosed> closed;
  std::vector<DraftHours> hours;
  DraftChangeovers changeovers;
  std::vector<DraftJob> jobs;
  std::vector<DraftEdge> edges;
  std::vector<std::string> warnings;
  /// Where the times stand for dates or clock times.
  std::optional<Clock> clock;
};

}  // namespace slotwise
