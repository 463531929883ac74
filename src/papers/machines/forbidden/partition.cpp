#include "papers/machines/forbidden/partition.hpp"

#include <algorithm>
#include <span>

#include "support/order.hpp"

namespace slotwise::machines {
namespace {

int block_at(const std::vector<Block>& blocks, Time time) {
  const auto over = [&](const Block& block) { return block.end <= time; };
  return static_cast<int>(std::partition_point(blocks.begin(), blocks.end(), over) -
                          blocks.begin());
}

/// An interval may serve two types: it can be large, and in the block of the deadline.
bool serves(int type, const Window& window, const Run& run, const Block& block) {
  if (run.end > block.end) return type == crossing;
  const bool is_large = block.end - block.start <= 2 * window.length;
  const bool has_deadline = window.deadline <= block.end;
  const bool has_release = window.release >= block.start;
  switch (type) {
    case large: return is_large;
    case at_deadline: return has_deadline;
    case at_release: return has_release;
    case in_between: return !is_large && !has_deadline && !has_release;
    default: return false;
  }
}

void classify_job(const Instance& instance, std::span<const Fraction> shares,
                  const std::vector<Block>& blocks, JobsByType& jobs) {
  const Run& any = shares.front().run;
  const Window& window = instance.windows[any.window];
  if (blocks[block_at(blocks, any.start)].holds(window.release, window.deadline)) return;
  for (int type = 0; type < job_types; ++type) {
    TypedJob job{any.window};
    for (const Fraction& part : shares) {
      const int block = block_at(blocks, part.run.start);
      if (!serves(type, window, part.run, blocks[block])) continue;
      job.parts.push_back({part.run, part.share, block});
      job.share += part.share;
    }
    // Each interval serves some type, so the last has what the others leave.
    if (job.share >= 0.2 - 1e-9 || type == in_between) return jobs[type].push_back(job);
  }
}

}  // namespace

std::vector<Block> partition(const std::vector<Fraction>& shares) {
  const auto start = [&](int i) { return shares[i].run.start; };
  const std::vector<int> order = sorted_by(indices(count(shares)), start);
  std::vector<Block> blocks;
  // Intervals are half-open: one that ends at t does not contain t, or t would never move.
  Time t = 0;
  for (int next = 0; next < count(order);) {
    t = std::max(t, start(order[next]));
    Time reach = t;
    for (; next < count(order) && start(order[next]) <= t; ++next) {
      reach = std::max(reach, shares[order[next]].run.end);
    }
    if (reach > t) blocks.push_back({t, reach});
    t = reach;
  }
  return blocks;
}

JobsByType classify_jobs(const Instance& instance, const std::vector<Fraction>& shares,
                         const std::vector<Block>& blocks) {
  JobsByType jobs;
  for (const auto own : split_by_job(shares)) classify_job(instance, own, blocks, jobs);
  return jobs;
}

}  // namespace slotwise::machines
