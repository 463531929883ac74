// The certificate behind every Lagrangian bound here.
//
// Let P(t), which never falls, be the price of one unit of a pool's room from time 0 to t, and let
// μ ≥ 0 be the price of a unit of cost. A run of height h and cost c during [s, e) is charged
// h (P(e) − P(s)) + μ c. Let λ_j be the most that job j can gain over its charge, and at least 0.
// No schedule is charged for more than all the room and all the budget, so none is worth more than
//
//     Σ_jobs λ_j + Σ_pools room × P(horizon) + Σ_accounts μ × budget.
//
// That holds for any P and μ. The relaxations only propose them; `settle` alone finds the bound.
#pragma once

#include <vector>

#include "algorithm/effort.hpp"
#include "search/special/throughput/pools.hpp"
#include "search/tariff.hpp"

namespace slotwise::throughput {

using Tariff = search::Tariff<double>;

struct Prices {
  /// All 0, and not settled.
  explicit Prices(const Pools& pools);

  /// Works out the rest from `time` and `cost`. False, leaving it unusable, if `effort` is given
  /// and the search is over.
  bool settle(const Pools& pools, Effort* effort);

  /// The whole bound that follows from `total`, or from a sum that was derived from it run by run.
  Value round(double sum) const;
  Value bound() const { return round(total); }

  /// By pool.
  std::vector<Tariff> time;
  /// μ, by account.
  std::vector<double> cost;

  /// λ, by job.
  std::vector<double> job;
  /// The least charge for each of a pool's windows, and the start that has it.
  std::vector<std::vector<double>> charge;
  std::vector<std::vector<Time>> start;
  double total = 0;
  /// More than the rounding error of `total`, and of any sum over the runs of a schedule.
  double error = 0;
};

}  // namespace slotwise::throughput
