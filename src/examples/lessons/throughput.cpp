#include "examples/lessons/drafts.hpp"
#include "examples/lessons/lessons.hpp"
#include "model/text.hpp"

namespace slotwise::examples {
namespace {

const Example first_to_finish{
    .id = "first-to-finish",
    .title = "The first to finish",
    .kind = Example::Kind::lesson,
    .about =
        "The short J2 and J3 go first, and leave no time for J1. Greedy runs 4 jobs, where 5 would "
        "fit.",
    .algorithm = "greedy",
    .make =
        [](const Settings&) {
          return with_windows(
              {}, {{3, 9, 4}, {3, 7, 1}, {4, 8, 1}, {6, 11, 4}, {6, 13, 3}, {9, 14, 2}});
        },
};

const Example heavy_job_arrives{
    .id = "heavy-job-arrives",
    .title = "A heavy job arrives",
    .kind = Example::Kind::lesson,
    .about =
        "J2 and J5 each weigh enough to push out the job before them. J3 is the heaviest of all, "
        "but not by enough to push out J2.",
    .algorithm = "admission",
    .make =
        [](const Settings&) {
          return with_windows({}, {{0, 4, 4, 2},
                                   {2, 6, 4, 6},
                                   {4, 8, 4, 9},
                                   {7, 10, 3, 3},
                                   {9, 13, 4, 8},
                                   {12, 15, 3, 4}});
        },
};

const Example stacked_values{
    .id = "stacked-values",
    .title = "Values on a stack",
    .kind = Example::Kind::lesson,
    .about =
        "J1 and J4 go on the stack for what they add to the jobs below them. J4 is popped first, "
        "and shuts those out.",
    .algorithm = "local-ratio",
    .make =
        [](const Settings&) {
          return with_choices({}, {{DraftWindow{0, 3, 3, 5}},
                                   {DraftWindow{0, 2, 2, 2}},
                                   {{0, 4, 4, 6}, {10, 14, 4, 6}},
                                   {{1, 3, 2, 8}, {12, 14, 2, 8}},
                                   {{4, 6, 2, 5}, {6, 8, 2, 5}}});
        },
};

const Example a_price_on_cost{
    .id = "a-price-on-cost",
    .title = "A price on cost",
    .kind = Example::Kind::lesson,
    .about =
        "One price buys too much, and the next leaves part of the budget unspent. A part of the "
        "answer that is too dear does best.",
    .algorithm = "budget-lagrangian",
    .make =
        [](const Settings&) {
          return with_windows({.budgets = {9}}, {{7, 11, 4, 3, 4},
                                                 {7, 10, 3, 5, 3},
                                                 {11, 14, 3, 3, 4},
                                                 {12, 16, 4, 7, 4},
                                                 {13, 16, 3, 4, 3},
                                                 {14, 17, 3, 8, 6}});
        },
};

const Example split_and_colour{
    .id = "split-and-colour",
    .title = "Split, then colour",
    .kind = Example::Kind::lesson,
    .about =
        "The LP splits the jobs for a weight of 12.5. Its parts fall into three colours, each of "
        "them a schedule.",
    .algorithm = "lp-colouring",
    .make =
        [](const Settings&) {
          return with_windows({}, {{2, 7, 4, 6}, {2, 9, 3, 5}, {5, 10, 4, 5}, {5, 12, 4, 4}});
        },
};

const Example tight_and_loose_windows{
    .id = "tight-and-loose-windows",
    .title = "Tight and loose windows",
    .kind = Example::Kind::lesson,
    .about =
        "J1 is spread thinly over its long window. The others may start only at a few dividers.",
    .algorithm = "lp-slots",
    .make =
        [](const Settings&) {
          return with_windows({}, {{0, 18, 1, 3}, {0, 7, 5, 6}, {1, 6, 4, 2}, {4, 11, 5, 5}});
        },
};

const Example kept_for_later{
    .id = "kept-for-later",
    .title = "Kept for later",
    .kind = Example::Kind::lesson,
    .about =
        "The short jobs can all run late as well as early. Phase one settles them there, which "
        "leaves the early blocks to the four long jobs.",
    .algorithm = "two-phase",
    .make =
        [](const Settings&) {
          Draft draft;
          for (int i = 0; i < 16; ++i)
            add_next_job(draft, {{1.0 * i, i + 1, 1}, {i + 16.0, i + 17, 1}});
          add_next_job(draft, {{32, 33, 1}});
          for (int i = 0; i < 4; ++i) add_next_job(draft, {{4.0 * i, 4 * i + 4, 4}});
          return draft;
        },
};

const Example around_the_longest{
    .id = "around-the-longest",
    .title = "Around the longest job",
    .kind = Example::Kind::lesson,
    .about =
        "The longest job, J2, is best left out. Each job that runs splits the others into those "
        "before it and those after it.",
    .algorithm = "small-windows",
    .make =
        [](const Settings&) {
          return with_windows({}, {{3, 9, 2, 2}, {4, 8, 3, 6}, {4, 7, 2, 9}, {7, 11, 2, 6}});
        },
};

const Example long_jobs_on_a_budget{
    .id = "long-jobs-on-a-budget",
    .title = "Long jobs on a budget",
    .kind = Example::Kind::lesson,
    .about =
        "The budget pays for three jobs. J3 finds no room beside the longest, and J2 comes too "
        "late to be paid for.",
    .algorithm = "longest-first",
    .make =
        [](const Settings&) {
          return with_windows({.budgets = {3}}, {{2, 5, 3, 3},
                                                 {4, 7, 2, 2},
                                                 {4, 9, 5, 5},
                                                 {7, 12, 3, 3},
                                                 {8, 15, 6, 6},
                                                 {15, 18, 3, 3}});
        },
};

const Example two_blocks{
    .id = "two-blocks",
    .title = "Two blocks of time",
    .kind = Example::Kind::lesson,
    .about =
        "Greedy runs seven jobs, so time is cut after the sixth. The LP mixes schedules for the "
        "blocks, and each block draws one.",
    .algorithm = "block-lp",
    .make =
        [](const Settings&) {
          return with_choices({}, {{{0, 3, 3}, {16, 19, 3}},
                                   {{1, 4, 3}, {11, 14, 3}},
                                   {{3, 5, 2}, {15, 17, 2}},
                                   {{3, 6, 3}, {9, 12, 3}},
                                   {{3, 6, 3}, {12, 15, 3}},
                                   {{3, 6, 3}, {14, 17, 3}},
                                   {{5, 7, 2}, {13, 15, 2}},
                                   {{6, 8, 2}, {10, 12, 2}},
                                   {{8, 10, 2}, {15, 17, 2}},
                                   {DraftWindow{9, 12, 3}},
                                   {DraftWindow{14, 17, 3}},
                                   {DraftWindow{17, 19, 2}}});
        },
};

const Example large_and_small_heights{
    .id = "large-and-small-heights",
    .title = "Large and small heights",
    .kind = Example::Kind::lesson,
    .about =
        "The tall jobs and the low ones are scheduled apart, each by an LP of their own, and the "
        "better schedule is kept.",
    .algorithm = "resource-allocation",
    .make =
        [](const Settings&) {
          Draft draft = with_windows({.capacity = 10}, {{0, 4, 4},
                                                        {3, 7, 4},
                                                        {6, 10, 4},
                                                        {0, 5, 5},
                                                        {0, 4, 4},
                                                        {1, 5, 4},
                                                        {1, 6, 5},
                                                        {2, 6, 4},
                                                        {3, 8, 5},
                                                        {5, 10, 5},
                                                        {6, 10, 4}});
          for (int j = 0; j < count(draft.jobs); ++j) draft.jobs[j].height = j < 3 ? 8 - j : 2;
          return draft;
        },
};

}  // namespace

std::vector<const Example*> throughput_lessons() {
  return {&first_to_finish, &heavy_job_arrives,      &stacked_values,
          &a_price_on_cost, &split_and_colour,       &tight_and_loose_windows,
          &kept_for_later,  &around_the_longest,     &long_jobs_on_a_budget,
          &two_blocks,      &large_and_small_heights};
}

}  // namespace slotwise::examples
