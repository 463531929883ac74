#include "examples/lessons/drafts.hpp"
#include "examples/lessons/lessons.hpp"

namespace slotwise::examples {
namespace {

const Example rooms_for_meetings{
    .id = "rooms-for-meetings",
    .title = "Rooms for meetings",
    .objective = Objective::machines,
    .kind = Example::Kind::lesson,
    .about = "A room is opened only when all are in use, so the three that are opened are needed.",
    .algorithm = "first-fit",
    .make =
        [](const Settings&) {
          return with_windows(
              {.objective = Objective::machines},
              {{0, 6, 6}, {1, 3, 2}, {2, 7, 5}, {6, 9, 3}, {9, 12, 3}, {10, 13, 3}, {11, 13, 2}});
        },
};

const Example slide_to_flatten{
    .id = "slide-to-flatten",
    .title = "Slide the jobs to flatten the load",
    .objective = Objective::machines,
    .kind = Example::Kind::lesson,
    .about =
        "The LP splits jobs to bring the peak load below 2. Each job then draws one of its parts.",
    .algorithm = "lp-rounding",
    .make =
        [](const Settings&) {
          return with_windows({.objective = Objective::machines},
                              {{2, 7, 4}, {4, 9, 2}, {4, 8, 2}, {6, 12, 3}, {7, 12, 3}});
        },
};

const Example five_types_of_job{
    .id = "five-types-of-job",
    .title = "Jobs of several types",
    .objective = Objective::machines,
    .kind = Example::Kind::lesson,
    .about =
        "A short job forbids the long J1 a stretch of time. The rounding meets jobs of types 1 to "
        "4, and goes on inside a block.",
    .algorithm = "forbidden-intervals",
    .make =
        [](const Settings&) {
          return with_windows({.objective = Objective::machines}, {{0, 10, 6},
                                                                   {3, 6, 1},
                                                                   {4, 14, 2},
                                                                   {7, 13, 4},
                                                                   {8, 17, 6},
                                                                   {16, 23, 5},
                                                                   {17, 24, 5},
                                                                   {17, 24, 1}});
        },
};

const Example cover_and_let_go{
    .id = "cover-and-let-go",
    .title = "Cover, and let go",
    .objective = Objective::coverage,
    .kind = Example::Kind::lesson,
    .about = "The sweep takes J2, and frees it again once J4 covers its time.",
    .algorithm = "sweep",
    .make =
        [](const Settings&) {
          return with_windows(
              {.objective = Objective::coverage},
              {{3, 9, 5}, {13, 16, 2}, {10, 14, 4}, {12, 18, 5}, {8, 13, 4}, {9, 15, 4}});
        },
};

const Example draw_an_interval{
    .id = "draw-an-interval",
    .title = "Draw an interval",
    .objective = Objective::coverage,
    .kind = Example::Kind::lesson,
    .about =
        "The LP splits jobs between their two intervals, and each job draws one with the LP's "
        "fractions as its chances.",
    .algorithm = "lp-sampling",
    .make =
        [](const Settings&) {
          return with_choices({.objective = Objective::coverage}, {{{0, 3, 3}, {10, 13, 3}},
                                                                   {{0, 5, 5}, {6, 11, 5}},
                                                                   {DraftWindow{1, 4, 3}},
                                                                   {{2, 7, 5}, {7, 12, 5}}});
        },
};

const Example cover_on_a_budget{
    .id = "cover-on-a-budget",
    .title = "Cover on a budget",
    .objective = Objective::coverage,
    .kind = Example::Kind::lesson,
    .about = "The best buys, one after another, cover 10. The longest affordable path covers 13.",
    .algorithm = "coverage-greedy",
    .make =
        [](const Settings&) {
          return with_windows({.objective = Objective::coverage, .budgets = {8}}, {{0, 7, 7, 1, 5},
                                                                                   {4, 8, 4},
                                                                                   {8, 14, 6, 1, 4},
                                                                                   {8, 13, 5, 1, 5},
                                                                                   {9, 13, 4, 1, 2},
                                                                                   {12, 15, 3}});
        },
};

const Example pairs_on_a_budget{
    .id = "pairs-on-a-budget",
    .title = "Pairs on a budget",
    .objective = Objective::matching,
    .kind = Example::Kind::lesson,
    .about =
        "The heaviest matching costs 14, and the budget is 10. A price on cost finds one of weight "
        "24, and a mix of the two weighs 25.",
    .algorithm = "matching-lagrangian",
    .make =
        [](const Settings&) {
          return Draft{.objective = Objective::matching,
                       .budgets = {10},
                       .edges = {{{"AW"}, "A", "W", 8, 5},
                                 {{"AX"}, "A", "X", 6, 3},
                                 {{"BX"}, "B", "X", 8, 1},
                                 {{"BY"}, "B", "Y", 5, 1},
                                 {{"CY"}, "C", "Y", 4, 5},
                                 {{"CZ"}, "C", "Z", 5, 1},
                                 {{"DZ"}, "D", "Z", 9, 3},
                                 {{"DW"}, "D", "W", 8, 2}}};
        },
};

}  // namespace

std::vector<const Example*> other_lessons() {
  return {&rooms_for_meetings, &slide_to_flatten,  &five_types_of_job, &cover_and_let_go,
          &draw_an_interval,   &cover_on_a_budget, &pairs_on_a_budget};
}

}  // namespace slotwise::examples
