// Seeded instances over every combination of fields, each with its optimum by brute force.
#pragma once

#include <functional>

#include "algorithm/incumbent.hpp"
#include "examples/random_instance.hpp"
#include "search/bounds/best_prices.hpp"
#include "search/special/completion/problem.hpp"

namespace slotwise::testing {

enum class With { never, sometimes, always };

struct Fields {
  With preemption = With::sometimes;
  With precedence = With::sometimes;
  With releases = With::sometimes;
  With several_machines = With::sometimes;
};

Draft small_draft(const Fields& fields, int seed);

/// A search that has only a poor schedule so far, so that a method has everything left to do.
struct Trial {
  explicit Trial(const Draft& draft);

  /// Prices time for this much work. Null if that proves the schedule optimal.
  const bounds::BestPrices* priced(Work work);

  Instance instance;
  completion::anytime::Problem problem;
  Value optimum;
  Context context;
  Incumbent incumbent;
  search::Search search;
};

void for_small_problems(const Fields& fields, int instances,
                        const std::function<void(Trial&)>& check);

}  // namespace slotwise::testing
