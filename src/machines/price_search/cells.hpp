// Cuts time into cells, small where many windows begin and end, at a cost that does not depend on
// the ticks.
#pragma once

#include <vector>

#include "model/instance.hpp"

namespace slotwise::machines {

/// Cell c is [points[c], points[c + 1]).
class Cells {
 public:
  /// What a cut costs: the points at which a job can start, or those anywhere in its window.
  enum class Measure { starts, spans };

  /// As fine as it can be while that measure, summed over the windows, stays near `budget`.
  Cells(const Instance& instance, const std::vector<int>& windows, Measure measure,
        std::int64_t budget);

  int size() const { return count(points_) - 1; }
  Time point(int index) const { return points_[index]; }
  Time width(int cell) const { return points_[cell + 1] - points_[cell]; }
  /// The last point at or before a time in one of the windows.
  int at(Time time) const;
  /// The same, from a point known to be no later and not far.
  int after(int index, Time time) const {
    while (index < size() && points_[index + 1] <= time) ++index;
    return index;
  }

 private:
  int bucket_of(Time time) const { return static_cast<int>((time - points_.front()) >> shift_); }
  void index();
  void thin(std::int64_t factor);
  bool halve();

  std::vector<Time> points_;
  /// The first point of each bucket of 2^shift ticks, which spares most of a binary search.
  std::vector<int> firsts_;
  int shift_ = 0;
};

}  // namespace slotwise::machines
