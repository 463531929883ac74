// Recipes for the classes of completion-time instances, small enough for brute force.
#pragma once

#include <string_view>
#include <vector>

#include "support/completion_optimum.hpp"
#include "support/promises.hpp"

namespace slotwise::testing {

struct Traits {
  int machines = 1;
  bool unrelated = false;
  bool releases = false;
  bool precedence = false;
  bool preemptive = false;
};

inline examples::Recipe recipe_for(const Traits& traits) {
  const bool slow = traits.preemptive && traits.machines > 1;
  return {.objective = Objective::completion,
          .jobs = (slow ? 5 : 6) - (traits.unrelated ? 1 : 0),
          .machines = traits.machines,
          .unrelated = traits.unrelated,
          .releases_differ = traits.releases,
          .last_release = traits.releases ? 12 / traits.machines : 0,
          .longest = traits.preemptive ? 3 : 9,
          .heaviest = 9,
          .predecessors = traits.precedence ? 0.8 : 0,
          .preemptive = traits.preemptive};
}

inline examples::Recipe with_zeros(examples::Recipe recipe) {
  recipe.shortest = recipe.lightest = 0;
  recipe.longest = recipe.heaviest = 3;
  recipe.last_release /= 3;
  return recipe;
}

/// 200 instances of the class: plain, with zero lengths and weights, and preemptive.
inline void check_class(std::string_view algorithm, Traits traits) {
  check_recipe(algorithm, recipe_for(traits), 90, completion_optimum);
  check_recipe(algorithm, with_zeros(recipe_for(traits)), 60, completion_optimum);
  traits.preemptive = true;
  check_recipe(algorithm, recipe_for(traits), 25, completion_optimum);
  check_recipe(algorithm, with_zeros(recipe_for(traits)), 25, completion_optimum);
}

/// Every combination of machines, releases, precedence and preemption.
inline std::vector<Traits> all_traits() {
  std::vector<Traits> all;
  all.reserve(24);
  for (int bits = 0; bits < 24; ++bits) {
    all.push_back({.machines = bits < 8 ? 1 : 2,
                   .unrelated = bits >= 16,
                   .releases = (bits & 1) != 0,
                   .precedence = (bits & 2) != 0,
                   .preemptive = (bits & 4) != 0});
  }
  return all;
}

}  // namespace slotwise::testing
