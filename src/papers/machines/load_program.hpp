// LP1 and LP3 of Chuzhoy, Guha, Khanna and Naor, §2. With x(I, j) the share of job j in interval I:
//
//   minimise z    Σ_I x(I, j) = 1                      for each job j
//                 Σ x(I, j) over I ∋ t ≤ z             for each instant t
//                 Σ x(I, j) over I ⊇ T′ ≤ z − m(T′)    for each need T′ (LP3 only)
//
// The last sum leaves out jobs whose window is inside T′, which m(T′) has counted. Rows are added
// as they are violated, and intervals as their price makes them worth having, so the size does not
// depend on the ticks. For any prices y ≥ 0 on the rows, (Σ_j j's cheapest interval + Σ y·m) / Σ y
// is at most z: that is the bound, computed in whole numbers.
#pragma once

#include <set>
#include <vector>

#include "algorithm/fractions.hpp"
#include "lp/program.hpp"
#include "papers/machines/grid.hpp"

namespace slotwise::machines {

/// The jobs whose windows lie in [start, end) need at least this many machines.
struct Need {
  Time start = 0;
  Time end = 0;
  int machines = 0;
  /// As (6) is printed, its row also counts a job whose window is just this stretch.
  bool counts_own = false;

  bool holds(const Window& window) const {
    return start <= window.release && window.deadline <= end;
  }
};

class LoadProgram {
 public:
  enum class Goal { ceiling, z };
  /// Smaller shares and loads count as none.
  static constexpr double tolerance = 1e-6;

  /// `windows` is increasing, and has no length of 0. Intervals count as grown to the grid.
  LoadProgram(const Instance& instance, std::vector<int> windows, std::vector<Need> needs = {},
              Grid grid = {});

  /// Intervals to start with, such as the solution of a program with much the same jobs.
  void suggest(std::vector<Fraction> hints) { hints_ = std::move(hints); }

  /// Solves once more, and adds rows and intervals. False if it was optimal already, or stopped.
  bool improve(Stop& stop);
  /// Improves until ⌈z⌉ is known. Towards z itself it goes on for a number of rounds that is
  /// enough for a small program. The last step to ⌈z⌉ can take a round for each tick of a window,
  /// so LP1 makes do in the end with a load that is within 1/8 of its bound.
  void solve(Stop& stop, Goal goal = Goal::z);

  /// The best fractional schedule so far, by job, and its z.
  const std::vector<Fraction>& solution() const { return solution_; }
  double load() const { return load_; }
  bool fits_on(Value machines) const { return load_ <= real(machines) + tolerance; }
  /// Proven to be at most ⌈z⌉, by these prices or by a bound that LP1 implies.
  Value bound() const { return bound_; }

 private:
  /// It counts the intervals that start by `last_start` and end no sooner than `first_end`. An
  /// instant is a need of no machines.
  struct Row {
    Need need;
    Time last_start = 0;
    Time first_end = 0;
    double load = 0;
  };
  struct PricedRow {
    Row row;
    std::int64_t price = 0;
  };

  Row row_for(const Need& need) const;
  bool counts(const Row& row, const Run& run) const;
  /// Keeps the solution if it is the best. Returns the rows that may be its fullest.
  std::vector<Row> measure(std::vector<Fraction> shares);
  void build();
  void charge(const std::vector<lp::Term>& terms);
  bool add_rows(const std::vector<Row>& rows, double z);
  bool add_interval(int job, const Run& run);
  std::pair<std::int64_t, Run> cheapest_run(int window, const std::vector<PricedRow>& rows) const;
  std::vector<std::pair<int, Run>> price_intervals();

  const Instance& instance_;
  std::vector<int> windows_;
  std::vector<int> offsets_;
  std::vector<Need> needs_;
  Grid grid_;

  /// Column 0 is z, and the jobs' rows come first.
  lp::Program program_{lp::Sense::minimise};
  lp::Method method_ = lp::Method::primal;
  std::vector<Row> rows_;
  std::vector<Run> intervals_;
  std::vector<Fraction> hints_;
  int entries_ = 0;
  /// As (window, start) and as (start, end, machines).
  std::set<std::pair<int, Time>> known_intervals_;
  std::set<std::tuple<Time, Time, int>> known_rows_;

  std::vector<Fraction> solution_;
  double load_ = lp::infinity;
  double least_load_ = 0;
  Value bound_ = 0;
  bool optimal_ = false;
};

}  // namespace slotwise::machines
