#include "examples/course_cases.hpp"

#include "examples/lessons/drafts.hpp"

namespace slotwise::examples {
namespace {

constexpr Parameter machines{"machines", "Machines", Parameter::Kind::whole, 3, 2, 30};

Draft with_lengths(int m, const std::vector<int>& lengths) {
  Draft draft{.objective = Objective::makespan, .machines = m};
  for (const int length : lengths) add_next_job(draft, {{.length = length}});
  return draft;
}

Draft long_job_last(const Settings& settings) {
  const int m = settings.whole(machines);
  std::vector<int> lengths(static_cast<std::size_t>(m) * (m - 1), 1);
  lengths.push_back(m);
  return with_lengths(m, lengths);
}

Draft pairs_and_one_more(const Settings& settings) {
  const int m = settings.whole(machines);
  std::vector<int> lengths;
  for (int length = 2 * m - 1; length >= m; --length) lengths.insert(lengths.end(), 2, length);
  lengths.push_back(m);
  return with_lengths(m, lengths);
}

Draft one_job_over(const Settings& settings) {
  const int m = settings.whole(machines);
  std::vector<int> lengths(m + 1, 10 * m);
  // Times are counted in the lengths' common divisor, and a bound is rounded up to one of those.
  --lengths.back();
  return with_lengths(m, lengths);
}

const Example weighted_intervals{
    .id = "weighted-intervals",
    .title = "Intervals with weights",
    .kind = Example::Kind::lesson,
    .about =
        "Earliest finish first gets 9 here, and heaviest first 10. The table finds 12, without the "
        "heaviest job.",
    .algorithm = "interval-dp",
    .make =
        [](const Settings&) {
          return with_windows({}, {{0, 3, 3, 2},
                                   {1, 5, 4, 5},
                                   {4, 7, 3, 4},
                                   {2, 9, 7, 7},
                                   {6, 11, 5, 7},
                                   {9, 12, 3, 3}});
        },
};

const Example one_long_job_too_many{
    .id = "one-long-job-too-many",
    .title = "One long job too many",
    .kind = Example::Kind::lesson,
    .about =
        "J3 is the first to be late, but it is the longer J2 that goes. That makes room for J3 and "
        "J4, and 4 of the 6 jobs are on time.",
    .algorithm = "moore-hodgson",
    .make =
        [](const Settings&) {
          return with_windows(
              {}, {{0, 4, 2}, {0, 8, 6}, {0, 9, 3}, {0, 10, 4}, {0, 11, 2}, {0, 14, 5}});
        },
};

const Example deadlines_and_weights{
    .id = "deadlines-and-weights",
    .title = "Deadlines and weights",
    .kind = Example::Kind::lesson,
    .about =
        "The most jobs on time are three short ones, which weigh 9. The table keeps the long J2 in "
        "play, and finds 13.",
    .algorithm = "lawler-moore",
    .make =
        [](const Settings&) {
          return with_windows({}, {{0, 3, 2, 2}, {0, 6, 5, 9}, {0, 7, 3, 3}, {0, 9, 3, 4}});
        },
};

const Example short_jobs_arrive{
    .id = "short-jobs-arrive",
    .title = "Short jobs arrive while a long one runs",
    .objective = Objective::completion,
    .kind = Example::Kind::lesson,
    .about =
        "J2 interrupts J1, and J3 interrupts J2. J4 is shorter than J1 too, but by then J1 has "
        "less left, and goes on.",
    .algorithm = "shortest-remaining",
    .make =
        [](const Settings&) {
          return with_windows({.objective = Objective::completion, .preemptive = true},
                              {{0, {}, 8}, {2, {}, 4}, {3, {}, 1}, {10, {}, 5}});
        },
};

const Example list_scheduling_worst_case{
    .id = "list-scheduling-worst-case",
    .title = "The worst case of list scheduling",
    .objective = Objective::makespan,
    .about =
        "The short jobs fill all m machines evenly, and only then does the long one start: "
        "2m − 1 = 5. With a machine to itself, all would end at m = 3.",
    .algorithm = "list-scheduling",
    .repair = "longest-processing-time",
    .parameters = {machines},
    .make = long_job_last,
};

const Example longest_processing_time_worst_case{
    .id = "longest-processing-time-worst-case",
    .title = "The worst case of longest processing time first",
    .objective = Objective::makespan,
    .about =
        "The first 2m jobs pair up evenly, and the last ends at 4m − 1 = 11. With the three "
        "shortest on one machine, all would end at 3m = 9.",
    .algorithm = "longest-processing-time",
    .parameters = {machines},
    .make = pairs_and_one_more,
};

const Example assignment_lp_gap{
    .id = "assignment-lp-gap",
    .title = "The gap of the assignment LP",
    .objective = Objective::makespan,
    .kind = Example::Kind::lp_gap,
    .about =
        "There is one job more than there are machines, and all are about as long. The LP spreads "
        "the extra one and meets T = 40, where every schedule takes 59: as m grows, twice as long.",
    .algorithm = "lp-assignment",
    .parameters = {machines},
    .make = one_job_over,
};

const Example earliest_due_date_releases{
    .id = "earliest-due-date-releases",
    .title = "Earliest due date, with releases",
    .objective = Objective::lateness,
    .about =
        "The machine starts the long J1 just before the urgent J2 arrives, which ends 9 late. "
        "Waiting for J2 would leave no job more than 1 late. With equal releases this cannot "
        "happen.",
    .algorithm = "earliest-due-date",
    .make =
        [](const Settings&) {
          return with_windows({.objective = Objective::lateness}, {{0, 12, 10}, {1, 3, 2}});
        },
};

}  // namespace

std::vector<const Example*> course_cases() {
  return {&weighted_intervals, &one_long_job_too_many,      &deadlines_and_weights,
          &short_jobs_arrive,  &list_scheduling_worst_case, &longest_processing_time_worst_case,
          &assignment_lp_gap,  &earliest_due_date_releases};
}

}  // namespace slotwise::examples
