// What every LP of Hall, Schulz, Shmoys and Wein, §2 and §3, hands to a scheduling rule: a
// completion time C̄ for each job, and a bound.
#pragma once

#include <optional>
#include <vector>

#include "algorithm/algorithm.hpp"
#include "papers/completion/tasks.hpp"

namespace slotwise::completion {

/// The pseudocode of an algorithm that starts from one of these LPs begins with these lines.
namespace lp_line {
enum : int { solve, cut, bound, sort, rule };
}

struct Relaxation {
  /// After a stop they may break the LP's constraints.
  std::vector<double> ends;
  std::optional<Bound> bound;
};

/// Σ w C̄ for an LP that was solved exactly, summed so that its error does not grow with the jobs.
Bound bound_at(const std::vector<Task>& tasks, const std::vector<double>& ends);

/// Shows the LP's solution, with `ends` as its completion times, after some rounds of cuts.
Step solution_step(const Instance& instance, const std::vector<Task>& tasks,
                   const std::vector<double>& ends, int cuts);

std::vector<Label> labels_at(const Instance& instance, const std::vector<double>& ends);

}  // namespace slotwise::completion
