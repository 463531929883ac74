// What the verifier's rules share: a schedule, sorted by time and by machine, and its faults.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "model/schedule.hpp"

namespace slotwise::verifier {

/// What all the runs of one job add up to.
struct Progress {
  /// Null for a job that is not in the schedule.
  const Run* first = nullptr;
  Time end = 0;
  Wide done = 0;
};

class Inspection {
 public:
  /// Every run must name a window of its job, and a machine that exists.
  Inspection(const Instance& instance, const Schedule& schedule);
  Inspection(const Inspection&) = delete;
  Inspection& operator=(const Inspection&) = delete;

  const Instance& instance;
  const Units& units;
  const std::vector<int>& edges;
  /// By start.
  std::vector<Run> runs;
  /// By job.
  std::vector<Progress> progress;
  /// For each machine in use, its runs that take time, by start.
  std::vector<std::span<const Run>> lanes;
  std::vector<std::string> problems;

  void object(std::string problem);
  /// How a problem's sentence begins: `Job "a"`.
  std::string who(int job) const { return place_of(instance.jobs[job].id); }

 private:
  std::vector<Run> by_machine_;
};

#define RULE(name) void name(Inspection& inspection);
#include "model/verifier/rules.inc"
#undef RULE

/// Of a schedule that breaks no rule.
Wide value_of(const Inspection& inspection);

}  // namespace slotwise::verifier
