// Answers whether a window still has room, for explaining why its job was left out.
#pragma once

#include <span>
#include <vector>

#include "model/schedule.hpp"

namespace slotwise {

/// The idle stretches of a schedule. A question takes logarithmic time, however many machines.
class FreeGaps {
 public:
  FreeGaps(const Instance& instance, const Schedule& schedule);

  /// Does a machine stand idle for `length` ticks on end inside the window?
  bool has_room(const Window& window, Time length) const;

 private:
  struct Gap {
    Time start;
    Time end;
  };

  class Index {
   public:
    explicit Index(std::vector<Gap> gaps);
    bool has_room(Time release, Time deadline, Time length) const;

   private:
    std::vector<Time> starts_;
    /// The latest end among the gaps up to each one.
    std::vector<Time> reach_;
    /// A tree of the gaps' lengths, for the longest in a range.
    std::vector<Time> longest_;
  };

  /// One for each machine, then one for all of them together.
  std::vector<Index> indexes_;
};

}  // namespace slotwise
