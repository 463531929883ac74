// Working hours against the wall clock hour by hour, and the horizon against every job's worst
// wait.
#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>

#include "bindings/read_instance.hpp"
#include "bindings/write_draft.hpp"
#include "model/build.hpp"
#include "model/rules/closed_time.hpp"
#include "support/order.hpp"
#include "support/random.hpp"

namespace slotwise::testing::hours_test {
namespace {

constexpr double hour = 3600;
/// 15 March 2027.
constexpr double a_monday = 1'805'068'800;

double hours_up_to(Random& random, int most) { return hour * random.below(most + 1); }

Draft random_plan(Random& random, int jobs) {
  Draft draft{.objective = Objective::makespan, .machines = 3, .resumable = random.chance(0.4)};
  const double add = a_monday + hours_up_to(random, 7 * 24);
  draft.clock = {.dates = true, .shifts = {{0, add}}};
  if (random.chance(0.5)) {
    const double from = hours_up_to(random, 200) + hour;
    draft.clock->shifts.push_back({from, add + (random.chance(0.5) ? hour : -hour)});
  }
  for (int i = 1 + random.below(4); i > 0; --i) {
    draft.hours.push_back({.days = 1 + static_cast<unsigned>(random.below(127)),
                           .start = hours_up_to(random, 23),
                           .end = hours_up_to(random, 24),
                           .machine = random.below(3) - 1});
  }
  for (int i = random.below(3); i > 0; --i) {
    const double start = hours_up_to(random, 2000) - 50 * hour;
    draft.closed.push_back({start, start + hour + hours_up_to(random, 500), random.below(4) - 1});
  }
  draft.changeovers.times = {{hours_up_to(random, 3)}};
  const bool chained = random.chance(0.5);
  for (int job = 0; job < jobs; ++job) {
    draft.jobs.push_back({.id = {std::to_string(job), true},
                          .windows = {{.release = hours_up_to(random, 50),
                                       .length = hour + hours_up_to(random, 12)}}});
    if (chained && job > 0) draft.jobs.back().after = {std::to_string(job - 1)};
  }
  return draft;
}

bool is_open_by_the_wall_clock(const Draft& draft, int machine, double seconds) {
  for (const DraftClosed& closed : draft.closed) {
    const bool applies = closed.machine == any_machine || closed.machine == machine;
    if (applies && closed.start <= seconds && seconds < closed.end) return false;
  }
  const auto is_of = [](int owner) {
    return [=](const DraftHours& h) { return h.machine == owner; };
  };
  const auto has = [&](int owner) {
    return std::any_of(draft.hours.begin(), draft.hours.end(), is_of(owner));
  };
  const int owner = has(machine) ? machine : any_machine;
  if (!has(owner)) return true;
  const Clock::Shift& last = draft.clock->shifts.back();
  const double wall = seconds + (seconds < last.from ? draft.clock->shifts[0] : last).add;
  const auto day = static_cast<unsigned>((wall - a_monday) / (24 * hour) + 7);
  const double time = std::fmod(wall, 24 * hour);
  return std::any_of(draft.hours.begin(), draft.hours.end(), [&](const DraftHours& h) {
    const bool today = (h.days >> (day % 7) & 1U) != 0 && h.start <= time;
    const bool yesterday = (h.days >> ((day + 6) % 7) & 1U) != 0;
    if (h.machine != owner) return false;
    return h.start < h.end ? today && time < h.end : today || (yesterday && time < h.end);
  });
}

TEST_CASE("a machine is open exactly in its shifts, across a change of the clocks too") {
  for (int seed = 1; seed <= 40; ++seed) {
    Random random(seed);
    const Draft draft = random_plan(random, 2);
    const std::string json = bindings::write_draft(draft);
    const Instance instance = build(bindings::read_draft(json));
    INFO(json);
    const Scale& times = instance.units.times;
    for (int machine = 0; machine < draft.machines; ++machine) {
      const Calendar& calendar = instance.calendar_of(machine);
      for (Time tick = 0; tick < std::min<Time>(instance.horizon, 500); ++tick) {
        const double seconds = times.to_user(real(tick));
        // The hour that the change skips or repeats has no one place on the wall clock.
        if (std::abs(seconds - draft.clock->shifts.back().from) <= hour) continue;
        REQUIRE((calendar.open_before(tick + 1) > calendar.open_before(tick)) ==
                is_open_by_the_wall_clock(draft, machine, seconds));
      }
    }
  }
}

/// The latest end of a job that is ready then, on one machine or on the worst of all.
Time worst_end(const Instance& instance, int job, Time ready, int only) {
  Time worst = ready;
  for (Window window : instance.windows_of(job)) {
    if (window.deadline < instance.horizon) continue;
    window.release = std::max(window.release, ready + instance.changeovers.between(0, 0));
    for (int machine = 0; machine < instance.machines; ++machine) {
      if (window.runs_on(machine) && (only == any_machine || machine == only))
        worst = std::max(worst, first_run(instance, instance.calendar_of(machine), window).end);
    }
  }
  return worst;
}

TEST_CASE("jobs that start as early as their order allows end before the horizon") {
  for (int seed = 1; seed <= 80; ++seed) {
    Random random(seed);
    const Draft draft = random_plan(random, 40);
    const Instance instance = build(draft);
    INFO(bindings::write_draft(draft));
    for (int only = instance.shape.precedence ? any_machine : 0; only < draft.machines; ++only) {
      Time end = 0;
      for (const int job : indices(count(instance.jobs))) end = worst_end(instance, job, end, only);
      REQUIRE(end < instance.horizon);
    }
  }
}

}  // namespace
}  // namespace slotwise::testing::hours_test
