// The step of the greedy algorithm of Bar-Noy, Guha, Naor and Schieber, §3.1.
#pragma once

#include <algorithm>
#include <optional>
#include <tuple>
#include <vector>

#include "model/schedule.hpp"
#include "support/order.hpp"

namespace slotwise::throughput {

/// The paper's procedure NEXT on one machine, in logarithmic time a call. Among released windows
/// the shortest finishes first; among the others, the one with the least release plus length.
class EarliestFinish {
 public:
  EarliestFinish(const Instance& instance, int machine, std::vector<int> by_release,
                 const std::vector<bool>& done)
      : instance_(instance), machine_(machine), by_release_(std::move(by_release)), done_(done) {}

  /// `now` must not decrease from call to call.
  std::optional<Run> next(Time now) {
    std::optional<Entry> best = first_finish(now);
    // A window released after the best finish so far cannot beat it.
    while (seen_ < count(by_release_) && (!best || at(by_release_[seen_]).release < best->first)) {
      const int index = by_release_[seen_++];
      waiting_.emplace(at(index).release + at(index).length, index);
      best = first_finish(now);
    }
    if (!best) return std::nullopt;
    return run_at(instance_, best->second, machine_, best->first - at(best->second).length);
  }

  /// Each job that still fits, at its earliest finish.
  std::vector<Run> candidates(Time now) const {
    std::vector<Run> runs;
    for (const int index : by_release_) {
      if (!usable(index, now)) continue;
      runs.push_back(run_at(instance_, index, machine_, std::max(now, at(index).release)));
    }
    std::sort(runs.begin(), runs.end(), [](const Run& a, const Run& b) {
      return std::tie(a.job, a.end, a.window) < std::tie(b.job, b.end, b.window);
    });
    const auto same_job = [](const Run& a, const Run& b) { return a.job == b.job; };
    runs.erase(std::unique(runs.begin(), runs.end(), same_job), runs.end());
    return runs;
  }

 private:
  using Entry = std::pair<Time, int>;

  const Window& at(int index) const { return instance_.windows[index]; }
  bool usable(int index, Time now) const {
    return !done_[at(index).job] && now <= at(index).latest_start();
  }

  std::optional<Entry> first_finish(Time now) {
    for (; !waiting_.empty(); waiting_.pop()) {
      const int index = waiting_.top().second;
      if (!usable(index, now)) continue;
      if (at(index).release >= now) break;
      released_.emplace(at(index).length, index);
    }
    while (!released_.empty() && !usable(released_.top().second, now)) released_.pop();
    std::optional<Entry> best;
    if (!released_.empty()) best = {now + released_.top().first, released_.top().second};
    if (!waiting_.empty() && (!best || waiting_.top() < *best)) best = waiting_.top();
    return best;
  }

  const Instance& instance_;
  int machine_;
  std::vector<int> by_release_;
  const std::vector<bool>& done_;
  int seen_ = 0;
  /// By release plus length, which is never after the true finish.
  MinHeap<Entry> waiting_;
  /// By length.
  MinHeap<Entry> released_;
};

}  // namespace slotwise::throughput
