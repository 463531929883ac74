// What a valid schedule has on each machine, and the places there that another job could take.
#pragma once

#include <functional>
#include <vector>

#include "model/schedule.hpp"

namespace slotwise {

class Occupancy {
 public:
  /// A job on its machine, from its first start to its last end.
  struct Stay {
    int job = 0;
    Time start = 0;
    Time end = 0;
    /// Over this stay and those before it: the latest end, the weight and the required jobs.
    Time reach = 0;
    Weight weight_so_far = 0;
    int required_so_far = 0;
  };

  struct Place {
    int window = 0;
    int machine = 0;
    Time start = 0;
    Time end = 0;
    /// The stays from `first` up to `last`. Where jobs run one at a time, exactly these are in the
    /// way, by overlapping or for a changeover. With heights, no other overlaps the place.
    int first = 0;
    int last = 0;
  };

  /// It refers to the instance.
  Occupancy(const Instance& instance, const Schedule& schedule);

  /// By start. A job of length 0 is in none.
  const std::vector<Stay>& lane(int machine) const { return lanes_[machine]; }

  /// Visits the window's places on a machine that begin as early as some job there, or none, lets
  /// them. Whichever jobs are taken out, if the window then has room, one of these is free. Stops
  /// and returns false once `visit` does.
  bool for_each_place(int window, int machine,
                      const std::function<bool(const Place&)>& visit) const;

  /// Whether there is time for the changeover. A null `before` stands for the machine's start.
  bool can_follow(const Stay* before, int job, Time start) const {
    return ready_for(before, job) <= start;
  }

 private:
  Time ready_for(const Stay* before, int job) const;
  /// False where taking jobs out does not help, since the place is too early for a first job.
  bool find_rivals(Place& place) const;

  const Instance& instance_;
  Time longest_changeover_ = 0;
  std::vector<std::vector<Stay>> lanes_;
};

}  // namespace slotwise
