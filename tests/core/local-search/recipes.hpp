// Seeded instances over every combination of objective and rules that the local search takes.
#pragma once

#include <array>

#include "examples/random_instance.hpp"
#include "model/build.hpp"
#include "support/random.hpp"

namespace slotwise::testing {

inline examples::Recipe any_recipe(int jobs, std::uint64_t seed) {
  constexpr std::array objectives{
      Objective::throughput, Objective::throughput, Objective::completion, Objective::makespan,
      Objective::tardiness,  Objective::lateness,   Objective::machines};
  Random random(seed);
  examples::Recipe recipe{.objective = objectives[seed % objectives.size()], .jobs = jobs};
  recipe.machines = 1 + random.below(3);
  recipe.unrelated = random.chance(0.4);
  recipe.last_release = 2 * jobs;
  recipe.shortest = random.chance(0.2) ? 0 : 1;
  recipe.choices = 1 + random.below(2);
  recipe.heaviest = 9;
  recipe.weights_differ = recipe.lengths_differ = recipe.costs_differ = random.chance(0.3);
  recipe.budget_share = random.chance(0.25) ? 0.6 : 0;
  recipe.budget_per_machine = random.chance(0.5);
  recipe.dearest = 5;
  recipe.predecessors = random.chance(0.5) ? 0.8 : 0;
  recipe.required = random.chance(0.5) ? 0.3 : 0;
  recipe.pinned_starts = random.chance(0.4) ? 0.2 : 0;
  recipe.pinned_machines = random.chance(0.3) ? 0.2 : 0;
  recipe.closed_periods = random.chance(0.5) ? jobs / 2 : 0;
  if (seed % objectives.size() == 0 && random.chance(0.5)) {
    recipe.capacity = 5;
    return recipe;
  }
  recipe.resumable = random.chance(0.3);
  recipe.longest_changeover = random.chance(0.5) ? 4 : 0;
  recipe.kinds = random.below(4);
  recipe.first_changeovers = random.chance(0.5);
  return recipe;
}

inline Draft any_draft(int jobs, std::uint64_t seed) {
  return examples::random_draft(any_recipe(jobs, seed), seed);
}

}  // namespace slotwise::testing
