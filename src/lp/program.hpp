// A linear program, solved by GLPK's simplex method. Each solve starts from the last basis, so
// adding cuts or columns is cheap. Rows and columns count from 0.
#pragma once

#include <limits>
#include <stdexcept>
#include <vector>

#include "support/stop.hpp"

struct glp_prob;

namespace slotwise::lp {

inline constexpr double infinity = std::numeric_limits<double>::infinity();

/// GLPK failed: by a fault of its own, for want of memory, or on numbers too far apart. Programs
/// that exist at that moment may be unusable; new ones work.
class Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

struct Range {
  double lower = -infinity;
  double upper = infinity;
};

constexpr Range at_most(double upper) { return {-infinity, upper}; }
constexpr Range at_least(double lower) { return {lower, infinity}; }
constexpr Range exactly(double value) { return {value, value}; }

/// An entry of a row (`index` is then a column) or of a column. No index may repeat.
struct Term {
  int index = 0;
  double coefficient = 1;
};

enum class Sense { maximise, minimise };
/// Primal suits a program that has gained columns; dual, one that has gained rows.
enum class Method { primal, dual };
enum class Status { optimal, infeasible, unbounded, stopped };

class Program {
 public:
  explicit Program(Sense sense);
  ~Program();
  Program(const Program&) = delete;
  Program& operator=(const Program&) = delete;

  int add_row(Range range, const std::vector<Term>& columns = {});
  int add_column(double objective, Range range, const std::vector<Term>& rows = {});
  /// Later ones move down. The basis survives if the rows are basic and the columns are not.
  void remove_rows(const std::vector<int>& rows);
  void remove_columns(const std::vector<int>& columns);
  int row_count() const;
  int column_count() const;

  /// Puts a column into the basis in place of a row, to start from a known solution.
  void exchange(int row, int column);
  bool row_is_basic(int row) const;
  bool column_is_basic(int column) const;
  /// For coefficients that differ by orders of magnitude. Call it once they are in.
  void scale();

  /// Throws an `Error` where GLPK fails, even from a fresh basis.
  Status solve(Stop& stop, Method method = Method::primal);
  /// For a program that is known to have an optimum, so that any other answer is an `Error` too.
  /// False after a stop.
  bool solve_to_optimum(Stop& stop, Method method);

  double objective_value() const;
  double value(int column) const;
  /// How fast the objective grows with the row's limit.
  double dual(int row) const;

  /// A limit on the optimum that holds whatever GLPK's tolerances, and after a stop too: weak
  /// duality at the current duals, plus the rounding error of that sum. It assumes that some
  /// optimal solution has no unbounded column above `largest` in size.
  double proven_bound(double largest) const;

 private:
  /// Throws if an error has destroyed the problem.
  glp_prob* problem() const;
  int run_simplex(Stop& stop, Method method);

  glp_prob* problem_ = nullptr;
  int generation_ = 0;
};

}  // namespace slotwise::lp
