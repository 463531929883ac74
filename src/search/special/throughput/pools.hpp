// The instance as the relaxations see it: machines that are interchangeable form a pool, and each
// pool pays into one account. An instance without heights has capacity 1 and heights of 1.
#pragma once

#include <vector>

#include "model/schedule.hpp"

namespace slotwise::throughput {

/// A copy, so that a pass through time reads memory in order.
struct PoolWindow : Window {
  /// Into `Instance::windows`.
  int index = 0;
  Height need = 0;
};

struct Pool {
  int machines = 1;
  int account = 0;
  /// Those that can run here, in order of release.
  std::vector<PoolWindow> windows;
};

class Pools {
 public:
  /// Where a list of windows for each machine would be too large, all machines form one pool and
  /// their budgets one account. That is a relaxation too.
  explicit Pools(const Instance& whole);

  int pool_of(int machine) const { return all.size() > 1 ? machine : 0; }
  /// How much of a machine the window's job takes up.
  Height need(const Window& window) const {
    if (window.length == 0) return 0;
    return instance.shape.heights ? instance.jobs[window.job].height : 1;
  }
  /// Of all the pool's machines together.
  double room(int pool) const { return real(capacity) * all[pool].machines; }

  const Instance& instance;
  Height capacity;
  /// All the windows.
  std::vector<int> by_release;
  std::vector<Pool> all;
  /// By account. An instance without a budget has one account, of 0, whose price stays 0.
  std::vector<double> budgets;
};

}  // namespace slotwise::throughput
