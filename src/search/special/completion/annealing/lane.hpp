// The sequence of one machine, with every job as early as it can be, and the price of changing it.
#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "algorithm/effort.hpp"
#include "search/special/completion/shop.hpp"

namespace slotwise::completion::anytime {

class Lane {
 public:
  struct Slot {
    int window = -1;
    Time release = 0;
    Time length = 0;
    Weight weight = 0;
    Time end = 0;
    /// Of this job and those before it.
    Weight weight_so_far = 0;

    bool denser_than(const Slot& other) const {
      return weight * other.length > other.weight * length;
    }
  };

  /// Takes out the job at `out`, and puts `slot` before the one now at `in`. Either may be -1.
  struct Edit {
    int out = -1;
    int in = -1;
    Slot slot;
  };

  explicit Lane(Time last_release) : last_release_(last_release) {}

  int size() const { return count(slots_); }
  const Slot& operator[](int position) const { return slots_[position]; }
  Time free_before(int position) const { return position == 0 ? 0 : slots_[position - 1].end; }
  /// How many jobs end by this time.
  int ended_by(Time time) const;
  /// From `position`, past the neighbours that Smith's rule and the releases put on the other side.
  int slide(const Slot& slot, int position, Work& work) const;

  /// The change in cost if the machine came free at `now` for the jobs from `position` on.
  Value shift_cost(int position, Time now, Work& work) const;
  Value edit_cost(const Edit& edit, Work& work) const;
  Value swap_cost(int first, int second, Work& work) const;

  void apply(const Edit& edit, Work& work);
  void swap(int first, int second, Work& work);
  void swap_tails(int position, Lane& other, int other_position, Work& work);

 private:
  /// Runs the jobs in [from, to) from `now`, which it advances. Returns the change in their cost.
  Value rerun(int from, int to, Time& now) const;
  /// After a change to [from, to).
  void refresh(int from, int to, Work& work);

  Time last_release_;
  std::vector<Slot> slots_;
};

}  // namespace slotwise::completion::anytime
