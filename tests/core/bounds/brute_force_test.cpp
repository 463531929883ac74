// No bound passes the optimum, and no set of jobs that can be placed is called a conflict.
#include <doctest/doctest.h>

#include "model/build.hpp"
#include "plans.hpp"
#include "support/plan_optimum.hpp"

namespace slotwise::testing {
namespace {

/// Returns whether the bound is the optimum, or proves that there is none.
bool check_bound(const Bounding& run, const Draft& draft, std::optional<double> optimum) {
  if (run.refuted()) {
    CHECK_FALSE(can_all_be_placed(draft, run.incumbent.outcome().conflict));
    return true;
  }
  REQUIRE(run.incumbent.bound());
  if (!optimum) return false;
  CHECK((maximises(draft.objective) ? run.bound() >= *optimum : run.bound() <= *optimum));
  return run.bound() == *optimum;
}

}  // namespace

TEST_CASE("no bound passes the optimum of a small plan") {
  int tight = 0;
  const std::uint64_t plans = seeds(280);
  for (std::uint64_t seed = 0; seed < plans; ++seed) {
    CAPTURE(seed);
    const Draft draft = examples::random_draft(any_plan(seed, 4 + (seed % 5 == 0 ? 1 : 0)), seed);
    const Instance instance = build(draft);
    const std::optional<double> optimum = plan_optimum(draft);
    Bounding quick(instance);
    quick.run_quick_bounds();
    check_bound(quick, draft, optimum);
    // On their own, so that no quick bound that meets the optimum hides them.
    Bounding priced(instance);
    if (seed % 3 > 0) priced.run(search::first_schedule);
    if (values_ends(draft.objective) || draft.objective == Objective::machines)
      priced.incumbent.tighten(0, "Nothing");
    priced.run_relaxations(400'000);
    const bool met = check_bound(priced, draft, optimum);
    tight += met ? 1 : 0;
  }
  CHECK(tight > 0.75 * static_cast<double>(plans));
}

}  // namespace slotwise::testing
