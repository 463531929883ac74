// A bound for every class, from selling machine time in place of rationing it.
//
// Each job pays its weighted end and the price of the ticks that it takes, and jobs may overlap.
// A real schedule pays for no tick twice, so the least total, less the price of all the ticks there
// are, is a bound. Costs are exact in ticks however coarse the cells of the prices are.
//
// Each job keeps one predecessor, its parent, so the jobs form a forest and dynamic programming
// over the cells gives the least total. Some of the other links carry tolls: with M(t) the tolls of
// the cells before t, which never falls, the link from i to j adds M(end of i) − M(slot of j), and
// that is at most 0 in a real schedule. The rest count only through the releases.
#pragma once

#include <span>
#include <vector>

#include "algorithm/effort.hpp"
#include "algorithm/multipliers.hpp"
#include "search/special/completion/bounds/price_grid.hpp"

namespace slotwise::completion::anytime {

/// What part of the schedules to relax.
struct Scope {
  explicit Scope(const Shop& shop);

  /// The shop's. A job must end by the deadline; it cannot use a window that this leaves no room
  /// in.
  std::vector<Window> windows;
  /// By job.
  std::vector<Time> earliest_end;
};

/// The links that the relaxation keeps: those that hold their jobs back most in a good schedule.
struct Links {
  Links(const Shop& shop, const std::vector<Run>& spans);

  /// By job, or -1.
  std::vector<int> parent;
  /// From and to.
  std::vector<std::pair<int, int>> tolled;
};

class PriceRelaxation {
 public:
  PriceRelaxation(const Shop& shop, Links links, Time step, int cells);

  /// The multipliers: rows of prices, then a row of tolls for each tolled link. None is negative.
  int rows() const { return grid_.rows() + count(links_.tolled); }
  int size() const { return rows() * grid_.cells(); }

  /// The bound, less its rounding error, and its slope. It is infinite if the scope holds no
  /// schedule, and 0, with nothing else of use, if the search ends first.
  double solve(const Scope& scope, std::span<const double> multipliers, std::span<double> slope,
               Effort& effort);
  /// Hands a solve's result to the ascent, in units of a cell. Returns what `update` does.
  double climb(search::Multipliers& ascent, double bound, std::span<double> slope,
               double target) const;

  // These describe the last `solve`.
  const PriceGrid& grid() const { return grid_; }
  const Links& links() const { return links_; }
  /// By job: its window and its end.
  const std::vector<Run>& choices() const { return choices_; }
  /// The least cost of a job and all below it in the forest, if it starts at `time` or later.
  double subtree_cost(int job, Time time) const { return subtree_[at(job, grid_.cell_of(time))]; }
  double toll(int link, Time time) const { return tolls_[at(link, grid_.cell_of(time))]; }
  double rounding_error() const { return error_; }

 private:
  int at(int row, int cell) const { return row * (grid_.cells() + 1) + cell; }
  void cost_subtree(const Scope& scope, int job);
  void choose(const Scope& scope, std::span<double> slope);

  const Shop& shop_;
  Links links_;
  PriceGrid grid_;
  /// By job: its children, and the tolled links that leave and enter it.
  std::vector<std::vector<int>> children_;
  std::vector<std::vector<int>> leaving_;
  std::vector<std::vector<int>> entering_;
  /// By job or link, then by cell.
  std::vector<double> subtree_;
  std::vector<double> tolls_;
  /// By cell, for the job in hand: its own cost, and what its end costs others.
  std::vector<double> own_;
  std::vector<double> knock_on_;
  /// Laid out like `subtree_`.
  std::vector<int> best_window_;
  std::vector<Run> choices_;
  double error_ = 0;
};

}  // namespace slotwise::completion::anytime
