// The intervals [1, 1], (1, 2], (2, 4], … of Hall, Schulz, Shmoys and Wein, §3.3 and §4, in ticks.
// They count from 0 here.
#pragma once

#include <vector>

#include "papers/completion/rules/timetable.hpp"

namespace slotwise::completion {

constexpr Time interval_end(int interval) { return Time{1} << interval; }
constexpr Time interval_start(int interval) {
  return interval == 0 ? 1 : interval_end(interval - 1);
}

/// As many as reach the horizon.
int interval_count(const Instance& instance);
std::vector<Span> interval_spans(const Instance& instance);

/// The intervals have no place for a job that can end at time 0. Adds those to the timetable, and
/// says which they are.
std::vector<bool> take_out_instant_jobs(const Instance& instance, Timetable& timetable,
                                        Trace& trace, int line);

}  // namespace slotwise::completion
