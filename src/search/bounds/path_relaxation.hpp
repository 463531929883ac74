// The relaxation over paths, for instances without heights. Each job has a price λ in place of the
// rule that it runs once, and each budget a price μ. A run then earns its gain less λ and μ × cost,
// and each machine takes the path through time that earns most. A real schedule pays each λ at most
// once, so none gains more than
//
//     Σ_jobs λ + Σ_machines the best path + Σ_accounts μ × budget.
//
// λ may be negative for a job that must run.
#pragma once

#include <span>

#include "search/bounds/machine_paths.hpp"

namespace slotwise::bounds {

class PathRelaxation {
 public:
  /// There are paths for each pool.
  PathRelaxation(const Pools& pools, std::vector<std::unique_ptr<MachinePaths>> paths);

  /// The multipliers are λ by job, and then μ by account. Lower ones than `floors` gain nothing.
  /// The balance is a proof if the paths have all the pools' windows.
  Balance solve(std::span<const double> multipliers);
  /// After a solve, if all the paths can tell what lies ahead.
  std::optional<RestBound> rest_bound(std::span<const double> multipliers,
                                      const Balance& balance) const;

  const Pools& pools;
  std::vector<std::unique_ptr<MachinePaths>> paths;
  std::vector<double> floors;
  /// Of a solve.
  Work work = 0;
  /// By multiplier: how often the paths take the job, or what they spend.
  std::vector<double> uses;
  /// By job: what it earns by a loose run, beside the paths.
  std::vector<double> loose_profits;
  /// The windows that the paths take, and how many machines take each.
  std::vector<std::pair<int, int>> taken;

 private:
  /// The most that all the jobs can gain.
  double most_gain_ = 0;
};

}  // namespace slotwise::bounds
