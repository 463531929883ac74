#include "examples/lessons/drafts.hpp"
#include "examples/lessons/lessons.hpp"

namespace slotwise::examples {
namespace {

const Example short_and_heavy_first{
    .id = "short-and-heavy-first",
    .title = "Short and heavy first",
    .objective = Objective::completion,
    .kind = Example::Kind::lesson,
    .about =
        "By length over weight, the short and heavy J5 goes first, and the long and light J2 last.",
    .algorithm = "smith",
    .make =
        [](const Settings&) {
          return with_windows(
              {.objective = Objective::completion},
              {{0, {}, 2, 2}, {0, {}, 6, 2}, {0, {}, 4, 3}, {0, {}, 3, 5}, {0, {}, 2, 6}});
        },
};

const Example chains_of_jobs{
    .id = "chains-of-jobs",
    .title = "Heavy jobs wait for light ones",
    .objective = Objective::completion,
    .kind = Example::Kind::lesson,
    .about =
        "J4 and J5 weigh most, and each waits for another job. The LP needs cuts before its order "
        "is the best one.",
    .algorithm = "lp-order",
    .make =
        [](const Settings&) {
          Draft draft = with_windows(
              {.objective = Objective::completion},
              {{0, {}, 1, 2}, {0, {}, 3, 2}, {0, {}, 1, 3}, {0, {}, 2, 5}, {0, {}, 1, 5}});
          draft.jobs[3].after = {"J3"};
          draft.jobs[4].after = {"J1"};
          return draft;
        },
};

const Example worth_waiting_for{
    .id = "worth-waiting-for",
    .title = "Is it worth waiting?",
    .objective = Objective::completion,
    .kind = Example::Kind::lesson,
    .about =
        "With preemption, J2 would interrupt J1. The order of mean busy times waits for J2 and "
        "costs 143; a small α starts J1 and costs 130.",
    .algorithm = "mean-busy-time",
    .make =
        [](const Settings&) {
          return with_windows({.objective = Objective::completion},
                              {{0, {}, 6, 5}, {2, {}, 3, 5}, {4, {}, 4, 3}, {5, {}, 3}});
        },
};

const Example interrupted_by_rank{
    .id = "interrupted-by-rank",
    .title = "Interrupted by an earlier job of the list",
    .objective = Objective::completion,
    .kind = Example::Kind::lesson,
    .about = "The LP lists J4 before J2, so J4 interrupts J2 when it arrives.",
    .algorithm = "preemptive-lp-order",
    .make =
        [](const Settings&) {
          Draft draft = with_windows({.objective = Objective::completion, .preemptive = true},
                                     {{0, {}, 3, 6}, {3, {}, 4, 4}, {4, {}, 4, 2}, {5, {}, 2, 6}});
          draft.jobs[2].after = {"J1"};
          return draft;
        },
};

const Example interrupted_on_two_machines{
    .id = "interrupted-on-two-machines",
    .title = "Interrupted on two machines",
    .objective = Objective::completion,
    .kind = Example::Kind::lesson,
    .about =
        "Both machines are busy when the short and heavy J5 arrives. J3, the later of the two in "
        "the list, makes way.",
    .algorithm = "preemptive-list",
    .make =
        [](const Settings&) {
          return with_windows(
              {.objective = Objective::completion, .machines = 2, .preemptive = true},
              {{0, {}, 2, 2}, {0, {}, 6, 2}, {1, {}, 6, 5}, {3, {}, 5}, {3, {}, 2, 6}});
        },
};

const Example doubling_groups{
    .id = "doubling-groups",
    .title = "Groups that double",
    .objective = Objective::completion,
    .kind = Example::Kind::lesson,
    .about =
        "The LP's completion times sort the jobs into groups, and each group gets a block of time "
        "to itself.",
    .algorithm = "interval-schedule",
    .make =
        [](const Settings&) {
          Draft draft = with_windows(
              {.objective = Objective::completion, .machines = 2},
              {{1, {}, 4, 6}, {1, {}, 3}, {0, {}, 3, 4}, {1, {}, 1}, {1, {}, 1, 2}, {0, {}, 4, 3}});
          draft.jobs[2].after = {"J2"};
          return draft;
        },
};

const Example shares_of_intervals{
    .id = "shares-of-intervals",
    .title = "Shares of machines and intervals",
    .objective = Objective::completion,
    .kind = Example::Kind::lesson,
    .about =
        "The LP splits a job, and a matching makes it whole. Each machine then runs its jobs "
        "interval by interval.",
    .algorithm = "lp-interval",
    .make =
        [](const Settings&) {
          return with_choices({.objective = Objective::completion, .machines = 2},
                              {{{0, {}, 4, 5, 1, 0}, {0, {}, 2, 5, 1, 1}},
                               {{0, {}, 5, 4, 1, 0}, {0, {}, 1, 4, 1, 1}},
                               {{0, {}, 3, 5, 1, 0}, {0, {}, 2, 5, 1, 1}},
                               {{1, {}, 3, 2, 1, 0}, {1, {}, 5, 2, 1, 1}},
                               {{1, {}, 3, 6, 1, 0}, {1, {}, 1, 6, 1, 1}}});
        },
};

const Example one_batch_at_a_time{
    .id = "one-batch-at-a-time",
    .title = "One batch at a time",
    .objective = Objective::completion,
    .kind = Example::Kind::lesson,
    .about =
        "At time 4 all five jobs wait. A knapsack picks the most weight that fits, and the rest "
        "wait for a longer interval.",
    .algorithm = "online-greedy-interval",
    .make =
        [](const Settings&) {
          return with_windows(
              {.objective = Objective::completion},
              {{0, {}, 4, 6}, {1, {}, 3, 5}, {1, {}, 4, 5}, {3, {}, 3, 3}, {4, {}, 1, 4}});
        },
};

const Example into_the_idle_time{
    .id = "into-the-idle-time",
    .title = "Into the idle time",
    .objective = Objective::completion,
    .kind = Example::Kind::lesson,
    .about = "A job that is late in the list slips into time that the earlier ones have left idle.",
    .algorithm = "start-jobs",
    .make =
        [](const Settings&) {
          return with_windows(
              {.objective = Objective::completion, .machines = 2},
              {{0, {}, 4, 5}, {0, {}, 3}, {0, {}, 5, 4}, {3, {}, 1, 3}, {4, {}, 2}, {4, {}, 2, 4}});
        },
};

}  // namespace

std::vector<const Example*> completion_lessons() {
  return {
      &short_and_heavy_first,       &chains_of_jobs,  &worth_waiting_for,   &interrupted_by_rank,
      &interrupted_on_two_machines, &doubling_groups, &shares_of_intervals, &one_batch_at_a_time,
      &into_the_idle_time};
}

}  // namespace slotwise::examples
