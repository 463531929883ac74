#include "examples/end_time_random.hpp"

#include <algorithm>

#include "examples/random_instance.hpp"

namespace slotwise::examples {
namespace {

constexpr Parameter jobs{"jobs", "Jobs", Parameter::Kind::whole, 9, 1, 100'000};
constexpr Parameter several{"machines", "Machines", Parameter::Kind::whole, 3, 1, 20};
constexpr Parameter one{"machines", "Machines", Parameter::Kind::whole, 1, 1, 20};

/// Due dates are spread over most of the time that the work takes, so that some jobs are late.
Draft draw(Recipe recipe, const Parameter& machines, const Settings& settings) {
  recipe.jobs = settings.whole(jobs);
  recipe.machines = settings.whole(machines);
  recipe.last_release = 0;
  recipe.longest = 9;
  recipe.most_slack = std::max(1, 3 * recipe.jobs / recipe.machines);
  return random_draft(recipe, settings.whole(instance_seed));
}

const Example makespan{
    .id = "random-makespan",
    .title = "Random jobs to share out",
    .objective = Objective::makespan,
    .kind = Example::Kind::random,
    .about = "The long jobs go first, and the short ones even out the machines.",
    .algorithm = "longest-processing-time",
    .parameters = {jobs, several, instance_seed},
    .make =
        [](const Settings& given) {
          return draw({.objective = Objective::makespan}, several, given);
        },
};

const Example makespan_precedence{
    .id = "random-makespan-precedence",
    .title = "Random jobs to share out, with precedence",
    .objective = Objective::makespan,
    .kind = Example::Kind::random,
    .about = "A machine stands idle only while every job that is left waits for another.",
    .algorithm = "list-scheduling",
    .parameters = {jobs, several, instance_seed},
    .make =
        [](const Settings& given) {
          return draw({.objective = Objective::makespan, .predecessors = 0.8}, several, given);
        },
};

const Example makespan_unrelated{
    .id = "random-makespan-unrelated",
    .title = "Random jobs to share out among unrelated machines",
    .objective = Objective::makespan,
    .kind = Example::Kind::random,
    .about =
        "Lengths differ by machine. The LP splits only a few jobs, and a matching places those.",
    .algorithm = "lp-assignment",
    .parameters = {jobs, several, instance_seed},
    .make =
        [](const Settings& given) {
          return draw({.objective = Objective::makespan, .unrelated = true}, several, given);
        },
};

const Example lateness{
    .id = "random-lateness",
    .title = "Random jobs with due dates",
    .objective = Objective::lateness,
    .kind = Example::Kind::random,
    .about = "On one machine, no order has a smaller worst delay than that of the due dates.",
    .algorithm = "earliest-due-date",
    .parameters = {jobs, one, instance_seed},
    .make =
        [](const Settings& given) { return draw({.objective = Objective::lateness}, one, given); },
};

const Example tardiness{
    .id = "random-tardiness",
    .title = "Random jobs with due dates and weights",
    .objective = Objective::tardiness,
    .kind = Example::Kind::random,
    .about =
        "Some jobs must be late. It pays to let a light one be very late, for the heavy ones' "
        "sake.",
    .algorithm = "auto",
    .parameters = {jobs, one, instance_seed},
    .make =
        [](const Settings& given) {
          return draw({.objective = Objective::tardiness, .heaviest = 9}, one, given);
        },
};

}  // namespace

std::vector<const Example*> random_end_time_examples() {
  return {&makespan, &makespan_precedence, &makespan_unrelated, &lateness, &tardiness};
}

}  // namespace slotwise::examples
