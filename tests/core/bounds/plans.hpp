// Seeded plans over every combination of objective and rules, and the bounds' methods on their own.
#pragma once

#include "examples/random_instance.hpp"
#include "search/method.hpp"

namespace slotwise::search {

extern const MethodType quick_bounds_on_throughput;
extern const MethodType quick_bounds_on_ends;
extern const MethodType quick_bounds_on_machines;
extern const MethodType time_by_loads;
extern const MethodType time_by_volume;
extern const MethodType paths_by_averages;
extern const MethodType paths_by_volume;
extern const MethodType budget_knapsack;
extern const MethodType first_schedule;
extern const MethodType local_search;

}  // namespace slotwise::search

namespace slotwise::testing {

/// `SLOTWISE_PLANS` asks for another number.
std::uint64_t seeds(std::uint64_t usual);

/// The seed picks the objective and the rules.
examples::Recipe any_plan(std::uint64_t seed, int jobs);

/// One run's state.
struct Bounding {
  explicit Bounding(const Instance& instance)
      : incumbent(instance, context), search{instance, incumbent, context.random} {
    search.planned = work_in(1);
    search.spent = search.planned / 2;
  }

  /// Gives the method one turn, if it applies.
  void run(const search::MethodType& type, Work work = 1);
  void run_quick_bounds();
  /// Each for this much work.
  void run_relaxations(Work work);
  bool refuted() const { return !incumbent.outcome().conflict.empty(); }
  /// In the user's units.
  double bound() const;

  Context context;
  Incumbent incumbent;
  search::Search search;
};

}  // namespace slotwise::testing
