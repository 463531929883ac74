// How soon each job can start and end (its head), and how much must follow it (its tail).
//
// A job waits for its predecessors' earliest ends, and also for the total work of its ancestors:
// those that cannot start before some time need their summed lengths after it, on all the machines
// together and on each machine to which some of them are tied. Tails are the mirror image.
#pragma once

#include <vector>

#include "search/bounds/changeover_bounds.hpp"
#include "search/method.hpp"
#include "search/plan/timing.hpp"

namespace slotwise::bounds {

class HeadsAndTails {
 public:
  /// What holds for a job in every one of its windows. It is all 0 for a job that has none.
  struct Limits {
    /// Its predecessors have not all ended before this.
    Time ready = 0;
    Time start = 0;
    Time end = 0;
    /// For makespan and lateness: the value is at least the job's end plus this.
    Time tail = 0;
    Time length = 0;
    /// That of its shortest window.
    Time lead = 0;
    /// The one machine that it can use, if there is only one.
    int machine = any_machine;
  };

  explicit HeadsAndTails(const Instance& instance);
  /// For `Search::shared`.
  explicit HeadsAndTails(search::Search& search) : HeadsAndTails(search.instance) {}

  const Limits& operator[](int job) const { return limits_[job]; }
  /// The window's first start and first end, on any machine.
  Period earliest(const Window& window) const;
  /// Every job after its predecessors.
  const std::vector<int>& order() const { return order_; }

  const ChangeoverBounds changeovers;

 private:
  class Relatives;

  void set_head(int job, Time ready);
  void add_ancestors();
  void add_descendants();

  const Instance& instance_;
  search::Timing timing_;
  /// One for each calendar, or none where they are too many to try for every window.
  std::vector<int> machines_to_try_;
  std::vector<int> order_;
  std::vector<Limits> limits_;
};

/// For makespan and lateness: a job's loss is at least its end plus this, up to the horizon.
Time own_tail(const Instance& instance, const Window& window);

}  // namespace slotwise::bounds
