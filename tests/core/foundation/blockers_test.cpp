// The fewest jobs in a job's way, against trying every set with every place under the verifier.
#include "model/blockers.hpp"

#include <doctest/doctest.h>

#include <bit>

#include "bindings/read_instance.hpp"
#include "bindings/write_draft.hpp"
#include "model/build.hpp"
#include "model/left_out.hpp"
#include "model/verify.hpp"
#include "support/random.hpp"

namespace slotwise::testing::blockers_test {
namespace {

constexpr int jobs = 8;

double up_to(Random& random, int most) { return random.below(most + 1); }

void add_changeovers(Random& random, Draft& draft) {
  draft.changeovers = {.kinds = {"a", "b", "c"}, .times = {{}, {}, {}}};
  for (std::vector<double>& row : draft.changeovers.times) {
    for (int to = 0; to < 3; ++to) row.push_back(random.chance(0.3) ? up_to(random, 7) : 0);
    draft.changeovers.first.push_back(random.chance(0.3) ? up_to(random, 4) : 0);
  }
}

Draft random_plan(Random& random) {
  Draft draft{.machines = 1 + random.below(2)};
  const bool heights = random.chance(0.35);
  if (heights) draft.capacity = 5;
  if (!heights && random.chance(0.7)) add_changeovers(random, draft);
  draft.resumable = !heights && random.chance(0.4);
  for (int i = random.below(3); i > 0; --i) {
    const double start = up_to(random, 10);
    draft.closed.push_back(
        {start, start + 1 + up_to(random, 1), random.below(draft.machines + 1) - 1});
  }
  if (random.chance(0.6)) draft.budgets.assign(random.chance(0.5) ? 1 : draft.machines, 10);
  for (int job = 0; job < jobs; ++job) {
    DraftJob own{.id = {std::to_string(job), true}, .kind = random.below(3)};
    if (heights) own.height = up_to(random, 4);
    for (int listed = 0; listed == 0 || (listed == 1 && random.chance(0.3)); ++listed) {
      const double release = up_to(random, 7);
      const double length = up_to(random, job == 0 ? 7 : 3);
      own.windows.push_back({.release = release,
                             .deadline = release + length + up_to(random, 3),
                             .length = length,
                             .cost = draft.budgets.empty() ? 1 : up_to(random, job == 0 ? 10 : 3),
                             .machine = random.below(draft.machines + 1) - 1,
                             .listed = listed});
    }
    draft.jobs.push_back(own);
  }
  return draft;
}

/// Adds the job tick by tick, passing over closed ticks if it may pause.
Schedule with_job(const Instance& instance, Schedule schedule, int window, int machine,
                  Time start) {
  const Window& way = instance.windows[window];
  const auto is_closed = [&](Time tick) {
    const std::vector<Period>& closed = instance.calendar_of(machine).closed();
    return instance.resumable && std::any_of(closed.begin(), closed.end(), [&](const Period& p) {
             return p.start <= tick && tick < p.end;
           });
  };
  schedule.runs.push_back({way.job, window, machine, start, start});
  for (Time tick = start, done = 0; done < way.length; ++tick) {
    if (done > 0 && is_closed(tick)) continue;
    if (schedule.runs.back().end < tick) schedule.runs.push_back({way.job, window, machine, tick});
    schedule.runs.back().end = tick + 1;
    ++done;
  }
  return schedule;
}

std::optional<Schedule> fitted_in(const Instance& instance, const Schedule& schedule, int job) {
  for (int window = instance.jobs[job].first_window; window < instance.jobs[job].end_window();
       ++window) {
    const Window& way = instance.windows[window];
    for (int machine = 0; machine < instance.machines; ++machine) {
      for (Time start = way.release; way.runs_on(machine) && start <= way.latest_start(); ++start) {
        Schedule tried = with_job(instance, schedule, window, machine, start);
        if (verify(instance, tried).valid()) return tried;
      }
    }
  }
  return std::nullopt;
}

bool fits_without(const Instance& instance, Schedule schedule, unsigned gone) {
  std::erase_if(schedule.runs, [&](const Run& run) { return (gone >> run.job & 1U) != 0; });
  return fitted_in(instance, schedule, 0).has_value();
}

/// For job 0; -1 where no set makes room.
int fewest_by_trial(const Instance& instance, const Schedule& schedule) {
  unsigned scheduled = 0;
  for (const Run& run : schedule.runs) scheduled |= 1U << run.job;
  for (int size = 0; size < jobs; ++size) {
    for (unsigned gone = 0; gone <= scheduled; ++gone) {
      if ((gone & ~scheduled) == 0 && std::popcount(gone) == size &&
          fits_without(instance, schedule, gone))
        return size;
    }
  }
  return -1;
}

TEST_CASE("the blockers make room, and no fewer jobs do") {
  const char* const rounds = std::getenv("SLOTWISE_FUZZ_ROUNDS");
  int several = 0;
  for (int seed = 1; seed <= (rounds == nullptr ? 300 : std::stoi(rounds)); ++seed) {
    Random random(seed);
    // Through its JSON, so that the writer and the reader must keep every rule too.
    const std::string json = bindings::write_draft(random_plan(random));
    const Instance instance = build(bindings::read_draft(json));
    Schedule schedule;
    for (int job = 1; job < jobs; ++job)
      schedule = fitted_in(instance, schedule, job).value_or(schedule);
    INFO(json);

    BlockerSearch search(instance, schedule);
    const auto found = search.find({.job = 0, .work = 1'000'000, .most_listed = jobs});
    REQUIRE(search.exhaustive());
    REQUIRE((found ? found->size : -1) == fewest_by_trial(instance, schedule));
    if (!found) continue;
    unsigned gone = 0;
    for (const int job : found->jobs) gone |= 1U << job;
    REQUIRE(std::popcount(gone) == found->size);
    REQUIRE(fits_without(instance, schedule, gone));
    several += found->size > 1 ? 1 : 0;
    const std::string reason = left_out(instance, schedule).front().reason;
    if (found->size > 0) REQUIRE(reason.find("passed it over") == std::string::npos);
    if (found->size == 0) REQUIRE(reason.find("passed it over") != std::string::npos);
  }
  CHECK(several > 30);
}

}  // namespace
}  // namespace slotwise::testing::blockers_test
