#include "plans/plans.hpp"

#include <array>
#include <cmath>
#include <cstdlib>

#include "catalogue/catalogue.hpp"
#include "support/random.hpp"

namespace slotwise::testing {

examples::Recipe any_recipe(std::uint64_t seed, int jobs) {
  constexpr std::array objectives{
      Objective::throughput, Objective::throughput, Objective::completion, Objective::makespan,
      Objective::tardiness,  Objective::lateness,   Objective::machines};
  Random random(seed);
  const auto sometimes = [&](double chance, auto value) {
    return random.chance(chance) ? value : decltype(value){};
  };
  examples::Recipe recipe{.objective = objectives[seed % objectives.size()], .jobs = jobs};
  recipe.machines = 1 + random.below(3);
  recipe.unrelated = random.chance(0.3);
  recipe.releases_differ = random.chance(0.5);
  recipe.last_release = sometimes(0.8, (1 + random.below(4)) * jobs / recipe.machines);
  recipe.shortest = random.chance(0.2) ? 0 : 1;
  recipe.longest = 2 + random.below(6);
  recipe.most_slack = random.below(14);
  recipe.choices = 1 + sometimes(0.3, 1);
  recipe.lengths_differ = random.chance(0.5);
  recipe.lightest = random.chance(0.2) ? 0 : 1;
  recipe.heaviest = 1 + sometimes(0.8, 8);
  recipe.weights_differ = random.chance(0.3);
  recipe.budget_share = sometimes(0.25, 0.7);
  recipe.budget_per_machine = random.chance(0.5);
  recipe.dearest = 5;
  recipe.costs_differ = random.chance(0.5);
  if (recipe.objective == Objective::throughput) recipe.capacity = 1 + sometimes(0.25, 4);
  recipe.predecessors = sometimes(0.4, 0.8);
  // Among many jobs, as many of these would almost never be possible.
  const double few = std::min(1.0, 30.0 / jobs);
  recipe.required = sometimes(0.5, 0.5 * few);
  recipe.pinned_starts = sometimes(0.3, 0.3 * few);
  recipe.pinned_machines = sometimes(0.3, 0.3 * few);
  recipe.closed_periods = sometimes(0.4, 2 + jobs / 10);
  recipe.hours = random.chance(0.15);
  recipe.resumable = random.chance(0.5);
  recipe.longest_changeover = sometimes(0.5, 1 + random.below(9));
  recipe.kinds = random.below(5);
  recipe.first_changeovers = random.chance(0.4);
  return recipe;
}

void rescale(Draft& draft, double factor, double shift) {
  const auto stretch = [&](double& length) { length = std::round(length * factor * 1e3) / 1e3; };
  const auto move = [&](double& time) { stretch(time), time += shift; };
  for (DraftJob& job : draft.jobs) {
    if (job.pin_start) move(*job.pin_start);
    for (DraftWindow& window : job.windows) {
      move(window.release);
      if (window.deadline) move(*window.deadline);
      stretch(*window.length);
    }
  }
  for (DraftClosed& closed : draft.closed) move(closed.start), move(closed.end);
  for (std::vector<double>& row : draft.changeovers.times)
    std::for_each(row.begin(), row.end(), stretch);
  // It counts from time 0, so it moves too, as far as it can.
  for (double& first : draft.changeovers.first) move(first), first = std::max(first, 0.0);
}

Draft any_plan(std::uint64_t seed, int jobs) {
  Draft draft = examples::random_draft(any_recipe(seed, jobs), seed);
  if (!draft.clock && seed % 5 == 0)
    rescale(draft, seed % 2 == 0 ? 0.35 : 1, values_ends(draft.objective) ? 0 : -7);
  return draft;
}

Result solve_with(std::string_view algorithm, const Instance& instance, Stop stop,
                  std::uint64_t seed) {
  Context context{.stop = stop, .random = Random(seed)};
  return solve(instance, find_algorithm(algorithm), context);
}

double user_value(const Instance& instance, Value value) {
  return instance.units.values.to_user(real(value));
}

std::uint64_t seeds(int usual) {
  const char* const times = std::getenv("SLOTWISE_SEEDS");
  return usual * (times == nullptr ? 1 : std::strtoull(times, nullptr, 10));
}

}  // namespace slotwise::testing
