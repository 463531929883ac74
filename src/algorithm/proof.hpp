// The objects that the proof of a ratio speaks of, as one run made them. An algorithm fills in
// those that it has, under `if (context.proof)`, and `src/why` argues from them.
#pragma once

#include <vector>

#include "algorithm/fractions.hpp"

namespace slotwise {

struct Proof {
  /// A schedule with a share: a colour class of a machine, or a configuration of a block.
  struct Part {
    int owner = 0;
    double share = 0;
    std::vector<Run> runs;
  };
  /// A stretch of time T, and m(T).
  struct Need {
    Time start = 0;
    Time end = 0;
    int machines = 0;
  };
  /// One call of a recursive rounding.
  struct Round {
    Need stretch;
    std::vector<Need> blocks;
    /// The runs of each type of job, on the machines that they first got.
    std::vector<std::vector<Run>> types;
  };

  /// No proof is drawn with more runs than this, so an algorithm need keep only one more.
  static constexpr int most_runs = 3000;

  /// The LP's solution, and the load that it allows.
  std::vector<Fraction> fractions;
  double load = 0;
  /// For an interval-indexed LP: the interval of each fraction.
  std::vector<int> intervals;
  /// The LP's completion times, and its δ for each ordered pair of jobs.
  std::vector<double> ends;
  std::vector<double> before;
  /// The runs that it accepted, stacked or cut time by, in that order.
  std::vector<Run> held;
  /// For each machine in turn, the fractions that it coloured.
  std::vector<std::vector<Fraction>> coloured;
  std::vector<Part> parts;
  std::vector<Span> blocks;
  std::vector<Need> needs;
  std::vector<Round> rounds;
  /// The intervals were grown to a grid before the LP saw them.
  bool on_grid = false;

  /// Keeps the first solution, which is that of the whole instance.
  void keep(const std::vector<Fraction>& solution, double allowed) {
    if (!fractions.empty()) return;
    fractions = solution;
    load = allowed;
  }
};

}  // namespace slotwise
