// An instance in the user's own numbers, as a reader or a generator makes it. `build` turns it
// into an `Instance`.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "model/clock.hpp"
#include "model/types.hpp"

namespace slotwise {

/// An id, which goes back to the user as it came: as text or as a number.
struct Id {
  std::string text;
  bool numeric = false;
};

struct DraftWindow {
  double release = 0;
  /// Absent for completion time only.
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
  std::vector<DraftJob> jobs;
  std::vector<DraftEdge> edges;
  std::vector<std::string> warnings;
  /// Where the times stand for dates or clock times.
  std::optional<Clock> clock;
};

}  // namespace slotwise
