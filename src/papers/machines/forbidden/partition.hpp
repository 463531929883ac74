// Procedure Partition and the five job types: Chuzhoy, Guha, Khanna and Naor, §3 and §3.1.
#pragma once

#include <array>
#include <vector>

#include "algorithm/fractions.hpp"

namespace slotwise::machines {

/// An interval of the paper's collection 𝒯.
struct Block {
  Time start = 0;
  Time end = 0;

  bool holds(Time from, Time to) const { return start <= from && to <= end; }
};

/// From left to right, each block runs to the farthest end of an interval that contains its start.
/// So it lies inside an interval that the LP uses, and no such interval meets three blocks.
std::vector<Block> partition(const std::vector<Fraction>& shares);

/// The paper's types 1 to 5: where a fifth of the job lies, the first that applies.
enum JobType { crossing, large, at_deadline, at_release, in_between };
inline constexpr int job_types = 5;

struct TypedJob {
  /// An interval that gives the job its type, and the block in which it starts.
  struct Part {
    Run run;
    double share = 0;
    int block = 0;
  };

  int window = 0;
  std::vector<Part> parts;
  /// Of all the parts.
  double share = 0;
};

using JobsByType = std::array<std::vector<TypedJob>, job_types>;

/// Sorts the jobs of J′, those whose window is inside no block. The shares are by job.
JobsByType classify_jobs(const Instance& instance, const std::vector<Fraction>& shares,
                         const std::vector<Block>& blocks);

}  // namespace slotwise::machines
