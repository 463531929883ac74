#include "support/completion_optimum.hpp"

#include <algorithm>
#include <map>
#include <vector>

namespace slotwise::testing {
namespace {

/// Tries every way to add jobs in the order of their starts, each as early as it can go.
class WholeJobs {
 public:
  explicit WholeJobs(const Instance& instance)
      : instance_(instance), free_(instance.machines), ends_(instance.jobs.size(), -1) {}

  Value optimum() {
    extend(count(ends_), 0, 0);
    return best_;
  }

 private:
  Value least_to_come(Time now) const {
    Value sum = 0;
    for (int job = 0; job < count(ends_); ++job) {
      if (ends_[job] >= 0) continue;
      Value least = INT64_MAX;
      for (const Window& way : instance_.windows_of(job))
        least = std::min(least, way.weight * (std::max(now, way.release) + way.length));
      sum += least;
    }
    return sum;
  }

  bool has_earlier_twin(int machine) const {
    return instance_.shape.machines != Machines::unrelated &&
           std::count(free_.begin(), free_.begin() + machine, free_[machine]) > 0;
  }

  void extend(int left, Time now, Value value) {
    if (value + least_to_come(now) >= best_) return;
    if (left == 0) best_ = value;
    for (const Window& way : instance_.windows) {
      Time ready = way.release;
      bool blocked = ends_[way.job] >= 0;
      for (const int earlier : instance_.jobs[way.job].after) {
        blocked |= ends_[earlier] < 0;
        ready = std::max(ready, ends_[earlier]);
      }
      for (int machine = 0; machine < instance_.machines && !blocked; ++machine) {
        const Time was_free = free_[machine];
        const Time start = way.length == 0 ? ready : std::max(ready, was_free);
        if (!way.runs_on(machine) || start < now || has_earlier_twin(machine)) continue;
        ends_[way.job] = start + way.length;
        if (way.length > 0) free_[machine] = ends_[way.job];
        extend(left - 1, start, value + way.weight * ends_[way.job]);
        free_[machine] = was_free;
        ends_[way.job] = -1;
        if (way.length == 0) break;
      }
    }
  }

  const Instance& instance_;
  std::vector<Time> free_;
  std::vector<Time> ends_;
  Value best_ = INT64_MAX;
};

/// With a window chosen for each job, tries every set of jobs to run in each tick.
class TickByTick {
 public:
  TickByTick(const Instance& instance, const std::vector<Window>& ways)
      : instance_(instance), ways_(ways) {
    for (const Window& way : ways) last_release_ = std::max(last_release_, way.release);
  }

  Value optimum() {
    std::vector<Time> left;
    for (const Window& way : ways_) left.push_back(way.length);
    return still_to_pay(0, left);
  }

 private:
  static constexpr Time ended = -1;

  bool available(int job, Time now, const std::vector<Time>& left) const {
    const std::vector<int>& after = instance_.jobs[job].after;
    return left[job] != ended && ways_[job].release <= now &&
           std::all_of(after.begin(), after.end(), [&](int other) { return left[other] == ended; });
  }

  bool can_run_together(unsigned jobs) const {
    unsigned taken = 0;
    for (int job = 0; job < count(ways_); ++job) {
      if ((jobs >> job & 1U) == 0 || ways_[job].machine == any_machine) continue;
      if ((taken >> ways_[job].machine & 1U) != 0) return false;
      taken |= 1U << ways_[job].machine;
    }
    return __builtin_popcount(jobs) <= instance_.machines;
  }

  /// Work done earlier never hurts, so only full sets need be tried.
  bool is_full(unsigned jobs, unsigned candidates) const {
    for (unsigned others = candidates & ~jobs; others != 0; others &= others - 1) {
      if (can_run_together(jobs | (others & -others))) return false;
    }
    return can_run_together(jobs);
  }

  /// Every tick costs the weight of the jobs that have not ended.
  Value still_to_pay(Time now, std::vector<Time> left) {
    for (int job = 0; job < count(left); ++job) {
      if (left[job] != 0 || !available(job, now, left)) continue;
      left[job] = ended;
      job = -1;
    }
    Weight waiting = 0;
    unsigned candidates = 0;
    for (int job = 0; job < count(left); ++job) {
      if (left[job] != ended) waiting += ways_[job].weight;
      if (available(job, now, left)) candidates |= 1U << job;
    }
    if (waiting == 0) return 0;
    const auto [known, fresh] = known_.try_emplace({std::min(now, last_release_), left}, INT64_MAX);
    if (!fresh) return known->second;
    for (unsigned jobs = 0; jobs <= candidates; ++jobs) {
      if ((jobs & ~candidates) != 0 || !is_full(jobs, candidates)) continue;
      std::vector<Time> next = left;
      for (int job = 0; job < count(next); ++job) next[job] -= jobs >> job & 1U;
      known->second = std::min<Value>(known->second, waiting + still_to_pay(now + 1, next));
    }
    return known->second;
  }

  const Instance& instance_;
  const std::vector<Window>& ways_;
  Time last_release_ = 0;
  std::map<std::pair<Time, std::vector<Time>>, Value> known_;
};

Value over_all_windows(const Instance& instance, std::vector<Window>& chosen) {
  if (chosen.size() == instance.jobs.size()) return TickByTick(instance, chosen).optimum();
  Value best = INT64_MAX;
  for (const Window& way : instance.windows_of(count(chosen))) {
    chosen.push_back(way);
    best = std::min(best, over_all_windows(instance, chosen));
    chosen.pop_back();
  }
  return best;
}

}  // namespace

Value completion_optimum(const Instance& instance) {
  std::vector<Window> chosen;
  return instance.preemptive ? over_all_windows(instance, chosen) : WholeJobs(instance).optimum();
}

}  // namespace slotwise::testing
