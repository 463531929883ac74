// One machine with preemption, by its busy stretches.
//
// The last of a set of jobs cannot end before the set's makespan, and `PreemptiveList` ends each
// job of a list no later than the makespan of those up to it. So the best cost of a set is that of
// some list, whose last job ends at the makespan. Where the machine idles, all that is released has
// ended in every such schedule, and the set falls apart. Each part has the mean-busy-time bound.
#pragma once

#include "search/special/completion/proofs/decomposition.hpp"

namespace slotwise::completion::anytime {

class BusyStretches : public Decomposition {
 public:
  /// For one machine, and no job of no length.
  explicit BusyStretches(const Problem& problem) : problem_(problem), inside_(problem.jobs) {}

  JobSet everything() const override;
  std::optional<Blocks> split(const JobSet& jobs, Effort& effort) override;
  std::vector<End> ends_of(const JobSet& block) override;
  Value cost_of(const std::vector<int>& order) const override;

 private:
  Value bound_of(const JobSet& jobs) const;

  const Problem& problem_;
  std::vector<char> inside_;
};

}  // namespace slotwise::completion::anytime
