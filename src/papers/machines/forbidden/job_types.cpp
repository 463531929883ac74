#include "papers/machines/forbidden/job_types.hpp"

#include <algorithm>
#include <bit>
#include <stdexcept>

#include "algorithm/runs.hpp"
#include "support/order.hpp"

namespace slotwise::machines {
namespace {

/// Types 1 and 2: a flow that gives each job one of its parts, with as few as possible to a block.
/// A crossing interval's block stands for the boundary at that block's end.
class Matching {
 public:
  Matching(const std::vector<TypedJob>& jobs, int blocks)
      : jobs_(jobs), members_(blocks), runs_(jobs.size()) {
    for (int job = 0; job < count(jobs);) {
      seen_.assign(blocks, false);
      if (augment(job)) {
        ++job;
      } else {
        ++capacity_;
      }
    }
  }

  const std::vector<Run>& runs() const { return runs_; }

 private:
  bool augment(int job) {
    for (const TypedJob::Part& part : jobs_[job].parts) {
      if (seen_[part.block]) continue;
      seen_[part.block] = true;
      std::vector<int>& members = members_[part.block];
      if (count(members) < capacity_) {
        members.push_back(job);
      } else {
        const auto moved =
            std::find_if(members.begin(), members.end(), [&](int other) { return augment(other); });
        if (moved == members.end()) continue;
        *moved = job;
      }
      runs_[job] = part.run;
      return true;
    }
    return false;
  }

  const std::vector<TypedJob>& jobs_;
  std::vector<std::vector<int>> members_;
  std::vector<Run> runs_;
  std::vector<bool> seen_;
  int capacity_ = 1;
};

/// Type 3 in one block: all are released, so an idle machine takes the least latest start. Type 4
/// is its mirror image, from the block's end backwards.
std::vector<Run> list_schedule(const Instance& instance, std::vector<int> windows,
                               const Block& block, bool mirrored) {
  const auto most_delay = [&](int index) {
    const Window& window = instance.windows[index];
    return mirrored ? block.end - window.release - window.length
                    : window.latest_start() - block.start;
  };
  windows = sorted_by(std::move(windows), most_delay);
  std::vector<Run> runs;
  for (int machines = 1; runs.size() < windows.size(); ++machines) {
    runs.clear();
    std::vector<Time> busy(machines);
    for (const int index : windows) {
      Time& delay = *std::min_element(busy.begin(), busy.end());
      if (delay > most_delay(index)) break;
      const Time length = instance.windows[index].length;
      const Time start = mirrored ? block.end - delay - length : block.start + delay;
      runs.push_back(run_at(instance, index, 0, start));
      delay += length;
    }
  }
  return runs;
}

/// Type 5: each block has a quota for each size class, which earliest deadline first fills.
std::vector<std::vector<int>> share_out(const Instance& instance, const std::vector<TypedJob>& jobs,
                                        const std::vector<Block>& blocks) {
  const auto window_of = [&](int job) -> const Window& {
    return instance.windows[jobs[job].window];
  };
  const auto size_class = [&](int job) {
    return 64 - std::countl_zero(static_cast<std::uint64_t>(window_of(job).length - 1));
  };
  // Each job's parts are scaled up to a whole job, which is by at most the paper's 5.
  std::vector<std::array<double, 64>> quotas(blocks.size());
  for (int job = 0; job < count(jobs); ++job) {
    for (const TypedJob::Part& part : jobs[job].parts) {
      quotas[part.block][size_class(job)] += part.share / jobs[job].share;
    }
  }
  std::vector<std::vector<int>> windows(blocks.size());
  const auto deadline = [&](int job) { return window_of(job).deadline; };
  for (const int job : sorted_by(indices(count(jobs)), deadline)) {
    int block = 0;
    while (blocks.at(block).start < window_of(job).release || quotas[block][size_class(job)] < 1e-9)
      ++block;
    if (blocks[block].end > deadline(job)) throw std::logic_error("a job of type 5 has no block");
    quotas[block][size_class(job)] -= 1;
    windows[block].push_back(jobs[job].window);
  }
  return windows;
}

/// Type 5 in one block, which lies inside all these windows.
std::vector<Run> first_fit_decreasing(const Instance& instance, const std::vector<int>& windows,
                                      const Block& block) {
  std::vector<Run> runs;
  std::vector<Time> free_from(windows.size(), block.start);
  for (const int index : sorted_by(windows, [&](int i) { return -instance.windows[i].length; })) {
    const Time length = instance.windows[index].length;
    int machine = 0;
    while (free_from.at(machine) + length > block.end) ++machine;
    runs.push_back(run_at(instance, index, 0, free_from[machine]));
    free_from[machine] += length;
  }
  return runs;
}

}  // namespace

std::vector<Run> schedule_type(const Instance& instance, JobType type,
                               const std::vector<TypedJob>& jobs,
                               const std::vector<Block>& blocks) {
  if (type == crossing || type == large) return Matching(jobs, count(blocks)).runs();

  std::vector<std::vector<int>> windows(blocks.size());
  if (type == in_between) {
    windows = share_out(instance, jobs, blocks);
  } else {
    for (const TypedJob& job : jobs) windows[job.parts.front().block].push_back(job.window);
  }
  std::vector<Run> runs;
  for (int block = 0; block < count(blocks); ++block) {
    const std::vector<Run> own =
        type == in_between
            ? first_fit_decreasing(instance, windows[block], blocks[block])
            : list_schedule(instance, windows[block], blocks[block], type == at_release);
    append(runs, own);
  }
  return runs;
}

}  // namespace slotwise::machines
