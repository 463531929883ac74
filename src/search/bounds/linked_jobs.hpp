// Each job's best run at given prices, where jobs have predecessors or may be interrupted.
//
// Each job keeps one predecessor, its parent, so the jobs form a forest, and dynamic programming
// over the cells gives the least total cost. The other links have prices: with M(t) a link's price
// of the cells before t, which never falls, the link from i to j costs M(end of i) − M(start of j).
// That is at most 0 in a real schedule.
//
// Here a cost is a charge less a gain. For a job that is interrupted, the start is taken to be one
// length before its end.
#pragma once

#include <functional>
#include <span>
#include <vector>

#include "search/bounds/prices.hpp"

namespace slotwise::bounds {

/// The links that the relaxation keeps: those from the predecessors that end last.
struct Links {
  /// `order` has every job after its predecessors, and `ends` are those of a good schedule.
  Links(const Instance& instance, std::vector<int> order, const std::vector<Time>& ends);

  std::vector<int> order;
  /// By job, or -1.
  std::vector<int> parent;
  /// From and to.
  std::vector<std::pair<int, int>> priced;
};

class LinkedJobs {
 public:
  /// Hears of a pool's time that a job takes.
  using Take = std::function<void(int pool, Period ticks)>;

  /// All pools have this grid.
  LinkedJobs(const Pools& pools, Links links, search::TimeGrid grid);

  /// As `Prices::settle`, with a row of `link_prices` for each priced link, by cell and for a tick.
  /// A job's λ is that of its whole tree if it has no parent, and otherwise 0.
  bool settle(Prices& prices, std::span<const double> link_prices, Effort& effort);
  /// Then, if the demand is finite, sets the choices. `excess` is laid out like the link prices: 1
  /// where the later job has started and the earlier has not ended, and -1 where it is the reverse.
  void choose(Prices& prices, std::span<double> excess, const Take& take) const;

  const Links& links() const { return links_; }
  /// The least cost of a job and all below it in the forest, if it starts at `time` or later.
  double subtree_cost(int job, Time time) const { return subtree_[at(job, cell_of(time))]; }
  double link_price(int link, Time time) const { return link_sums_[at(link, cell_of(time))]; }
  const std::vector<int>& leaving(int job) const { return leaving_[job]; }

  /// By job, or empty: a job that is interrupted ends no sooner.
  std::vector<Time> earliest_ends;

 private:
  int at(int row, int cell) const { return row * grid_.cells() + cell; }
  int cell_of(Time time) const { return grid_.cell(std::max(time, grid_.begin(0))); }
  template <class Visit>
  void for_each_run(const PoolWindow& window, const PriceCurve& curve, Time from,
                    Visit visit) const;
  Work cost_subtree(const Prices& prices, int job);

  const Pools& pools_;
  Links links_;
  search::TimeGrid grid_;
  /// By job: its windows, its children, and the priced links that leave and enter it.
  std::vector<std::vector<Choice>> windows_;
  std::vector<std::vector<int>> children_;
  std::vector<std::vector<int>> leaving_;
  std::vector<std::vector<int>> entering_;
  /// By job or link, then by cell.
  std::vector<double> subtree_;
  std::vector<int> best_window_;
  std::vector<double> link_sums_;
  /// By job, then by cell: what it costs others if the job ends there.
  std::vector<double> knock_on_;
};

}  // namespace slotwise::bounds
