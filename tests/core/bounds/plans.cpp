#include "plans.hpp"

#include <array>
#include <cstdlib>

namespace slotwise::testing {

std::uint64_t seeds(std::uint64_t usual) {
  const char* const asked = std::getenv("SLOTWISE_PLANS");
  return asked != nullptr ? std::strtoull(asked, nullptr, 10) : usual;
}

examples::Recipe any_plan(std::uint64_t seed, int jobs) {
  constexpr std::array objectives{
      Objective::throughput, Objective::throughput, Objective::completion, Objective::makespan,
      Objective::tardiness,  Objective::lateness,   Objective::machines};
  Random random(seed);
  const auto one_in = [&](int cases) { return random.below(cases) == 0; };
  examples::Recipe recipe{.objective = objectives[seed % objectives.size()], .jobs = jobs};
  recipe.machines = 1 + random.below(3);
  recipe.unrelated = one_in(3);
  recipe.releases_differ = one_in(2);
  recipe.last_release = one_in(3) ? 0 : jobs + random.below(jobs);
  recipe.shortest = one_in(4) ? 0 : 1;
  recipe.longest = 3 + random.below(6);
  recipe.most_slack = 2 + random.below(12);
  recipe.choices = one_in(3) ? 2 : 1;
  recipe.lengths_differ = one_in(2);
  recipe.heaviest = one_in(4) ? 1 : 9;
  recipe.weights_differ = one_in(2);
  recipe.budget_share = one_in(4) ? 0.6 : 0;
  recipe.budget_per_machine = one_in(2);
  recipe.dearest = 5;
  recipe.predecessors = one_in(3) ? 1.2 : 0;
  recipe.required = one_in(2) ? 2.0 / jobs : 0;
  recipe.pinned_starts = one_in(4) ? 1.0 / jobs : 0;
  recipe.pinned_machines = one_in(4) ? 0.3 : 0;
  recipe.closed_periods = one_in(2) ? 1 + random.below(jobs / 2) : 0;
  recipe.hours = one_in(12);
  if (recipe.objective == Objective::throughput && one_in(5)) {
    recipe.capacity = 3;
    return recipe;
  }
  recipe.resumable = one_in(3);
  recipe.longest_changeover = one_in(2) ? 1 + random.below(9) : 0;
  recipe.kinds = random.below(6);
  recipe.first_changeovers = one_in(2);
  return recipe;
}

void Bounding::run(const search::MethodType& type, Work work) {
  if (!type.applies_to(search.instance) || incumbent.closed()) return;
  Effort effort(incumbent, work);
  if (const auto method = type.make(search)) method->run(effort);
}

void Bounding::run_quick_bounds() {
  run(search::quick_bounds_on_throughput);
  run(search::quick_bounds_on_ends);
  run(search::quick_bounds_on_machines);
}

void Bounding::run_relaxations(Work work) {
  run(search::time_by_loads, work);
  run(search::time_by_volume, work);
  run(search::paths_by_averages, work);
  run(search::paths_by_volume, work);
  run(search::budget_knapsack, work);
}

double Bounding::bound() const {
  return search.instance.units.values.to_user(real(incumbent.bound().value()));
}

}  // namespace slotwise::testing
