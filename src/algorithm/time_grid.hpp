// Cuts time into cells of any widths, so that nothing is allocated by the horizon.
#pragma once

#include <algorithm>
#include <vector>

#include "model/instance.hpp"

namespace slotwise::search {

/// A run on its way through its window, and the cells in which it starts and ends.
struct Slide {
  Time start = 0;
  Time latest_start = 0;
  Time length = 0;
  int from = 0;
  int to = 0;

  Time end() const { return start + length; }
};

class TimeGrid {
 public:
  /// A cell begins at the origin and at each of the points, none before it. They may repeat, and
  /// come in any order.
  explicit TimeGrid(std::vector<Time> points = {}, Time origin = 0);

  int cells() const { return count(points_) - 1; }
  /// The one that has no end.
  int last() const { return cells() - 1; }
  Time begin(int cell) const { return points_[cell]; }
  Time width(int cell) const { return points_[cell + 1] - points_[cell]; }

  int cell(Time time) const {
    const Time block = std::min<Time>((time - origin_) >> shift_, count(blocks_) - 2);
    const Time* const first = points_.data();
    const Time* after =
        std::upper_bound(first + blocks_[block] + 1, first + blocks_[block + 1] + 1, time);
    return static_cast<int>(after - first) - 1;
  }
  /// The same, from a cell that is no later and not far.
  int cell_from(int cell, Time time) const {
    while (points_[cell + 1] <= time) ++cell;
    return cell;
  }

  /// The window's first run.
  Slide slide(const Window& window) const {
    return {window.release, window.latest_start(), window.length, cell(window.release),
            cell(window.release + window.length)};
  }
  /// Moves the run on until either end enters a cell, or it is the window's last. False if it was
  /// already. A price that is linear on each cell is least at one of these stops.
  bool advance(Slide& run) const {
    if (run.start == run.latest_start) return false;
    const Time start_enters = points_[run.from + 1];
    const Time end_enters = points_[run.to + 1] - run.length;
    run.start = std::min(run.latest_start, std::min(start_enters, end_enters));
    run.from += static_cast<int>(start_enters == run.start);
    run.to += static_cast<int>(end_enters == run.start);
    return true;
  }

 private:
  std::vector<Time> points_;
  Time origin_;
  /// The cell of each multiple of 2^shift from the origin, to narrow the search for a time.
  std::vector<int> blocks_;
  int shift_ = 0;
};

}  // namespace slotwise::search
