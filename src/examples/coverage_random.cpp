#include "examples/coverage_random.hpp"

#include "examples/random_instance.hpp"

namespace slotwise::examples {
namespace {

constexpr Parameter jobs{"jobs", "Jobs", Parameter::Kind::whole, 12, 1, 100'000};
constexpr Parameter machines{"machines", "Machines", Parameter::Kind::whole, 2, 2, 100};

/// The jobs' lengths sum to a little more than the machines' time, so that they compete for it.
Draft draw(Recipe recipe, const Settings& settings) {
  recipe.objective = Objective::coverage;
  recipe.jobs = settings.whole(jobs);
  if (recipe.machines > 1) recipe.machines = settings.whole(machines);
  recipe.last_release = 4 * recipe.jobs / recipe.machines;
  recipe.shortest = 2;
  recipe.longest = 9;
  recipe.dearest = 9;
  return random_draft(recipe, settings.whole(instance_seed));
}

Example random(std::string_view id, std::string_view title, std::string_view about,
               std::string_view algorithm, bool several, Draft (*make)(const Settings&)) {
  return {.id = id,
          .title = title,
          .objective = Objective::coverage,
          .kind = Example::Kind::random,
          .about = about,
          .algorithm = algorithm,
          .parameters = several ? std::vector{jobs, machines, instance_seed}
                                : std::vector{jobs, instance_seed},
          .make = make};
}

}  // namespace

std::vector<const Example*> random_coverage() {
  static const std::vector<Example> all{
      random("coverage-random-windows", "Random coverage: windows",
             "One machine, and one window for each job. The sweep covers at least half of the "
             "optimum.",
             "sweep", false, [](const Settings& s) { return draw({}, s); }),
      random("coverage-random-intervals", "Random coverage: a choice of intervals",
             "Each job has up to three intervals of one length. The dual is at most three times "
             "the covered time.",
             "primal-dual", false,
             [](const Settings& s) { return draw({.most_slack = 0, .choices = 3}, s); }),
      random("coverage-random-machines", "Random coverage: identical machines",
             "Covered time is summed over the machines. The sweep fills them one after another.",
             "sweep", true, [](const Settings& s) { return draw({.machines = 2}, s); }),
      random("coverage-random-unrelated", "Random coverage: unrelated machines",
             "Lengths differ by machine, so the sweep has no guarantee. Sampling from the LP keeps "
             "its own.",
             "lp-sampling", true,
             [](const Settings& s) { return draw({.machines = 2, .unrelated = true}, s); }),
      random("coverage-random-budget", "Random coverage: a budget",
             "The budget pays for about a third of the jobs. Greedy takes the most new coverage "
             "per cost.",
             "coverage-greedy", false,
             [](const Settings& s) { return draw({.budget_share = 0.35}, s); }),
      random("coverage-random-budget-per-machine", "Random coverage: a budget for each machine",
             "Each machine has a budget of its own. Greedy spends them one after another.",
             "coverage-greedy", true,
             [](const Settings& s) {
               return draw({.machines = 2, .budget_share = 0.35, .budget_per_machine = true}, s);
             }),
      random("coverage-random-fixed-intervals", "Random coverage: fixed intervals and a budget",
             "Each job has one fixed interval, so the best schedule is a longest path within the "
             "budget.",
             "longest-path", false,
             [](const Settings& s) { return draw({.most_slack = 0, .budget_share = 0.35}, s); }),
  };
  std::vector<const Example*> examples;
  examples.reserve(all.size());
  for (const Example& example : all) examples.push_back(&example);
  return examples;
}

}  // namespace slotwise::examples
