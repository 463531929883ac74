// Shmoys and Tardos's rounding of a fractional assignment (Hall, Schulz, Shmoys and Wein, Theorem
// 4.2). Each bin gets slots of size 1, and its fractions are poured into them from the longest job
// down. The fractions are then a fractional matching of jobs to slots, so a whole one costs no
// more. A slot's job is no longer than any in the slot before, so a bin gains at most one job's
// length.
#pragma once

#include <vector>

#include "model/types.hpp"
#include "support/stop.hpp"

namespace slotwise::completion {

/// A share of a job in a bin, with the length and the cost that all of it would have there.
struct BinShare {
  int job = 0;
  int bin = 0;
  double share = 0;
  Time length = 0;
  double cost = 0;
};

/// Whether each job's shares sum to 1 and it must get a bin, or they sum to at most 1.
enum class Cover { every_job, where_it_pays };

/// The indices of the fractions that become whole. Of no use after a stop.
std::vector<int> round_assignment(const std::vector<BinShare>& fractions, Cover cover, Stop& stop);

}  // namespace slotwise::completion
