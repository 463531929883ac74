// The path relaxation for plain completion time, over single starts, so that a branch and bound
// can drop them. Each job has a price in place of the rule that it runs exactly once.
//
// Each machine then runs what suits it best: a shortest path through placements, each of which
// costs its weighted end less the job's price. The paths' costs plus all the prices is a bound,
// since a real schedule collects each price once.
//
// Some optimal schedule starts every job either at its release, or at the end of a job that comes
// before it by Smith's rule or that started before it was released: otherwise moving it forward, or
// swapping the two, would lose nothing. Paths keep to this, so few take a job twice.
#pragma once

#include <span>
#include <vector>

#include "search/special/completion/proofs/placements.hpp"

namespace slotwise::completion::anytime {

class SmithPaths {
 public:
  /// The placements are in the order of `placements_left`.
  SmithPaths(const Problem& problem, std::span<const Placement> placements);

  /// The bound, less its rounding error, and its slope.
  double solve(std::span<const double> job_prices, std::span<double> slope);
  /// The placements on the last solve's paths. Each counts once for each identical machine.
  const std::vector<int>& taken() const { return taken_; }
  /// For each placement, a bound on the schedules that use it.
  std::vector<double> bounds_through(std::span<const double> job_prices);
  /// For one `solve`.
  Work work() const { return 2 * Work{count(edges_)} + 2 * count(before_) + 20 * problem_.jobs; }

 private:
  class Chain;

  struct Edge {
    int from;
    int to;
  };

  struct Track {
    int source;
    int sink;
    int machines;
  };

  void add_track(std::span<const Placement> placements, int from, int to);
  /// Links the placements that end at some time to those that start then.
  void add_junction(std::span<const Placement> placements, std::span<int> ending,
                    std::span<int> starting, Chain& idle);

  const Problem& problem_;
  /// The vertices are the placements, then hubs that cost nothing. Each edge comes after all those
  /// into its tail.
  int vertices_;
  std::vector<Edge> edges_;
  std::vector<Track> tracks_;
  /// By placement.
  std::vector<int> track_of_;
  std::vector<int> job_;
  std::vector<double> cost_;

  // From the last solve, by vertex: its own cost, and the cost and last vertex of the best path to
  // it.
  std::vector<double> own_;
  std::vector<double> before_;
  std::vector<int> previous_;
  std::vector<int> taken_;
};

}  // namespace slotwise::completion::anytime
