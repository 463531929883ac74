// A price for each tick of each machine. It is the same all through a cell of `step` ticks, and 0
// after the last cell. Identical machines share one row of prices. Unrelated ones have a row each,
// and one more, of the least price in each cell, for the jobs that can run anywhere.
#pragma once

#include <span>
#include <vector>

#include "search/special/completion/shop.hpp"

namespace slotwise::completion::anytime {

class PriceGrid {
 public:
  /// `step` is a power of 2.
  PriceGrid(const Shop& shop, Time step, int cells);

  Time step() const { return step_; }
  int cells() const { return cells_; }
  /// Those with prices of their own.
  int rows() const { return rows_; }
  int row_of(int machine) const {
    return rows_ == 1 ? 0 : machine == any_machine ? rows_ : machine;
  }
  /// All time after the last cell counts as one more.
  int cell_of(Time time) const { return static_cast<int>(std::min<Time>(time >> shift_, cells_)); }

  /// Row by row.
  void set(std::span<const double> prices);
  /// The price of the ticks before `time`.
  double paid(int row, Time time) const;
  /// The price of all the ticks from `time` on.
  double remaining(int row, Time time) const { return sums_[at(row, cells_)] - paid(row, time); }
  /// Of all the ticks of all the machines.
  double total() const;

  /// A job's slot is the time one length before its end: its start, unless it is preempted. For
  /// each cell that meets [earliest, latest], gives the least that the job can cost with a slot in
  /// both: its weighted end, and the price of its ticks.
  void job_costs(const Window& window, Time earliest, Time latest, double* costs) const;
  /// Adds the ticks that the job then takes to `use`, which is laid out like the prices. Returns
  /// its end.
  Time add_use(const Window& window, Time earliest, Time latest, int cell,
               std::span<double> use) const;

 private:
  class Cheapest;

  int at(int row, int cell) const { return row * (2 * cells_ + 1) + cell; }
  /// The best start in a cell for a job that runs whole, and its cost.
  std::pair<double, Time> best_start(const Window& window, Time from, Time to) const;
  void whole_job_costs(const Window& window, int first, int last, double* costs) const;

  bool preemptive_;
  Time step_;
  int shift_;
  int cells_;
  int rows_;
  int machines_per_row_;
  /// Each row goes on for as long again, priced 0, so that a job's end needs no test.
  std::vector<double> prices_;
  /// The price of the ticks before each cell.
  std::vector<double> sums_;
  /// By cell.
  std::vector<int> cheapest_row_;
};

}  // namespace slotwise::completion::anytime
