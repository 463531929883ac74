// From the configuration LP to a schedule: Chuzhoy, Ostrovsky and Rabani, §2.
//
// Blocks draw independently, so a job whose shares add up to x is drawn at least once with a
// probability of at least (1 − 1/e)·x.
#pragma once

#include <numbers>

#include "papers/throughput/blocks/configuration_lp.hpp"

namespace slotwise::throughput::blocks {

inline constexpr double rounding_ratio = std::numbers::e / (std::numbers::e - 1);

/// The lines of the caller's pseudocode.
struct RoundingLines {
  int solve;
  int draw;
  int drop_repeats;
};

/// Each block draws one configuration with the LP's probabilities, and a job keeps its first run.
/// The trace shows the LP's solution, and then places the runs.
std::vector<Run> draw_configurations(const Instance& instance, const Partition& blocks,
                                     const Mixture& mixture, Context& context, RoundingLines lines);

/// The most that a schedule can weigh: what it has inside the blocks, a job across each cut, and
/// the jobs that the LP leaves out. Jobs must not share a machine.
Bound bound_with_cuts(const Instance& instance, const Partition& blocks, const Mixture& mixture,
                      const std::vector<bool>& excluded, Trace& trace, int line);

/// For a run whose LP stayed too far from its optimum for the analysis. Nothing if its value and
/// bound prove the promised ratio all the same, and otherwise the ratio that they do prove.
std::optional<Guarantee> measured_guarantee(const Instance& instance, const Outcome& outcome,
                                            double promised);

}  // namespace slotwise::throughput::blocks
