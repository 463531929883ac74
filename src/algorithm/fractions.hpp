// An LP's solution as parts of runs, and randomised rounding of it.
#pragma once

#include <span>
#include <vector>

#include "model/trace.hpp"

namespace slotwise {

struct Fraction {
  Run run;
  double share = 1;
};

std::vector<Piece> pieces(const std::vector<Fraction>& fractions);

/// Cuts a list that is ordered by job into the fractions of each job.
std::vector<std::span<const Fraction>> split_by_job(const std::vector<Fraction>& fractions);

/// The fraction on which a ticket from [0, 1) falls, where each has `scale` times its share as its
/// probability. Null if the ticket falls beyond them all.
const Fraction* drawn_from(std::span<const Fraction> fractions, double ticket, double scale = 1);

}  // namespace slotwise
