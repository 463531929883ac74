// Rounds an LP for several machines, one colour class for each: Bar-Noy, Guha, Naor and Schieber,
// §4.1.3 and §4.1.4.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "algorithm/algorithm.hpp"
#include "papers/throughput/lp/colouring.hpp"

namespace slotwise::throughput {

/// The lines of the caller's pseudocode.
struct RoundsLines {
  int each_machine;
  /// If it has one for leaving out the jobs already placed.
  std::optional<int> discard;
  ColouringLines colouring;
};

/// The LP's solution for the jobs that are not placed.
using SolveAgain = std::function<std::vector<Fraction>(const std::vector<bool>& placed)>;

/// An unrelated machine colours its own part of `fractions`. On identical machines, each after the
/// first gets an LP of its own.
Schedule colour_machine_by_machine(const Instance& instance, std::vector<Fraction> fractions,
                                   const SolveAgain& solve_again, Context& context,
                                   const RoundsLines& lines);

}  // namespace slotwise::throughput
