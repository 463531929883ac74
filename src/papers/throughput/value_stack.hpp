// The two passes of the local-ratio algorithm, which `local_ratio.hpp` explains. They take no
// notice of a budget.
#pragma once

#include <optional>
#include <vector>

#include "model/trace.hpp"
#include "papers/throughput/interval_stack.hpp"
#include "support/stop.hpp"

namespace slotwise::throughput {

/// The part of an instance that is stacked.
struct StackScope {
  std::vector<int> windows;
  /// The one machine to fill, which the windows must all suit; or else all machines.
  int machine = any_machine;
  /// Nothing may overlap this.
  std::optional<Run> taken;
};

class ValueStack {
 public:
  /// The lines of the pseudocode of `local-ratio`.
  enum Line { each_interval, find_value, push, state_bound, pop, keep };

  /// An `epsilon` of 0 thins nothing.
  ValueStack(const Instance& instance, double epsilon, Trace& trace);

  void fill(const StackScope& scope, Stop& stop);
  /// V, the sum of the stacked values.
  Weight total() const { return total_; }
  const std::vector<Run>& stacked() const { return stacked_; }
  Schedule unstack() const;

 private:
  /// An interval of a job on this machine, and what the job had paid before it.
  struct Payment {
    Time end;
    Weight before;
  };

  void scan(int machine, const std::vector<int>& windows, const std::optional<Run>& taken,
            Stop& stop);
  /// Only a value above this is stacked.
  Weight floor(const Window& window) const;
  Weight value(const Window& window, Time start, const IntervalStack& overlaps) const;
  void stack(const Run& run, IntervalStack& overlaps);
  void trace_value(const Run& run, const IntervalStack& overlaps);

  const Instance& instance_;
  double delta_;
  Trace& trace_;
  /// For each job, the values of its stacked intervals.
  std::vector<Weight> paid_;
  /// Once a job has paid this much, none of its windows is worth stacking.
  std::vector<Weight> full_price_;
  std::vector<bool> paid_in_full_;
  std::vector<std::vector<Payment>> own_;
  std::vector<Run> stacked_;
  Weight total_ = 0;
};

}  // namespace slotwise::throughput
