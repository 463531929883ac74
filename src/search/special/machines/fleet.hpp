// What the specialists for fewest machines share.
#pragma once

#include <algorithm>

#include "algorithm/colouring.hpp"
#include "papers/machines/workload.hpp"
#include "search/method.hpp"

namespace slotwise::machines {

struct Fleet {
  explicit Fleet(search::Search& search)
      : instance(search.instance),
        incumbent(search.incumbent),
        workload(workload_of(instance)),
        jobs(count(instance.jobs) - count(workload.instant)) {}

  const std::vector<int>& windows() const { return workload.windows; }
  int value() const { return static_cast<int>(*incumbent.value()); }
  int bound() const { return static_cast<int>(*incumbent.bound()); }
  /// About the work of a set-up that sorts the windows.
  Work pass() const { return 100 * Work{jobs + count(windows())}; }

  /// The runs need no machines yet, and leave out the jobs of no length.
  void offer(std::vector<Run> runs, std::string_view source) const {
    colour(runs);
    incumbent.offer(schedule_of(workload, std::move(runs)), source);
  }

  /// The incumbent's, without the jobs of no length.
  std::vector<Run> best_runs() const {
    std::vector<Run> runs = incumbent.schedule().runs;
    std::erase_if(runs, [](const Run& run) { return run.start == run.end; });
    return runs;
  }

  const Instance& instance;
  Incumbent& incumbent;
  Workload workload;
  /// Those with a length.
  int jobs;
};

/// The number of machines to try for next: a longer stride after a success, a shorter after a
/// failure.
class Target {
 public:
  int next(const Fleet& fleet) {
    const int gap = fleet.value() - fleet.bound();
    stride_ = std::clamp(stride_ > 0 ? stride_ : gap / 8, 1, std::max(1, gap / 2));
    return fleet.value() - stride_;
  }
  void update(bool reached) { stride_ = reached ? 2 * stride_ : (stride_ + 1) / 2; }

 private:
  int stride_ = 0;
};

/// A model with four times the intervals or cells is worth building once a turn can pass over it
/// this many times. Multiplies the size if so.
inline bool outgrown(std::int64_t& size, const Effort& effort, int passes) {
  // This limits the memory too.
  constexpr std::int64_t largest = 3'000'000;
  if (size >= largest || effort.left() < 4 * size * passes) return false;
  size = std::min(4 * size, largest);
  return true;
}

}  // namespace slotwise::machines
