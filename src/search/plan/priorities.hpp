// The order in which dispatching takes the jobs.
#pragma once

#include <vector>

#include "search/plan/dispatch.hpp"

namespace slotwise::search {

enum class Pass : char { fixed, bound, rest };

struct Priorities {
  Priorities(const Losses& losses, const Hints& hints, Rule rule);

  /// For each job, the first pass that tries it.
  std::vector<Pass> passes;
  /// For each window. The least goes first, and one that is not worth its time is infinite.
  std::vector<double> ranks;
  /// For each job, or empty: no machine takes it before this time, though it may then start sooner.
  std::vector<Time> delays;
};

}  // namespace slotwise::search
