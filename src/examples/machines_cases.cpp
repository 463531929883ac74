#include "examples/machines_cases.hpp"

#include "examples/random_instance.hpp"

namespace slotwise::examples {
namespace {

constexpr Parameter levels{"n", "Levels of nested jobs", Parameter::Kind::whole, 2, 1, 5};
constexpr Parameter discrete{"intervals", "Lists of intervals in place of windows",
                             Parameter::Kind::flag};
constexpr Parameter job_count{"jobs", "Jobs", Parameter::Kind::whole, 15, 1, 100'000};

/// A job whose window is n lengths long, and two shorter ones inside each of those lengths.
void add_nested(Draft& draft, const Settings& settings, double release, double length) {
  const int n = settings.whole(levels);
  std::vector<DraftWindow> windows{{release, release + n * length, length}};
  if (settings.flag(discrete)) {
    windows.clear();
    for (int i = 0; i < n; ++i)
      windows.push_back({release + i * length, release + (i + 1) * length});
  }
  add_next_job(draft, windows);
  for (int half = 0; half < 2 * n && length > 1; ++half) {
    add_nested(draft, settings, release + half * length / 2, length / (2 * n));
  }
}

Draft lp_gap(const Settings& settings) {
  Draft draft{.objective = Objective::machines};
  double longest = 1;
  for (int level = 1; level < settings.whole(levels); ++level)
    longest *= 2 * settings.whole(levels);
  add_nested(draft, settings, 0, longest);
  return draft;
}

Draft with_windows(const std::vector<DraftWindow>& windows) {
  Draft draft{.objective = Objective::machines};
  for (const DraftWindow& window : windows) {
    add_next_job(draft, {window});
  }
  return draft;
}

Draft random_jobs(const Settings& settings, int most_slack, int choices) {
  const int jobs = settings.whole(job_count);
  return random_draft({.objective = Objective::machines,
                       .jobs = jobs,
                       .last_release = 10 + 3 * jobs / 2,
                       .shortest = 2,
                       .longest = 10,
                       .most_slack = most_slack,
                       .choices = choices},
                      settings.whole(instance_seed));
}

}  // namespace

const Example machines_lp_gap{
    .id = "machines-lp-gap",
    .title = "The LP's gap for fewest machines",
    .objective = Objective::machines,
    .kind = Example::Kind::lp_gap,
    .about =
        "Wherever a job runs, it covers the whole window of a shorter one, so n levels need n "
        "machines. Split evenly, each level takes 1/n of a machine, and LP1 needs only one. With 5 "
        "jobs the optimum is 2, which forbidden intervals prove; 43 jobs make it 3, and 585 make "
        "it 4.",
    .algorithm = "lp-rounding",
    .repair = "forbidden-intervals",
    .parameters = {levels, discrete},
    .make = lp_gap,
};

const Example machines_counted_twice{
    .id = "machines-counted-twice",
    .title = "A job that LP3 counts twice",
    .objective = Objective::machines,
    .kind = Example::Kind::erratum,
    .about =
        "Two jobs, one after the other, fit on one machine. As printed, LP3 counts each once as "
        "inside its window and once as running across it, and asks for 2. Counted once, the bound "
        "is 1.",
    .algorithm = "forbidden-intervals-as-printed",
    .repair = "forbidden-intervals",
    .make =
        [](const Settings&) {
          return with_windows({{0, 1, 1}, {1, 2, 1}});
        },
};

const Example machines_endless_partition{
    .id = "machines-endless-partition",
    .title = "A partition that makes no progress",
    .objective = Objective::machines,
    .kind = Example::Kind::erratum,
    .about =
        "J1 has no slack and fills all of time, so Partition would return all of time as its one "
        "block, again and again. With J1 on a machine of its own first, it ends, with 2 machines.",
    .algorithm = "forbidden-intervals-as-printed",
    .repair = "forbidden-intervals",
    .make =
        [](const Settings&) {
          return with_windows({{0, 4, 4}, {0, 4, 1}});
        },
};

const Example machines_long_windows{
    .id = "machines-long-windows",
    .title = "Long windows, grown to a grid",
    .objective = Objective::machines,
    .kind = Example::Kind::edge_case,
    .about =
        "All four jobs fit on one machine. Greedy takes J1 and J2; the intervals of J3 and J4 "
        "overlap once they are grown to the grid, and m(T) is 2, within the paper's factor of 3. "
        "So the bound, 1, comes from the instance as given.",
    .algorithm = "forbidden-intervals",
    .make =
        [](const Settings&) {
          return with_windows({{0, 2000, 200}, {400, 2001, 200}, {0, 500, 450}, {300, 900, 450}});
        },
};

const Example machines_random_windows{
    .id = "machines-random-windows",
    .title = "Random jobs with windows",
    .objective = Objective::machines,
    .kind = Example::Kind::random,
    .about = "Each job can start anywhere in its window. See how the bounds of the LPs compare.",
    .algorithm = "forbidden-intervals",
    .parameters = {job_count, instance_seed},
    .make = [](const Settings& settings) { return random_jobs(settings, 12, 1); },
};

const Example machines_random_intervals{
    .id = "machines-random-intervals",
    .title = "Random jobs with a choice of intervals",
    .objective = Objective::machines,
    .kind = Example::Kind::random,
    .about = "Each job has up to three intervals. See how the LP splits the jobs among them.",
    .algorithm = "lp-rounding",
    .parameters = {job_count, instance_seed},
    .make = [](const Settings& settings) { return random_jobs(settings, 0, 3); },
};

const Example machines_random_fixed{
    .id = "machines-random-fixed",
    .title = "Random fixed intervals",
    .objective = Objective::machines,
    .kind = Example::Kind::random,
    .about = "No job has a choice. First fit uses as many machines as overlap, which is optimal.",
    .algorithm = "first-fit",
    .parameters = {job_count, instance_seed},
    .make = [](const Settings& settings) { return random_jobs(settings, 0, 1); },
};

}  // namespace slotwise::examples
