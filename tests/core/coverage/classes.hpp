// The classes of instance that the coverage algorithms are tried on.
#pragma once

#include <vector>

#include "examples/random_instance.hpp"

namespace slotwise::testing {

enum class Budget { none, shared, per_machine };

/// One, identical and unrelated machines, each with windows, with interval lists, and with lists of
/// windows among which are jobs of no length or cost.
inline std::vector<examples::Recipe> coverage_classes(Budget budget, bool lengths_differ,
                                                      bool costs_differ = false) {
  std::vector<examples::Recipe> recipes;
  for (examples::Recipe recipe : {examples::Recipe{.jobs = 6, .last_release = 12, .most_slack = 3},
                                  {.jobs = 5, .machines = 2, .last_release = 4, .most_slack = 2},
                                  {.jobs = 5,
                                  .machines = 2,
                                  .unrelated = true,
                                  .releases_differ = true,
                                  .last_release = 4,
                                  .most_slack = 2}}) {
    if (budget == Budget::per_machine && recipe.machines == 1)
      recipe = {.jobs = 5, .machines = 3, .last_release = 2, .most_slack = 1};
    recipe.objective = Objective::coverage;
    recipe.budget_share = budget == Budget::none ? 0 : 0.6;
    recipe.budget_per_machine = budget == Budget::per_machine;
    recipe.dearest = 9;
    recipe.costs_differ = costs_differ;
    recipe.lengths_differ = lengths_differ;
    // On unrelated machines, slack comes with lengths that differ.
    const bool slack = lengths_differ || !recipe.unrelated;
    if (slack) recipes.push_back(recipe);
    recipe.most_slack = 0;
    recipe.choices = 3;
    recipes.push_back(recipe);
    recipe.most_slack = slack ? 1 : 0;
    recipe.choices = 2;
    recipe.shortest = 0;
    recipe.cheapest = 0;
    recipes.push_back(recipe);
  }
  return recipes;
}

}  // namespace slotwise::testing
