// The blocks of Chuzhoy, Ostrovsky and Rabani, §2: stretches of one machine that no job may leave.
// With several machines, those are laid end to end, and the end of each is a boundary for free.
#pragma once

#include <string>
#include <vector>

#include "algorithm/algorithm.hpp"

namespace slotwise::throughput::blocks {

struct Block {
  int machine = 0;
  Time start = 0;
  Time end = 0;
  /// Greedy's schedule inside it, by start.
  std::vector<Run> runs;
};

/// By machine, then by start.
using Partition = std::vector<Block>;

/// One empty block for each machine.
Partition whole_machines(const Instance& instance);

/// The windows with room in the block, by release, of the jobs not excluded.
std::vector<int> windows_in(const Instance& instance, const Block& block,
                            const std::vector<int>& by_release, const std::vector<bool>& excluded);

/// Runs earliest finish first through the blocks on the jobs not excluded, and cuts each block
/// after every `size` jobs. A block that gets fewer than `fewest` is emptied, and gives its jobs
/// back.
Partition refine(const Instance& instance, const Partition& blocks, std::vector<bool> excluded,
                 double size, double fewest, Stop& stop);

/// The first partition, from greedy on the whole of each machine, with its steps in the trace.
/// Identical machines that the optimum does not need are left out.
Partition first_partition(const Instance& instance, const std::vector<bool>& excluded, double size,
                          Context& context, int line);

std::vector<Run> runs_of(const Partition& blocks);
/// The boundaries inside machines. Each is crossed by the jobs that run at one instant.
int cut_count(const Partition& blocks);
/// Shows the blocks and the runs in them.
Step partition_step(const Partition& blocks, int line, std::string reason);

/// Too many windows for an LP over blocks.
std::optional<std::string> obstacle(const Instance& instance, const Settings& settings);

}  // namespace slotwise::throughput::blocks
