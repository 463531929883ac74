// A bound from paying each job a reward in place of making it run exactly once.
//
// Each machine then runs what suits it best: a shortest path over time, whose arcs are placements
// that cost the weighted end less the reward. The paths' costs plus all the rewards is a bound,
// since a real schedule collects each reward once. No path takes a job twice running; with a common
// release a path also keeps to Smith's rule, and so takes no job twice at all.
#pragma once

#include <span>
#include <vector>

#include "completion/search/placements.hpp"

namespace slotwise::completion::anytime {

class PathRelaxation {
 public:
  /// The placements are in the order of `placements_left`.
  PathRelaxation(const Shop& shop, std::span<const Placement> placements);

  /// The bound, less its rounding error, and its slope.
  double solve(std::span<const double> rewards, std::span<double> slope);
  /// The placements on the last solve's paths. Each counts once for each identical machine.
  const std::vector<int>& taken() const { return taken_; }
  /// For each placement, a bound on the schedules that use it.
  std::vector<double> bounds_through(std::span<const double> rewards);
  Work work() const { return 4 * count(arcs_) + 10 * count(best_) + 20 * shop_.jobs; }

 private:
  static constexpr int idle = -1;

  struct Arc {
    int tail;
    int head;
    int job;
    int placement;
    double cost;
  };

  /// Its arcs and nodes begin where the last track's end.
  struct Track {
    int end_arc;
    int end_node;
    int machines;
  };

  /// A path to a node: its cost, its last job, and its entry in `trail_`.
  struct Label {
    double cost = __builtin_inf();
    int job = idle;
    int trail = -1;
  };

  /// The best path to a node, and the best that ends with another job.
  struct Labels {
    Label first;
    Label second;

    const Label& before(int job) const { return first.job == job ? second : first; }
    bool offer(const Label& label);
  };

  void add_track(std::span<const Placement> placements, int from, int to);
  /// Extends the paths at `from` along the arc to `to`. Returns the cost before the arc.
  double extend(const Arc& arc, int from, int to, const double* rewards);

  const Shop& shop_;
  int placement_count_;
  std::vector<Arc> arcs_;
  std::vector<Track> tracks_{{0, 0, 0}};
  std::vector<Labels> best_;
  /// An arc, and the entry before it.
  std::vector<std::pair<int, int>> trail_;
  int trail_size_ = 0;
  std::vector<int> taken_;
  /// By arc and by track, from the last solve.
  std::vector<double> cost_before_;
  std::vector<double> track_cost_;
};

}  // namespace slotwise::completion::anytime
