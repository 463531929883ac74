#include "papers/throughput/blocks/blocks.hpp"

#include <algorithm>

#include "algorithm/earliest_finish.hpp"
#include "algorithm/runs.hpp"
#include "algorithm/window_lists.hpp"
#include "model/text.hpp"

namespace slotwise::throughput::blocks {

Partition whole_machines(const Instance& instance) {
  Partition blocks;
  for (int machine = 0; machine < instance.machines; ++machine)
    blocks.push_back({machine, 0, instance.horizon});
  return blocks;
}

std::vector<int> windows_in(const Instance& instance, const Block& block,
                            const std::vector<int>& by_release, const std::vector<bool>& excluded) {
  std::vector<int> inside;
  for (const int index : by_release) {
    const Window& window = instance.windows[index];
    if (window.release >= block.end) break;
    const Time room = std::min(window.deadline, block.end) - std::max(window.release, block.start);
    if (room >= window.length && window.runs_on(block.machine) && !excluded[window.job])
      inside.push_back(index);
  }
  return inside;
}

Partition refine(const Instance& instance, const Partition& blocks, std::vector<bool> excluded,
                 double size, double fewest, Stop& stop) {
  const std::vector<int> by_release = sorted_by_release(instance, all_windows(instance));
  Partition refined;
  for (const Block& block : blocks) {
    std::vector<Run> runs;
    if (!stop.requested_after(count(by_release))) {
      EarliestFinish finishes(instance, block.machine,
                              windows_in(instance, block, by_release, excluded), excluded);
      for (auto run = finishes.next(block.start); run && run->end <= block.end;
           run = finishes.next(run->end)) {
        runs.push_back(*run);
        excluded[run->job] = true;
      }
    }
    if (count(runs) < fewest) {
      mark_jobs(runs, excluded, false);
      runs.clear();
    }
    refined.push_back({block.machine, block.start, block.end});
    for (const Run& run : runs) {
      if (count(refined.back().runs) >= size) {
        const Time cut = refined.back().end = refined.back().runs.back().end;
        refined.push_back({block.machine, cut, block.end});
      }
      refined.back().runs.push_back(run);
    }
  }
  return refined;
}

Partition first_partition(const Instance& instance, const std::vector<bool>& excluded, double size,
                          Context& context, int line) {
  Partition blocks = refine(instance, whole_machines(instance), excluded, size, 0, context.stop);
  // If greedy leaves one of them empty it runs every job, though maybe not in its heaviest window.
  const auto spare = [&](const Block& block) {
    return block.runs.empty() &&
           (instance.shape.weight_per_job || block.machine >= count(instance.jobs));
  };
  if (instance.shape.machines == Machines::identical) std::erase_if(blocks, spare);
  if (context.trace) {
    context.trace.add(partition_step(
        blocks, line,
        text("Greedy runs ", counted(count(runs_of(blocks)), "job"),
             ", one at a time. Cutting time after every ",
             size < 1e15 ? counted(std::int64_t(size), "job") : "k³ jobs", " of it makes ",
             counted(count(blocks), "block"), ", with ", counted(cut_count(blocks), "cut"),
             " that no job may cross from now on.")));
  }
  return blocks;
}

std::vector<Run> runs_of(const Partition& blocks) {
  std::vector<Run> runs;
  for (const Block& block : blocks) append(runs, block.runs);
  return runs;
}

int cut_count(const Partition& blocks) {
  const auto cut = [](const Block& block) { return block.start > 0; };
  return static_cast<int>(std::count_if(blocks.begin(), blocks.end(), cut));
}

Step partition_step(const Partition& blocks, int line, std::string reason) {
  Step step{.kind = StepKind::fractional, .line = line, .reason = std::move(reason)};
  for (int index = 0; index < count(blocks); ++index) {
    const Block& block = blocks[index];
    step.spans.push_back({block.start, block.end, text("block ", index + 1), block.machine});
    for (const Run& run : block.runs) step.runs.push_back(piece(run, 1, index));
  }
  return step;
}

std::optional<std::string> obstacle(const Instance& instance, const Settings& /*settings*/) {
  constexpr int most_jobs = 10'000;
  constexpr int most_windows = 100'000;
  if (count(instance.jobs) <= most_jobs && count(instance.windows) <= most_windows)
    return std::nullopt;
  return text("Its LP takes at most ", most_jobs, " jobs and ", most_windows,
              " windows, and this instance has ", count(instance.jobs), " and ",
              count(instance.windows), ". Use auto or local-ratio.");
}

}  // namespace slotwise::throughput::blocks
