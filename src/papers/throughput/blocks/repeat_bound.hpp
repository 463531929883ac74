// A bound on the profit of a block whose jobs run one at a time. It lets a job run any number of
// times, on a grid of cells. Each run pays its job's penalty, and each job is refunded once, which
// gives a bound for any penalties.
#pragma once

#include <vector>

#include "papers/throughput/blocks/pricing.hpp"

namespace slotwise::throughput::blocks {

class RepeatBound {
 public:
  RepeatBound(const PricingProblem& problem, std::vector<double>& penalties);

  /// Subgradient steps towards the threshold. Returns the bound at the best penalties.
  double tune(int steps, Stop& stop);

  /// The most that runs from this time on can gain, before the refunds.
  double rest(Time time) const { return rest_[cell(time)]; }

  std::int64_t work() const { return work_; }

 private:
  struct Arc {
    int first;
    int last;
    int cells;
    int job;
    double profit;
  };

  int cell(Time time) const { return static_cast<int>((time - origin_) / width_); }
  double evaluate();
  bool move(double excess);

  const PricingProblem& problem_;
  std::vector<double>& penalties_;
  Time origin_;
  Time width_ = 1;
  /// By falling last cell.
  std::vector<Arc> arcs_;
  std::vector<double> floors_;
  std::vector<double> rest_;
  /// The arc that the best path takes from each cell, or -1.
  std::vector<int> next_;
  std::int64_t work_ = 0;
};

}  // namespace slotwise::throughput::blocks
