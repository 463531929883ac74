// Tells the steps of `forbidden-intervals`. Each function does nothing while the trace is off.
#pragma once

#include "algorithm/algorithm.hpp"
#include "papers/machines/forbidden/discretisation.hpp"
#include "papers/machines/forbidden/needs.hpp"
#include "papers/machines/forbidden/partition.hpp"

namespace slotwise::machines {

class ForbiddenTrace {
 public:
  /// The lines of the pseudocode.
  enum Line {
    prepare,
    table,
    no_slack,
    each_stretch,
    solve,
    cut,
    give_types,
    first_type,
    recurse = first_type + job_types,
    merge_machines,
  };

  ForbiddenTrace(const Instance& instance, Trace& trace) : instance_(instance), trace_(trace) {}

  void bound_as_given(const Bound& bound, bool has_lists);
  void grid(const Discretisation& jobs);
  void level(const std::vector<Need>& level, const Needs& needs);
  void bound(const Bound& bound);
  void printed_bound(Value claimed, int machines);
  void endless(const Block& stretch, const std::vector<Run>& runs);
  void fixed(const std::vector<Run>& runs);
  void program(const Block& stretch, const LoadProgram& program);
  void partition(const std::vector<Block>& blocks, const Needs& needs);
  void types(const JobsByType& jobs);
  void type(JobType type, const std::vector<Run>& runs, int machines);
  void merge(const Schedule& schedule, int before, int after);

 private:
  void need(const Need& need, const Needs& needs);

  const Instance& instance_;
  Trace& trace_;
  bool rounding_ = false;
  bool endless_ = false;
};

}  // namespace slotwise::machines
