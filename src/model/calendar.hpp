// When a machine is closed: its closed times, and all that lies outside its working hours.
// Every query costs time in the number of shifts, and none in the number of ticks.
#pragma once

#include <vector>

#include "model/types.hpp"

namespace slotwise {

/// The ticks of [start, end).
struct Period {
  Time start = 0;
  Time end = 0;

  bool operator==(const Period&) const = default;
};

class Calendar {
 public:
  Calendar() = default;
  /// The periods may overlap, and come in any order. What lies before tick 0 is dropped.
  explicit Calendar(std::vector<Period> closed);

  /// In order of time. None is empty, and no two touch.
  const std::vector<Period>& closed() const { return closed_; }
  bool always_open() const { return closed_.empty(); }
  /// The index of the first closed period that ends after `time`, or their number.
  int next_closed(Time time) const;

  /// The open ticks before `time`.
  Time open_before(Time time) const;
  /// The first time that has `open` open ticks before it: where that much work ends.
  Time end_of_work(Time open) const;
  /// The last such time, which is open: where work that follows that much starts.
  Time start_after_work(Time open) const;

  /// The first start from `from` on of `length` open ticks in a row, for a length above 0.
  Time earliest_fit(Time from, Time length) const;
  /// The last such start that ends by `until`. It is negative where there is none.
  Time latest_fit(Time until, Time length) const;

  bool operator==(const Calendar& other) const { return closed_ == other.closed_; }

 private:
  /// The length of the shift that ends where this closed period starts.
  Time shift_before(int period) const;

  std::vector<Period> closed_;
  /// For each closed period: the open ticks before it, and the nearest later and earlier periods
  /// that have a longer shift before them (their number, or -1, where none has).
  std::vector<Time> open_before_;
  std::vector<int> next_longer_;
  std::vector<int> previous_longer_;
};

}  // namespace slotwise
