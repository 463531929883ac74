// A schedule without preemption that grows job by job, each after its predecessors. It serves
// completion time, makespan and lateness.
#pragma once

#include <set>
#include <string>
#include <utility>
#include <vector>

#include "model/trace.hpp"

namespace slotwise::completion {

class Timetable {
 public:
  explicit Timetable(const Instance& instance);

  /// When the last of the job's predecessors ends. They must all have been added.
  Time unblocked(int job) const;
  /// The end of the machine's last job, and the least of these over all machines.
  Time free_from(int machine) const { return free_[machine]; }
  Time first_free() const { return by_free_.begin()->first; }

  /// The job behind those on a machine, wherever it costs least. Length 0 waits for no machine.
  Run earliest(int job, Time not_before = 0) const;
  Run earliest_on(int window, int machine, Time not_before) const;
  /// Whether `a` is the cheaper of two runs of one job, or as cheap and ends first.
  bool prefers(const Run& a, const Run& b) const;

  /// The run may also lie in an idle gap.
  void add(const Run& run);
  /// The step for a run that is about to be added. `why` is a sentence on the choice of the job.
  Step step(const Run& run, int line, const std::string& why) const;

  Value value() const { return value_; }
  Schedule take() { return std::move(schedule_); }

 private:
  /// What the run alone would be worth, and the timetable with it.
  Value cost_of(const Run& run) const;
  Value value_with(const Run& run) const;
  /// The end of a sentence on what the run does to the value.
  std::string effect_of(const Run& run) const;

  const Instance& instance_;
  std::vector<Time> free_;
  std::set<std::pair<Time, int>> by_free_;
  std::vector<Time> ends_;
  Schedule schedule_;
  Value value_ = 0;
};

}  // namespace slotwise::completion
