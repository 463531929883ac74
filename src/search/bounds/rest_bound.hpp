// A bound on what is left of a partial schedule, for a branch and bound that extends each machine's
// sequence. It is for goals that are sums, without heights or preemption. The jobs that are still
// open lose at least
//
//     round( Σ_open jobs job_price + Σ_machines to_go − Σ_budgets budget_price × what is left ).
//
// A machine that takes no more jobs adds nothing. Jobs of length 0 are in no sequence.
#pragma once

#include <optional>
#include <vector>

#include "search/bounds/linked_jobs.hpp"

namespace slotwise::bounds {

class RestBound {
 public:
  /// By pool: the most that a machine can gain if it is empty, and curves whose rise from a time on
  /// is the most that it can gain from then. There is one curve, or one for each kind of last job.
  struct Ahead {
    double empty = 0;
    std::vector<PriceCurve> after;
  };

  /// `job` is λ and `cost` is μ.
  RestBound(const Pools& pools, const Balance& balance, const std::vector<double>& job,
            const std::vector<double>& cost, std::vector<Ahead> ahead);
  RestBound(const Pools& pools, const Prices& prices);
  /// The links must have settled the prices.
  RestBound(const Pools& pools, const Prices& prices, const LinkedJobs& links);

  /// Null, or what to add for precedence: the `subtree_cost` of each open job whose parent is not
  /// open, and the `link_price` of each priced link from a placed job to an open one. Both are
  /// taken at a time that the open job's lead cannot precede.
  const LinkedJobs* linked() const { return linked_ ? &*linked_ : nullptr; }

  double job_price(int job) const { return job_prices_[job]; }
  /// After the job `last`, which ends at `end`. `last` is negative for an empty machine.
  double to_go(int machine, int last, Time end) const {
    const Ahead& ahead = ahead_[pool_of_[machine]];
    if (last < 0) return -ahead.empty;
    const PriceCurve& curve = ahead.after[ahead.after.size() > 1 ? instance_.jobs[last].kind : 0];
    return curve.at(std::max(end, curve.grid.begin(0))) - curve.total();
  }
  /// By index into `Instance::budgets`.
  double budget_price(int budget) const { return cost_[cost_.size() > 1 ? budget : 0]; }
  /// The whole bound that follows from such a sum, also one that was kept up to date step by step
  /// along one schedule.
  Value round(double sum) const;

  /// The sum for the empty schedule.
  double root() const { return root_; }

 private:
  const Instance& instance_;
  std::vector<double> job_prices_;
  std::vector<double> cost_;
  std::vector<int> pool_of_;
  std::vector<Ahead> ahead_;
  std::optional<LinkedJobs> linked_;
  double root_;
  double error_;
};

}  // namespace slotwise::bounds
