// Lagrange multipliers by Barahona and Anbil's volume algorithm.
//
// A relaxation gives a bound for any multipliers, and a slope that says how the bound changes with
// each. Plain subgradient steps zigzag; these go from the best multipliers so far along an average
// of the recent slopes. The same average of the relaxed solutions tends to the LP's solution.
// A multiplier whose slope swings widely, as a short job's does in a long window, moves less.
#pragma once

#include <span>
#include <vector>

namespace slotwise::search {

class Multipliers {
 public:
  /// Which way the bound should go.
  enum class Goal { lower, raise };
  /// Multipliers of inequalities are never negative; those of equations are free.
  enum class Domain { nonnegative, free };

  /// An entry of each for every multiplier.
  struct Scales {
    /// The least that it may be.
    std::vector<double> floors;
    /// Its slope is given for one of this many units, such as the ticks of a cell.
    std::vector<double> widths;
    /// How far it moves, beside the others.
    std::vector<double> strides;
  };

  Multipliers(const std::vector<double>& start, Goal goal, Domain domain);
  Multipliers(std::vector<double> start, Goal goal, Scales scales);

  /// Where to solve the relaxation next.
  const std::vector<double>& trial() const { return trial_; }

  /// Takes the relaxation's bound and slope at `trial`, and moves on. `target` is a value that the
  /// bound cannot pass, such as that of a known schedule. Returns the share that this solution
  /// should get in a running average.
  double update(double bound, std::span<const double> slope, double target);

  /// Only after an update.
  double best_bound() const { return sign_ * best_bound_; }
  const std::vector<double>& best() const { return best_; }
  /// The steps have become too short to gain much more.
  bool settled() const { return pace_ < 1e-4; }

 private:
  double blend(std::span<const double> slope);
  bool is_pinned(std::size_t i) const { return best_[i] <= scales_.floors[i] && direction_[i] > 0; }

  /// Bounds and slopes are multiplied by this, so that lower is always better.
  double sign_;
  Scales scales_;
  std::vector<double> trial_;
  std::vector<double> best_;
  std::vector<double> direction_;
  /// The mean square of each slope.
  std::vector<double> swing_;
  double best_bound_ = 0;
  double pace_ = 0.1;
  double most_share_ = 0.1;
  int updates_ = 0;
  int failures_ = 0;
};

}  // namespace slotwise::search
