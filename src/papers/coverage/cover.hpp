// The time that some runs cover, and what one more would add.
#pragma once

#include <map>
#include <optional>
#include <vector>

#include "model/trace.hpp"
#include "papers/coverage/stretch_tree.hpp"
#include "support/stop.hpp"

namespace slotwise::coverage {

/// A run, and how much of it is not covered yet.
struct Placement {
  Run run;
  Time gain = 0;
};

class Cover {
 public:
  explicit Cover(const Instance& instance, const std::vector<Run>& runs = {});

  /// Returns the time that the run adds.
  Time add(const Run& run);
  Time total() const { return total_; }

  /// The earliest of the window's runs that add the most. The work is charged to `stop`, but the
  /// answer is exact even after a stop.
  Placement best(int window, int machine, Stop& stop) const;
  /// The same over all the window's machines: the first from the one last used. Where the gain is
  /// less than `wanted`, only the gain is set.
  Placement best_anywhere(int window, Stop& stop, Time wanted = 0);

  /// The stretches that are not covered, with their lengths after `prefix`.
  std::vector<Span> gaps(const char* prefix) const;

 private:
  /// The gaps and the covered stretches of all machines, for when trying them in turn is slow. A
  /// gap at either end of time may be empty.
  struct Index {
    StretchTree gaps;
    StretchTree covered;
  };
  using Lane = std::map<Time, Time>;

  void build_index();
  Placement best_by_index(int window, Stop& stop, Time wanted) const;

  const Instance& instance_;
  /// On each machine, the start of each covered stretch by its end. No two touch.
  std::map<int, Lane> stretches_;
  std::optional<Index> index_;
  /// How many more machines may be tried in turn before the index is worth building.
  std::int64_t tries_left_ = 0;
  int last_machine_ = 0;
  Time total_ = 0;
};

}  // namespace slotwise::coverage
