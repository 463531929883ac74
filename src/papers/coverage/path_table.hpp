// The dynamic program of `longest_path.hpp`: for each vertex, the affordable paths to it that no
// other beats in both length and cost.
#pragma once

#include <vector>

#include "model/schedule.hpp"
#include "support/stop.hpp"

namespace slotwise::coverage {

struct Path {
  /// With no budget, everything is free.
  Cost cost = 0;
  /// Rounded.
  Time length = 0;
  /// The path without its last vertex.
  int before = -1;
  /// Its last vertex, or -1 for the empty path.
  int window = -1;
};

class PathTable {
 public:
  /// Edges are rounded down to multiples of `unit`.
  PathTable(const Instance& instance, Time unit, Stop& stop)
      : instance_(instance), unit_(unit), stop_(stop) {}

  /// Vertices are fixed intervals, and come by deadline. False if the table would outgrow its
  /// memory. A stop may leave the vertex out.
  bool add_vertex(int window);

  const Path& path(int index) const { return paths_[index]; }
  /// By cost, and so by length.
  const std::vector<int>& to_last_vertex() const { return ending_at_.back(); }
  const Path& longest() const { return paths_[so_far_.back().back()]; }
  std::vector<Run> runs_of(const Path& path) const;

 private:
  /// Merges into `found` each of these paths, extended by an edge of this length to the vertex.
  void follow_edge(const std::vector<int>& paths, Time length, int window,
                   std::vector<Path>& found);

  const Instance& instance_;
  Time unit_;
  Stop& stop_;
  std::vector<int> vertices_;
  /// The first is the empty path.
  std::vector<Path> paths_{Path{}};
  /// The unbeaten paths, by cost, that end at each vertex, and that end before each.
  std::vector<std::vector<int>> ending_at_;
  std::vector<std::vector<int>> so_far_{{0}};
  std::size_t references_ = 0;
};

}  // namespace slotwise::coverage
