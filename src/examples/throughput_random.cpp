#include "examples/throughput_random.hpp"

#include "examples/random_instance.hpp"

namespace slotwise::examples {
namespace {

constexpr Parameter job_count{"jobs", "Jobs", Parameter::Kind::whole, 16, 1, 100'000};
constexpr Parameter machine_count{"machines", "Machines", Parameter::Kind::whole, 2, 2, 20};

/// Time grows with the jobs, by `spacing` for each job on a machine, so that the load stays alike.
Draft draw(const Settings& settings, int spacing, Recipe recipe) {
  recipe.jobs = settings.whole(job_count);
  recipe.last_release = spacing * recipe.jobs / recipe.machines;
  return random_draft(recipe, settings.whole(instance_seed));
}

Draft draw_on_several(const Settings& settings, int spacing, Recipe recipe) {
  recipe.machines = settings.whole(machine_count);
  return draw(settings, spacing, recipe);
}

}  // namespace

const Example random_throughput_equal_weights{
    .id = "random-throughput-equal-weights",
    .title = "Random windows, equal weights",
    .kind = Example::Kind::random,
    .about = "One machine, and more work than it has time for. Every job counts the same.",
    .algorithm = "block-lp",
    .parameters = {job_count, instance_seed},
    .make =
        [](const Settings& settings) {
          return draw(settings, 3, {.longest = 9, .most_slack = 10});
        },
};

const Example random_throughput_weights{
    .id = "random-throughput-weights",
    .title = "Random windows with weights",
    .kind = Example::Kind::random,
    .about =
        "One machine, too much work, and weights from 1 to 20 that have nothing to do with the "
        "lengths.",
    .algorithm = "local-ratio",
    .parameters = {job_count, instance_seed},
    .make =
        [](const Settings& settings) {
          return draw(settings, 3, {.longest = 9, .most_slack = 10, .heaviest = 20});
        },
};

const Example random_throughput_intervals{
    .id = "random-throughput-intervals",
    .title = "Random lists of intervals",
    .kind = Example::Kind::random,
    .about =
        "One machine, and up to three fixed intervals for each job to choose from. Every job "
        "counts the same.",
    .algorithm = "two-phase",
    .parameters = {job_count, instance_seed},
    .make =
        [](const Settings& settings) {
          return draw(settings, 3, {.longest = 9, .most_slack = 0, .choices = 3});
        },
};

const Example random_throughput_small_windows{
    .id = "random-throughput-small-windows",
    .title = "Random small windows",
    .kind = Example::Kind::random,
    .about = "One machine, weights, and windows at most twice as long as their jobs.",
    .algorithm = "small-windows",
    .parameters = {job_count, instance_seed},
    .make =
        [](const Settings& settings) {
          return draw(settings, 4, {.shortest = 4, .longest = 9, .most_slack = 4, .heaviest = 20});
        },
};

const Example random_throughput_identical{
    .id = "random-throughput-identical",
    .title = "Random windows on identical machines",
    .kind = Example::Kind::random,
    .about =
        "Weighted jobs that can run on any machine, with more work than the machines have time "
        "for.",
    .algorithm = "lp-slots",
    .parameters = {job_count, machine_count, instance_seed},
    .make =
        [](const Settings& settings) {
          return draw_on_several(settings, 2, {.longest = 9, .most_slack = 6, .heaviest = 20});
        },
};

const Example random_throughput_unrelated{
    .id = "random-throughput-unrelated",
    .title = "Random windows on unrelated machines",
    .kind = Example::Kind::random,
    .about = "Weighted jobs whose lengths differ by machine; some cannot run on some machines.",
    .algorithm = "admission",
    .parameters = {job_count, machine_count, instance_seed},
    .make =
        [](const Settings& settings) {
          return draw_on_several(
              settings, 2, {.unrelated = true, .longest = 9, .most_slack = 6, .heaviest = 20});
        },
};

const Example random_throughput_heights{
    .id = "random-throughput-heights",
    .title = "Random jobs with heights",
    .kind = Example::Kind::random,
    .about =
        "One machine of capacity 10, shared by jobs of heights from 1 to 6. Every job counts the "
        "same.",
    .algorithm = "resource-allocation",
    .parameters = {job_count, instance_seed},
    .make =
        [](const Settings& settings) {
          return draw(settings, 1, {.longest = 9, .most_slack = 4, .capacity = 10, .tallest = 6});
        },
};

const Example random_throughput_job_count_budget{
    .id = "random-throughput-job-count-budget",
    .title = "Random windows, with a limit on the number of jobs",
    .kind = Example::Kind::random,
    .about = "Each job costs 1 and is worth its length, and the budget pays for a third of them.",
    .algorithm = "longest-first",
    .parameters = {job_count, instance_seed},
    .make =
        [](const Settings& settings) {
          return draw(
              settings, 3,
              {.longest = 9, .most_slack = 6, .weight_is_length = true, .budget_share = 0.33});
        },
};

const Example random_throughput_budget{
    .id = "random-throughput-budget",
    .title = "Random windows with a budget",
    .kind = Example::Kind::random,
    .about =
        "Weights and costs from 1 to 20 on one machine, and a budget of a quarter of all costs.",
    .algorithm = "budget-lagrangian",
    .parameters = {job_count, instance_seed},
    .make =
        [](const Settings& settings) {
          return draw(
              settings, 3,
              {.longest = 9, .most_slack = 6, .heaviest = 20, .budget_share = 0.25, .dearest = 20});
        },
};

const Example random_throughput_machine_budgets{
    .id = "random-throughput-machine-budgets",
    .title = "Random windows with a budget for each machine",
    .kind = Example::Kind::random,
    .about = "Unrelated machines, each with a budget of its own, and costs that differ by machine.",
    .algorithm = "budget-lagrangian",
    .parameters = {job_count, machine_count, instance_seed},
    .make =
        [](const Settings& settings) {
          return draw_on_several(settings, 3,
                                 {.unrelated = true,
                                  .longest = 9,
                                  .most_slack = 6,
                                  .heaviest = 20,
                                  .budget_share = 0.3,
                                  .budget_per_machine = true,
                                  .dearest = 20,
                                  .costs_differ = true});
        },
};

}  // namespace slotwise::examples
