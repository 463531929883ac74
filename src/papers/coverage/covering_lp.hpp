// The covering LP of Naor, Shachnai and Tamir, §4.1.1 (L-RSO), in a sparse form.
//
// Each stretch between breakpoints has load + missing − excess = 1, and each row is that equation
// less the one before it, so an interval appears only where it starts and ends. The covered time is
// the load less the excess.
#pragma once

#include <utility>
#include <vector>

#include "lp/program.hpp"
#include "model/schedule.hpp"

namespace slotwise::coverage {

class CoveringProgram {
 public:
  /// The intervals come by job. Machines that are alike count as one, covered several times.
  CoveringProgram(const Instance& instance, const std::vector<Run>& intervals);

  void solve(Stop& stop) { program_.solve(stop); }
  double bound() const { return program_.proven_bound(1) * unit_; }
  double share(int interval) const { return program_.value(first_interval_ + interval); }
  int breakpoint_count() const { return count(points_); }

 private:
  int row_at(int machine, Time time) const;
  void add_stretches(double depth, double jobs);

  lp::Program program_{lp::Sense::maximise};
  /// Machine and time.
  std::vector<std::pair<int, Time>> points_;
  /// The LP's unit of time, in ticks: a power of two.
  double unit_ = 1;
  int first_interval_ = 0;
};

}  // namespace slotwise::coverage
