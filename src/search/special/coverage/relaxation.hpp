// Looks for the `Prices` that give the lowest bound, by the volume algorithm.
//
// The price of time is constant on the cells of a grid. The bound is exact on any grid, so the grid
// starts coarse, however fine the ticks, and is refined as the steps stop paying.
#pragma once

#include <optional>
#include <vector>

#include "algorithm/effort.hpp"
#include "algorithm/multipliers.hpp"
#include "search/special/coverage/prices.hpp"

namespace slotwise::coverage {

class Relaxation {
 public:
  /// `cost_price` is a first guess at the time that a tick of cost buys.
  Relaxation(const Instance& instance, Incumbent& incumbent, double cost_price);

  /// Takes steps while the effort lasts, one at least, and hands the bound to the incumbent. False
  /// once more would gain nothing.
  bool improve(Effort& effort);

  /// The best so far, after a call of `improve`.
  const Prices& prices() const { return best_; }

 private:
  /// A window on one pool.
  struct Option {
    /// Its first run.
    search::Slide run;
    Cost cost = 0;
    int job = 0;
    int pool = 0;
  };

  /// An option's best run.
  struct Choice {
    Amount profit = 0;
    const Option* option = nullptr;
    search::Slide run;
  };

  void list_options();
  void lay_grid();
  void start_multipliers(const Prices& from, double blur);
  bool refine();
  void set_prices(const std::vector<double>& multipliers);
  void try_option(const Option& option, Choice& best) const;
  void count_run(const Choice& choice);
  Wide evaluate();
  int account_of(int pool) const { return instance_.shape.budget_per_machine ? pool : 0; }

  const Instance& instance_;
  Incumbent& incumbent_;
  /// By job, and the jobs by release.
  std::vector<Option> options_;
  /// For each pool, the releases and deadlines.
  std::vector<std::vector<Time>> events_;
  /// At level k ≥ 0 the time between two events has up to 2^k cells; below, a cell has 2^−k events.
  int level_ = 0;
  int steps_on_level_ = 0;
  int restarts_ = 0;
  Work work_per_step_ = 0;

  /// The multipliers are the cells of all pools, and then the budgets.
  std::optional<search::Multipliers> multipliers_;
  std::vector<int> first_multiplier_;
  /// A multiplier is a price of time or of cost times its scale, which evens out their effects.
  std::vector<double> scales_;
  double cost_scale_ = 1;
  std::vector<double> slope_;
  /// How many more of the chosen runs hold a cell than hold the one before it.
  std::vector<int> entering_;

  Prices trial_;
  Prices best_;
  std::optional<Wide> best_bound_;
};

}  // namespace slotwise::coverage
