// From an order of the jobs to a schedule without preemption. Each takes O(n log n).
#pragma once

#include <vector>

#include "algorithm/effort.hpp"
#include "search/special/completion/problem.hpp"

namespace slotwise::completion::anytime {

/// The jobs, each after its predecessors, and the window that each runs in.
struct List {
  std::vector<int> order;
  /// By job.
  std::vector<int> window;
};

/// By increasing key, as far as precedence allows.
std::vector<int> order_by(const Problem& problem, const std::vector<double>& key);

/// In the order of the starts or, where the problem preempts, of the ends.
List list_of(const Problem& problem, const Schedule& schedule);

/// Each job in turn starts as early as it can after those that its machine already has.
Schedule schedule_list(const Problem& problem, const List& list);

/// The same, but each job takes the window that costs least: its own weighted end, plus the time
/// that it takes from the machine times `crowding` times the weight still to come to a machine.
Schedule schedule_greedily(const Problem& problem, const std::vector<int>& order, double crowding);

/// Saves the incumbent's check of a schedule that is no better.
void offer_if_better(const Problem& problem, const Schedule& schedule, std::string_view source,
                     Incumbent& incumbent);

}  // namespace slotwise::completion::anytime
