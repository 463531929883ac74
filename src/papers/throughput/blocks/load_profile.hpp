// The total height in use on one machine, over time.
#pragma once

#include <algorithm>
#include <vector>

#include "model/types.hpp"

namespace slotwise::throughput::blocks {

class LoadProfile {
 public:
  /// The first time from `start` on with at most `most` in use for `length` ticks, if that is by
  /// `latest`; otherwise some later time. `most` must not be negative.
  Time first_room(Time start, Time latest, Time length, Height most) const {
    for (int at = level_at(start); at < count(levels_) && start <= latest; ++at) {
      if (levels_[at].from >= start + length) break;
      if (levels_[at].height > most) start = levels_[at + 1].from;
    }
    return start;
  }

  Height height_at(Time time) const { return levels_[level_at(time)].height; }

  void add(Time start, Time end, Height height) {
    const int first = begin_level(start);
    const int last = begin_level(end);
    for (int at = first; at < last; ++at) levels_[at].height += height;
  }

 private:
  struct Level {
    Time from;
    Height height;
  };

  int level_at(Time time) const {
    const auto begun = [&](const Level& level) { return level.from <= time; };
    const auto next = std::partition_point(levels_.begin(), levels_.end(), begun);
    return static_cast<int>(next - levels_.begin()) - 1;
  }

  int begin_level(Time time) {
    const int at = level_at(time);
    if (levels_[at].from == time) return at;
    levels_.insert(levels_.begin() + at + 1, {time, levels_[at].height});
    return at + 1;
  }

  std::vector<Level> levels_{{0, 0}};
};

}  // namespace slotwise::throughput::blocks
