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
  int bound() const { return static_cast<int>(incumbent.bound().value_or(0)); }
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

}  // namespace slotwise::machines
