// Throughput with a price on cost in place of the budget, solved by local ratio: the subroutine
// that Naor, Shachnai and Tamir hand to their search for λ in §3.2.
#pragma once

#include "algorithm/lagrangian.hpp"
#include "papers/throughput/value_stack.hpp"

namespace slotwise::throughput {

class PricedThroughput {
 public:
  /// Where windows are long it thins them, and local ratio's 2 becomes 2 + `epsilon`.
  PricedThroughput(const Instance& instance, double epsilon, Stop& stop);

  /// The choice within this scope and budget. It refers to this object.
  lagrangian::Problem problem(StackScope scope, Cost budget, lagrangian::Lines lines);
  /// That of local ratio on the priced weights.
  double ratio() const { return 2 + thinning_; }

 private:
  lagrangian::Priced solve(StackScope scope, double lambda);
  /// The window at its first start that the scope leaves free, if it has one.
  std::optional<Run> first_run(const StackScope& scope, int index) const;

  const Instance& instance_;
  /// A copy whose weights are overwritten with w − λc.
  Instance priced_;
  Weight total_;
  double thinning_ = 0;
  Stop& stop_;
};

}  // namespace slotwise::throughput
