// The fewest jobs of a throughput schedule whose removal makes room for one that is left out, with
// all others staying where they are.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "model/occupancy.hpp"
#include "model/removals.hpp"

namespace slotwise {

struct Blockers {
  /// Where the job could then run.
  Occupancy::Place place;
  int size = 0;
  /// At most `Question::most_listed` of them.
  std::vector<int> jobs;
};

class BlockerSearch {
 public:
  struct Question {
    int job = 0;
    /// In places and jobs looked at.
    std::int64_t work = 0;
    /// Passes over the windows that what is left of the budget does not pay for.
    bool affordable_only = false;
    int most_listed = 0;
  };

  /// It refers to both. The schedule is valid.
  BlockerSearch(const Instance& instance, const Schedule& schedule);

  /// The best that the work finds. Among as few jobs it prefers those that are not required, and
  /// then the lightest, where jobs run one at a time and the budget is not in the way.
  std::optional<Blockers> find(const Question& question);
  /// Whether the last `find` ended by itself, so that no smaller set exists.
  bool exhaustive() const { return work_left_ > 0; }

 private:
  void consider(const Occupancy::Place& place, const Question& question);

  const Instance& instance_;
  Occupancy occupancy_;
  Removals removals_;
  std::int64_t work_left_ = 0;
  std::optional<Blockers> best_;
  /// The required jobs among the best, and its weight.
  std::pair<int, Weight> loss_;
};

}  // namespace slotwise
