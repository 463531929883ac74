// One machine, precedence and a common release, by Sidney's decomposition.
//
// Let ρ be the weight of a set of jobs over its length. Some optimal schedule begins with any
// subset, closed under predecessors, that has the greatest Σ (w − ρ p); a minimum cut finds one.
// Splitting again and again, and into parts that no link joins, leaves blocks. Each is solved
// alone, and they run densest first.
//
// In a block the cut's flow μ moves weight to predecessors until each job's is ρ p. With such
// weights all orders cost the same, and that cost plus Σ μ p over the later jobs of the links is a
// bound.
#pragma once

#include "papers/completion/tasks.hpp"
#include "search/special/completion/proofs/decomposition.hpp"

namespace slotwise::completion::anytime {

class Sidney : public Decomposition {
 public:
  explicit Sidney(const Problem& problem)
      : problem_(problem), place_(problem.jobs, -1), inside_(problem.jobs) {}

  JobSet everything() const override { return problem_.topological; }
  std::optional<Blocks> split(const JobSet& jobs, Effort& effort) override;
  /// Those that may be first or those that may be last, whichever are fewer.
  std::vector<End> ends_of(const JobSet& block) override;
  Value cost_of(const std::vector<int>& order) const override;

 private:
  /// The jobs as one, with the common release.
  Task total(const JobSet& jobs) const;
  Blocks densest_first(std::vector<Block> blocks) const;
  /// Each job with weight that can be the first such, after the weightless jobs that it needs.
  /// Other weightless jobs can wait.
  std::vector<JobSet> beginnings(const JobSet& block);
  void mark(const JobSet& jobs, bool inside);
  std::vector<JobSet> components(const JobSet& jobs) const;
  /// The part to run first and the rest, or no parts if it is a block, whose bound it then sets.
  std::optional<std::vector<JobSet>> cut(Block& block, Effort& effort) const;

  const Problem& problem_;

  /// Each job's position in the set in hand, or -1.
  std::vector<int> place_;
  std::vector<char> inside_;
};

}  // namespace slotwise::completion::anytime
