// Branch and bound on a `Decomposition`: try each job that may be at an end of a block, and split
// the rest into blocks again. What is learnt about a block is remembered.
#pragma once

#include <map>
#include <memory>

#include "search/special/completion/proofs/decomposition.hpp"

namespace slotwise::completion::anytime {

class BlockSearch {
 public:
  /// Nothing where no decomposition suits the problem.
  static std::optional<BlockSearch> make(const Problem& problem);

  /// Goes on with the blocks that are still open.
  void run(Effort& effort, Incumbent& incumbent);

 private:
  /// A bound on some jobs alone, and an order that meets it if one is known.
  struct Answer {
    Value bound = 0;
    std::optional<std::vector<int>> order;
  };

  BlockSearch(const Problem& problem, std::unique_ptr<Decomposition> rules, std::string_view source)
      : problem_(problem), rules_(std::move(rules)), source_(source) {}

  /// An optimal order if one costs less than `limit`; otherwise, or when effort fails, a bound.
  Answer solve_block(const Block& block, Value limit, Effort& effort);
  Answer solve_set(const JobSet& jobs, Value limit, Effort& effort);
  Value known_bound(const Block& block) const;
  /// Puts each block in the order of the schedule, where that is better.
  void learn_from(const Schedule& schedule);
  void report(Incumbent& incumbent) const;

  const Problem& problem_;
  std::unique_ptr<Decomposition> rules_;
  std::string_view source_;
  /// Of the whole problem, and the best order known for each.
  std::optional<Blocks> whole_;
  std::vector<std::vector<int>> orders_;
  std::map<JobSet, Answer> known_;
  Work known_bytes_ = 0;
  /// The jobs in all the sets that the recursion holds.
  Work held_ = 0;
};

}  // namespace slotwise::completion::anytime
