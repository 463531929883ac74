// The classes of instance that every throughput algorithm is tried on.
#pragma once

#include <vector>

#include "examples/random_instance.hpp"

namespace slotwise::testing {

/// One, identical and unrelated machines, each with windows, with interval lists, and with lists
/// of windows that have jobs of no length or weight among them. No heights and no budget.
inline std::vector<examples::Recipe> plain_classes(int heaviest) {
  std::vector<examples::Recipe> recipes;
  for (const examples::Recipe& machines :
       {examples::Recipe{.jobs = 7},
        {.jobs = 7, .machines = 2, .last_release = 4, .most_slack = 3},
        {.jobs = 7, .machines = 2, .unrelated = true, .last_release = 4, .most_slack = 3}}) {
    examples::Recipe recipe = machines;
    recipe.heaviest = heaviest;
    recipes.push_back(recipe);
    recipe.most_slack = 0;
    recipe.choices = 3;
    recipe.lengths_differ = true;
    recipes.push_back(recipe);
    recipe.most_slack = 2;
    recipe.choices = 2;
    recipe.shortest = 0;
    recipe.lightest = heaviest > 1 ? 0 : 1;
    recipes.push_back(recipe);
  }
  return recipes;
}

/// Heights, budgets and weights that differ by window, where results must be valid all the same.
inline std::vector<examples::Recipe> other_classes() {
  return {
      {.last_release = 6, .most_slack = 3, .heaviest = 9, .capacity = 4},
      {.machines = 2,
       .last_release = 5,
       .most_slack = 2,
       .heaviest = 9,
       .budget_share = 0.4,
       .cheapest = 0,
       .dearest = 9},
      {.machines = 2,
       .last_release = 5,
       .shortest = 0,
       .most_slack = 2,
       .choices = 2,
       .heaviest = 30,
       .weights_differ = true,
       .budget_share = 0.6,
       .budget_per_machine = true,
       .dearest = 9,
       .costs_differ = true},
      {.choices = 3, .heaviest = 30, .weights_differ = true},
  };
}

/// Makes the ticks a million times finer. Under one old tick is added to each deadline, which keeps
/// them fine and leaves the optimum alone.
inline void stretch_time(Draft& draft) {
  for (DraftJob& job : draft.jobs) {
    for (DraftWindow& window : job.windows) {
      window.release *= 1e6;
      window.length = window.length.value_or(0) * 1e6;
      window.deadline = window.deadline.value_or(0) * 1e6 + 400'001;
    }
  }
}

}  // namespace slotwise::testing
