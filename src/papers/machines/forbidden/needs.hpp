// The recursive lower bound m(T) of Chuzhoy, Guha, Khanna and Naor, §2: the ⌈z⌉ of LP3(T), whose
// rows hold the m(T′) of the smaller intervals.
//
// m only grows with T, and the row of T′ is implied by that of a smaller interval with the same m.
// So the table is kept as the least intervals that need 1, 2, 3, … machines. Those that need k + 1
// are the least T whose LP3 has no solution with z = k, for which the rows up to k are enough; as
// T's start moves right, so does its end, and each level takes O(n) programs.
//
// Only a stretch that some job can run right across has a row with anything in it, so the table has
// only those. For any other T, m(T) comes from solving LP3(T).
#pragma once

#include <vector>

#include "papers/machines/load_program.hpp"

namespace slotwise::machines {

/// As printed, (6) counts a job whose window is T′ in m(T′) and again as running across it. m is
/// then no bound.
enum class Version { repaired, as_printed };

class Needs {
 public:
  /// One window for each job, of some length.
  Needs(const Instance& instance, std::vector<int> windows, Grid grid,
        Version version = Version::repaired);

  bool as_printed() const { return version_ == Version::as_printed; }

  /// Finds the least intervals that need one machine more than any so far. Returns none if there
  /// are none, so that the table is complete, or if it is stopped before it finds one.
  std::vector<Need> next_level(Stop& stop);

  /// m([start, end)), as far as the table goes.
  int machines(Time start, Time end) const;
  int most() const { return found_.empty() ? 0 : found_.back().machines; }
  /// The windows of J([start, end)).
  std::vector<int> inside(Time start, Time end) const;
  /// LP3([start, end)), not yet solved.
  LoadProgram program(Time start, Time end) const;

 private:
  std::vector<Need> needs_inside(Time start, Time end) const;
  /// How many of the deadlines can end a stretch from `start` that a job can run right across.
  int deadlines_in_reach(Time start) const;
  bool exceeds(Time start, Time end, Stop& stop);

  const Instance& instance_;
  std::vector<int> windows_;
  Grid grid_;
  Version version_;
  std::vector<Time> releases_;
  std::vector<Time> deadlines_;
  std::vector<Need> found_;
  std::vector<Fraction> last_solution_;
};

}  // namespace slotwise::machines
