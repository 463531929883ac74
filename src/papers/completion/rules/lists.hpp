// The two ways to turn a list of jobs into a schedule without preemption.
#pragma once

#include <vector>

#include "papers/completion/rules/timetable.hpp"
#include "papers/completion/tasks.hpp"

namespace slotwise::completion {

/// The paper gives a job of length 0 its turn like any other. Set aside, it waits for no machine.
enum class ZeroLengths { in_turn, aside };

/// Strictly in the order, which must respect precedence, even if a machine has to wait.
Timetable schedule_in_order(const Instance& instance, const std::vector<int>& order,
                            ZeroLengths zero_lengths, Trace& trace, int line);

/// Graham's rule: whenever a machine is free, from `start` on, it takes the first job of `list`
/// that is available. Predecessors that are not in the list must be in the timetable.
void schedule_by_list(const Instance& instance, const std::vector<Task>& tasks,
                      const std::vector<int>& list, Time start, Timetable& timetable, Trace& trace,
                      int line);

/// That rule on all jobs, by length over weight: a schedule for an LP to start from.
Schedule schedule_by_ratio(const Instance& instance, const std::vector<Task>& tasks);

}  // namespace slotwise::completion
