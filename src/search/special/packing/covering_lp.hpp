// The least number of patterns, in fractions, that together hold each row's demand.
//
// A revised simplex method with a dense inverse. Unlike GLPK it counts its work, and a change of
// the demands costs only a few pivots. Nothing that is claimed rests on its accuracy.
#pragma once

#include <vector>

#include "algorithm/effort.hpp"

namespace slotwise::packing {

/// The rows of one machine's jobs, in order. A row may repeat.
using Pattern = std::vector<int>;

class CoveringLp {
 public:
  /// Begins with a pattern for each row alone.
  CoveringLp(const std::vector<int>& demands, Random& random);

  void add(Pattern pattern);
  void set_demands(const std::vector<int>& demands);
  /// Goes on from the last basis. False if the effort ends before the optimum.
  bool solve(Effort& effort);

  double value() const;
  const std::vector<double>& duals() const { return duals_; }
  /// The basis has a position for each row. A surplus has an empty pattern.
  const Pattern& pattern_at(int position) const { return columns_[basis_[position]].pattern; }
  double amount_at(int position) const { return amounts_[position]; }

 private:
  /// The first `rows_` are the surpluses, and the next `rows_` hold one job each.
  struct Column {
    Pattern pattern;
    double cost = 0;
    double reduced_cost = 0;
    /// Harris's Devex estimate of the squared length of its edge.
    double weight = 1;
  };

  double times(const double* by_row, int column) const;
  double* inverse_row(int position) { return &inverse_[std::size_t{1} * position * rows_]; }
  void reset_basis();
  void find_amounts();
  void find_reduced_costs();
  /// Each returns false if it has nothing to mend.
  bool dual_step();
  bool primal_step();
  void find_direction(int column);
  void pivot(int position, int column);
  void drop_dear_columns();

  int rows_;
  Random& random_;
  std::vector<Column> columns_;
  std::vector<double> demands_;
  std::vector<int> basis_;
  std::vector<double> inverse_;
  std::vector<double> amounts_;
  std::vector<double> duals_;
  /// The entering column in terms of the basis.
  std::vector<double> direction_;
  int pivots_ = 0;
  Work work_ = 0;
};

}  // namespace slotwise::packing
