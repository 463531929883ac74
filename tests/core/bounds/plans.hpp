// Seeded plans over every combination of objective and rules, and the bounds' methods on their own.
#pragma once

#include <span>

#include "examples/random_instance.hpp"
#include "search/method.hpp"

namespace slotwise::search {

extern const MethodType quick_bounds_on_throughput;
extern const MethodType quick_bounds_on_ends;
extern const MethodType quick_bounds_on_machines;

}  // namespace slotwise::search

namespace slotwise::testing {

/// The seed picks the objective and the rules.
examples::Recipe any_plan(std::uint64_t seed, int jobs);

/// One run's state.
struct Bounding {
  explicit Bounding(const Instance& instance)
      : incumbent(instance, context), search{instance, incumbent, context.random} {}

  /// Gives the method one turn, if it applies.
  void run(const search::MethodType& type, Work work = 1);
  void run_quick_bounds();
  bool refuted() const { return !incumbent.outcome().conflict.empty(); }
  /// In the user's units.
  double bound() const;

  Context context;
  Incumbent incumbent;
  search::Search search;
};

}  // namespace slotwise::testing
