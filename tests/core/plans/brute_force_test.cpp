// The brute force itself, against the two older ones and against plans worked out on paper.
#include <doctest/doctest.h>

#include "examples/example.hpp"
#include "examples/random_instance.hpp"
#include "model/build.hpp"
#include "support/completion_optimum.hpp"
#include "support/plan_optimum.hpp"
#include "support/throughput_optimum.hpp"

namespace slotwise::testing {

TEST_CASE("the brute force for plans agrees with those for throughput and completion time") {
  for (std::uint64_t seed = 0; seed < 18; ++seed) {
    examples::Recipe recipe{.jobs = 5,
                            .machines = 2,
                            .unrelated = seed % 2 == 0,
                            .last_release = 4,
                            .shortest = 0,
                            .choices = 2,
                            .heaviest = 9,
                            .budget_share = 0.8,
                            .capacity = seed % 3 == 0 ? 3 : 1,
                            .predecessors = 0.7};
    for (const auto oracle : {throughput_optimum, completion_optimum}) {
      const Draft draft = examples::random_draft(recipe, seed);
      const Instance instance = build(draft);
      CHECK(plan_optimum(draft) == instance.units.values.to_user(real(oracle(instance))));
      recipe.objective = Objective::completion;
    }
  }
}

TEST_CASE("the brute force knows closed time, pauses, changeovers and pins") {
  Draft draft{.objective = Objective::makespan, .closed = {{3, 5}}};
  examples::add_next_job(draft, {{.length = 4}});
  examples::add_next_job(draft, {{.length = 2}}).kind = 1;
  CHECK(plan_optimum(draft) == 9);
  draft.resumable = true;
  CHECK(plan_optimum(draft) == 8);
  draft.changeovers = {{"a", "b"}, {{0, 7}, {3, 0}}, {0, 1}};
  CHECK(plan_optimum(draft) == 10);
  draft.jobs[0].pin_start = 2;
  CHECK(plan_optimum(draft) == 17);
  draft.jobs[0].after = {"J2"};
  CHECK(plan_optimum(draft) == std::nullopt);
  CHECK(can_all_be_placed(draft, {0}));
  CHECK_FALSE(can_all_be_placed(draft, {0, 1}));
}

TEST_CASE("the brute force knows a night shift that starts on Fridays") {
  constexpr double hour = 3600;
  Draft draft{.objective = Objective::makespan,
              .hours = {{.days = 1U << 4U, .start = 22 * hour, .end = 6 * hour}},
              .clock = Clock{true, {{0, 0}}}};
  examples::add_next_job(draft, {{.length = 8 * hour}});
  CHECK(plan_optimum(draft) == (48 + 6) * hour);
}

}  // namespace slotwise::testing
