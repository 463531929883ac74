// A lower bound from prices on time: the dual of the time-indexed LP.
//
// Give each cell a price, spread evenly over its width. One machine can earn at most the sum of the
// prices, and each job pays at least the price of its cheapest interval. So the machines number at
// least the jobs' total over that sum, whatever the prices; the volume algorithm looks for good
// ones. A job's price is linear in its start until one of its ends meets a point of the cells, so
// only those starts need trying. All sums are whole numbers, rounded in the safe direction.
#pragma once

#include <optional>
#include <vector>

#include "algorithm/effort.hpp"
#include "algorithm/multipliers.hpp"
#include "papers/machines/prices/cells.hpp"

namespace slotwise::machines {

class TimePrices {
 public:
  /// `windows` is ordered by job, and has no length of 0. About `size` intervals are tried a step.
  TimePrices(const Instance& instance, const std::vector<int>& windows, std::int64_t size);

  /// Goes on until the bound reaches `enough`, or can rise no more. Returns the best so far.
  Value raise(Value enough, Effort& effort);
  /// One step of that.
  Value step(Value enough);
  bool settled() const { return multipliers_.settled(); }

 private:
  /// An instant: a cell, and how far into it, in parts of `whole_`.
  struct Mark {
    int cell = 0;
    int part = 0;
  };
  struct Interval {
    Mark start;
    Mark end;
  };
  static constexpr int whole_ = 1 << 12;

  void add_intervals(const Window& window);
  double evaluate();

  search::TimeGrid cells_;
  std::vector<Interval> intervals_;
  /// Where each job's intervals end.
  std::vector<int> job_ends_;
  /// A cell's price is its multiplier times this, so that wide and narrow cells move alike.
  std::vector<double> scales_;
  search::Multipliers multipliers_;
  std::vector<double> slope_;
  Value bound_ = 0;
};

}  // namespace slotwise::machines
