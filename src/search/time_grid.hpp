// Cuts time into cells of any widths, so that nothing is allocated by the horizon.
#pragma once

#include <algorithm>
#include <vector>

#include "model/instance.hpp"

namespace slotwise::throughput {

class TimeGrid {
 public:
  /// A cell begins at 0 and at each of the points, which may repeat and come in any order. The
  /// last cell has no end.
  explicit TimeGrid(std::vector<Time> points = {});

  int cells() const { return count(points_) - 1; }
  Time begin(int cell) const { return points_[cell]; }
  Time width(int cell) const { return points_[cell + 1] - points_[cell]; }

  int cell(Time time) const {
    const Time block = std::min<Time>(time >> shift_, count(blocks_) - 2);
    const Time* const first = points_.data();
    const Time* after =
        std::upper_bound(first + blocks_[block] + 1, first + blocks_[block + 1] + 1, time);
    return static_cast<int>(after - first) - 1;
  }

  /// Calls `visit(start, cell of the start, cell of the end)` for the window's first and last
  /// start, and for each one between at which either cell changes.
  template <class Visit>
  void for_each_start(const Window& window, Visit visit) const {
    const Time length = window.length;
    const Time last = window.latest_start();
    const Time* const next = points_.data() + 1;
    int from = cell(window.release);
    int to = cell(window.release + length);
    for (Time start = window.release;;) {
      visit(start, from, to);
      if (start == last) return;
      start = std::min(last, std::min(next[from], next[to] - length));
      from += static_cast<int>(next[from] == start);
      to += static_cast<int>(next[to] - length == start);
    }
  }

 private:
  std::vector<Time> points_;
  /// The cell of each multiple of 2^shift, to narrow the search for a time.
  std::vector<int> blocks_;
  int shift_ = 0;
};

}  // namespace slotwise::throughput
