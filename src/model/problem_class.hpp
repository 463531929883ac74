// What kind of problem an instance is. Guarantees are stated in these terms.
#pragma once

#include <string>

namespace slotwise {

struct Instance;

enum class Machines { one, identical, unrelated };

/// Only the windows that a job can use count.
struct ProblemClass {
  /// Unrelated as soon as any window holds for some machines only.
  Machines machines = Machines::one;
  /// The same over all jobs.
  bool equal_weights = true;
  bool equal_costs = true;
  /// The same in every window of a job, on every machine.
  bool weight_per_job = true;
  bool cost_per_job = true;
  bool length_per_job = true;
  /// One release and one deadline for each job.
  bool window_per_job = true;
  /// No window has slack: jobs are fixed intervals, or lists of them.
  bool no_slack = true;
  /// Two jobs can run on one machine at once.
  bool heights = false;
  bool budget = false;
  bool budget_per_machine = false;
  /// Some release is after tick 0.
  bool releases = false;
  bool precedence = false;
  bool preemptive = false;
  /// Every length is one tick, so that all releases are multiples of it.
  bool unit_lengths = true;
  bool zero_lengths = false;

  bool fixed_intervals() const { return no_slack && window_per_job; }
  /// The class that the papers assume unless they say otherwise.
  bool plain() const { return weight_per_job && !budget && !heights; }
};

ProblemClass classify(const Instance& instance);

/// Graham's three fields, such as "1 | r_j | Σ w_j(1 − U_j)".
std::string notation(const Instance& instance);
/// The same in plain words, such as "one machine, windows, weights".
std::string summary(const Instance& instance);

}  // namespace slotwise
