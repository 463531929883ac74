// The instance as the relaxations see it. Machines that are interchangeable form a pool, and each
// pool pays into one account. An instance without heights has capacity 1 and heights of 1.
//
// Closed time, pauses, changeovers and due dates all end here: each window is cut into plain ones,
// in which a run has one length and a gain that is linear in its start. A gain is a loss negated.
#pragma once

#include <span>
#include <vector>

#include "model/schedule.hpp"

namespace slotwise::bounds {

/// Its release and length include the job's lead and its pauses.
struct PoolWindow : Window {
  /// Into `Instance::windows`.
  int index = 0;
  Height need = 0;
  /// Of its first run, and by how much that falls with each tick of delay.
  double gain = 0;
  double fall = 0;

  double gain_at(Time start) const { return gain - fall * real(start - release); }
};

struct Pool {
  int machines = 1;
  int account = 0;
  /// One of its machines, or `any_machine` if their calendars differ and are left out of account.
  int machine = 0;
  /// Those that can run here, in order of release.
  std::vector<PoolWindow> windows;
};

/// Which schedules to relax, and how.
struct Scope {
  /// The instance's, perhaps narrowed. One that has no room is dropped.
  std::span<const Window> windows;
  /// Where losses vary with time: the periods, in order, in which machines are likely to be busy.
  /// Time after the last is free.
  std::vector<Period> busy;
  /// Otherwise changeovers are left to the relaxation.
  bool leads = true;
  /// By job, or empty: a run that starts later pays for no time, and is not cut at each shift.
  std::vector<Time> free_from;
};

class Pools {
 public:
  /// Where a list of windows for each machine would be too large, all machines form one pool and
  /// their budgets one account. That is a relaxation too.
  Pools(const Instance& whole, const Scope& scope);
  explicit Pools(const Instance& whole) : Pools(whole, {whole.windows}) {}

  /// About how many windows they would hold.
  static std::int64_t size_for(const Instance& instance, const Scope& scope);

  int pool_of(int machine) const { return pool_of_.empty() ? 0 : pool_of_[machine]; }
  /// How much of a machine the window's job takes up.
  Height need(const Window& window) const {
    if (window.length == 0) return 0;
    return instance.shape.heights ? instance.jobs[window.job].height : 1;
  }
  /// Of all the pool's machines together.
  double room(int pool) const { return real(capacity) * all[pool].machines; }
  /// In order.
  std::span<const Period> closed(int pool) const;
  bool losses_vary() const { return !busy.empty(); }

  const Instance& instance;
  Height capacity;
  /// Jobs may be interrupted, and that is not known to be of no use.
  bool preemptive;
  std::vector<Pool> all;
  /// By account. An instance without a budget has one account, of 0, whose price stays 0.
  std::vector<double> budgets;
  std::vector<Period> busy;
  /// No run starts before the first, and time from the second on is free.
  Time origin = 0;
  Time reach = 0;
  /// Where losses vary, gains count from each job's least loss, so that they stay small.
  std::vector<Value> least_loss;
  Value base = 0;
  /// Of all the pools.
  std::int64_t windows = 0;

 private:
  class Cutter;

  void form_pools();
  void find_least_losses(const Scope& scope);

  std::vector<int> pool_of_;
};

/// Leads move a start, which the links between jobs need as it is.
inline bool takes_leads(const Instance& instance) { return !instance.shape.precedence; }

/// With a common release, nothing is gained on one machine, where the jobs can run whole in the
/// order of their ends; nor, without precedence, on machines that each have jobs of their own, nor
/// on identical ones (McNaughton's theorem).
bool preemption_can_help(const Instance& instance);

}  // namespace slotwise::bounds
