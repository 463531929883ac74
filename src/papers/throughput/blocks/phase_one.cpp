#include "papers/throughput/blocks/phase_one.hpp"

#include <algorithm>
#include <cmath>

#include "algorithm/runs.hpp"
#include "algorithm/totals.hpp"
#include "model/text.hpp"

namespace slotwise::throughput::blocks {
namespace {

std::vector<bool> with_jobs_of(const std::vector<Run>& runs, std::vector<bool> marks, bool mark) {
  mark_jobs(runs, marks, mark);
  return marks;
}

/// Those of the runs, which come by machine and start, that lie inside the block.
std::vector<Run> inside(const Block& block, const std::vector<Run>& runs) {
  const auto earlier = [&](const Run& run) {
    return std::pair(run.machine, run.start) < std::pair(block.machine, block.start);
  };
  const auto within = [&](const Run& run) {
    return run.machine == block.machine && run.end <= block.end;
  };
  const auto first = std::partition_point(runs.begin(), runs.end(), earlier);
  return {first, std::find_if_not(first, runs.end(), within)};
}

/// Leaves the blocks without settled runs to phase two.
PhaseOne hand_over(const Instance& instance, const Partition& blocks, std::vector<Run> settled,
                   std::vector<bool> excluded, std::vector<Run> greedy) {
  PhaseOne result{.settled = std::move(settled),
                  .excluded = std::move(excluded),
                  .greedy = weight_of(instance, greedy)};
  std::erase_if(greedy, [&](const Run& run) { return result.excluded[run.job]; });
  for (const Block& block : blocks) {
    if (inside(block, result.settled).empty())
      result.open.push_back({block.machine, block.start, block.end, inside(block, greedy)});
  }
  return result;
}

}  // namespace

PhaseOne phase_one(const Instance& instance, const std::vector<bool>& done, int k, Context& context,
                   PhaseOneLines lines) {
  Trace& trace = context.trace;
  double size = real(k) * k * k;
  Partition blocks = first_partition(instance, done, size, context, lines.first);
  const std::vector<Run> greedy = runs_of(blocks);
  std::vector<Run> kept = greedy;
  // Sᵢ is empty once k^(i+2) passes the number of jobs, and the next iteration ends the phase. So
  // the limit matters only for small k, where k ln k is far from a whole number on any platform.
  const int tested = static_cast<int>(std::ceil(std::min(k * std::log(k), 100.0)));
  for (int i = 2; i <= tested + 1; ++i) {
    size *= k;
    const std::vector<bool> others =
        with_jobs_of(kept, std::vector<bool>(done.size(), true), false);
    Partition refined = refine(instance, blocks, others, size, size + 1, context.stop);
    std::vector<Run> now = runs_of(refined);
    if (trace) {
      trace.add(
          partition_step(refined, lines.iterate,
                         text("Iteration ", i, " runs greedy on the ", counted(count(kept), "job"),
                              " kept so far, and empties each block that gets no more than ", k,
                              "^", i + 2, " of them. That keeps ", count(now), ".")));
    }
    if (i <= tested && std::int64_t{count(now)} * k >= std::int64_t{count(kept)} * (k - 1)) {
      if (trace) {
        trace.add({.kind = StepKind::place,
                   .line = lines.settle,
                   .reason = text(count(now), " of ", count(kept), " is a share of at least 1 − 1/",
                                  k, ", so phase one ends. It settles ", counted(count(now), "job"),
                                  ", and undoes its last cuts."),
                   .runs = pieces(now)});
      }
      return hand_over(instance, blocks, std::move(now), with_jobs_of(kept, done, true), greedy);
    }
    blocks = std::move(refined);
    kept = std::move(now);
  }
  if (trace) {
    trace.add({.kind = StepKind::consider,
               .line = lines.give_up,
               .reason = text("Phase one ends after its ", tested + 1,
                              " iterations with nothing settled. It gives up the ",
                              counted(count(kept), "job"), " that it still keeps.")});
  }
  return hand_over(instance, blocks, {}, with_jobs_of(kept, done, true), greedy);
}

}  // namespace slotwise::throughput::blocks
