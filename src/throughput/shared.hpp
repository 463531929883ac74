// What the throughput algorithms have in common around their papers' steps.
#pragma once

#include <string>
#include <vector>

#include "algorithm/algorithm.hpp"

namespace slotwise::throughput {

/// The ratio of filling k identical machines one by one with an algorithm that gets 1/α of their
/// optimum on one machine: α^k / (α^k − (α−1)^k). Bar-Noy, Guha, Naor and Schieber, Theorem 3.3.
double machine_by_machine_ratio(double alpha, int machines);

/// A job's weight in its heaviest window.
Weight job_weight(const Instance& instance, int job);
/// The weight of all jobs, each in its heaviest window: a bound on any instance.
Weight total_weight(const Instance& instance);
Weight total_weight(const Instance& instance, const std::vector<bool>& among);
Weight weight_of(const Instance& instance, const std::vector<Run>& runs);

/// Whether the two share a machine at some time.
bool overlap(const Run& a, const Run& b);
/// "Survey from 3 to 8 on North dish".
std::string describe(const Instance& instance, const Run& run);

/// Places each job that has a window of length 0, since it takes up no machine. Returns, for each
/// job, whether it is placed.
std::vector<bool> place_instant_jobs(const Instance& instance, Schedule& schedule, Trace& trace);

/// For an algorithm that knows no budget: keeps the runs with the most weight per cost that fit it.
void trim_to_budget(const Instance& instance, Schedule& schedule, Trace& trace, int line);

/// The step that starts work on a machine, where there are several.
void announce_machine(const Instance& instance, int machine, Trace& trace, int line);

}  // namespace slotwise::throughput
