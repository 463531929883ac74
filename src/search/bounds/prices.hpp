// The certificate behind the Lagrangian bounds.
//
// Let P(t), which never falls, be the price of one unit of a pool's room up to time t, and let
// μ ≥ 0 be the price of a unit of cost. A run of height h and cost c during [s, e) is charged
// h (P(e) − P(s)) + μ c. Let λ_j be the most that job j can gain over its charge, and at least 0 if
// it may be left out. No schedule is charged for more than all the room and all the budget, so none
// gains more than
//
//     Σ_jobs λ_j + Σ_pools room × P(∞) + Σ_accounts μ × budget.
//
// That holds for any P and μ, and `settle` works it out over every start of every window.
#pragma once

#include <vector>

#include "algorithm/effort.hpp"
#include "search/bounds/pools.hpp"
#include "search/bounds/price_curve.hpp"

namespace slotwise::bounds {

using PriceCurve = search::PriceCurve<double>;

/// The two sides of a relaxation: no schedule gains more than `supply` − `demand` + `error`.
struct Balance {
  /// −Σ λ. It is infinite if a job that must run has no room.
  double demand = 0;
  /// The price of the machines and the budgets.
  double supply = 0;
  /// More than the rounding error of either, and of any sum over the runs of a schedule.
  double error = 0;

  double total() const { return supply - demand; }
};

/// A job's best run.
struct Choice {
  /// -1 if the job is left out.
  int pool = -1;
  /// Into the pool's windows.
  int rank = 0;
  Time start = 0;
};

struct Prices : Balance {
  /// All 0, and not settled.
  explicit Prices(const Pools& pools);

  /// Works out the rest from `time` and `cost`. False, leaving it unusable, if `effort` is given
  /// and the search is over.
  bool settle(const Pools& pools, Effort* effort);
  /// The last part of that: the balance, once `job` is set.
  void add_up(const Pools& pools);
  /// The whole bound on the gain that follows from a sum that was derived from `total` run by run.
  Value round(double sum) const;

  /// P, by pool.
  std::vector<PriceCurve> time;
  /// μ, by account.
  std::vector<double> cost;

  /// λ, by job, and the run that has it.
  std::vector<double> job;
  std::vector<Choice> choices;
  /// For each of a pool's windows, the least charge, plus what the delay loses. Where losses vary,
  /// it may be too high for a window that is not its job's best.
  std::vector<std::vector<double>> charge;
};

/// Rounded down, and kept clear of overflow.
Value whole_gain(double gain);

}  // namespace slotwise::bounds
