#include "support/throughput_optimum.hpp"

#include <algorithm>

namespace slotwise::testing {
namespace {

class Enumeration {
 public:
  explicit Enumeration(const Instance& instance)
      : instance_(instance),
        load_(instance.machines, std::vector<Height>(instance.horizon)),
        unspent_(instance.budgets),
        still_possible_(instance.jobs.size() + 1) {
    for (int job = count(instance.jobs) - 1; job >= 0; --job) {
      still_possible_[job] = still_possible_[job + 1];
      for (const Window& window : instance.windows_of(job)) {
        still_possible_[job] =
            std::max<Value>(still_possible_[job], still_possible_[job + 1] + window.weight);
      }
    }
    decide(0, 0);
  }

  Value best() const { return best_; }

 private:
  void decide(int job, Value value) {
    best_ = std::max(best_, value);
    if (value + still_possible_[job] <= best_) return;
    for (const Window& window : instance_.windows_of(job)) {
      for (int machine = 0; machine < instance_.machines; ++machine) {
        if (window.runs_on(machine)) try_starts(window, machine, value);
      }
    }
    decide(job + 1, value);
  }

  void try_starts(const Window& window, int machine, Value value) {
    Cost unlimited = window.cost;
    Cost& unspent = unspent_.empty() ? unlimited : unspent_[unspent_.size() > 1 ? machine : 0];
    if (window.cost > unspent) return;
    unspent -= window.cost;
    const Height height = instance_.jobs[window.job].height;
    Height* const load = load_[machine].data();
    for (Time start = window.release; start <= window.latest_start(); ++start) {
      bool fits = true;
      for (Time t = start; t < start + window.length; ++t)
        fits &= (load[t.get()] += height) <= instance_.capacity;
      if (fits) decide(window.job + 1, value + window.weight);
      for (Time t = start; t < start + window.length; ++t) load[t.get()] -= height;
    }
    unspent += window.cost;
  }

  const Instance& instance_;
  std::vector<std::vector<Height>> load_;
  std::vector<Cost> unspent_;
  /// The weight of the jobs from each one on.
  std::vector<Value> still_possible_;
  Value best_ = 0;
};

}  // namespace

Value throughput_optimum(const Instance& instance) { return Enumeration(instance).best(); }

}  // namespace slotwise::testing
