#include <doctest/doctest.h>

#include <cmath>
#include <map>

#include "algorithm/colouring.hpp"
#include "catalogue/catalogue.hpp"
#include "machines/optimum.hpp"
#include "model/build.hpp"
#include "papers/machines/forbidden/discretisation.hpp"
#include "papers/machines/forbidden/job_types.hpp"
#include "papers/machines/forbidden/needs.hpp"
#include "papers/machines/workload.hpp"
#include "support/lp_optimum.hpp"
#include "support/promises.hpp"

namespace slotwise::testing::forbidden_intervals_test {
namespace {

using machines::Block;
using machines::Need;
using machines::Needs;
using Table = std::map<std::pair<Time, Time>, int>;

/// ⌈z⌉ of LP3(T) with every interval and every T′ written out. `twice` is as printed.
int full_lp3(const Instance& instance, const Need& whole, const Table& table, bool twice) {
  lp::Program program(lp::Sense::minimise);
  program.add_column(1, lp::at_least(0));
  std::vector<Run> runs;
  for (int index = 0; index < count(instance.windows); ++index) {
    const Window& window = instance.windows[index];
    if (!whole.holds(window)) continue;
    const int row = program.add_row(lp::exactly(1));
    for (Time start = window.release; start <= window.latest_start(); ++start) {
      program.add_column(0, lp::at_least(0), {{row}});
      runs.push_back(run_at(instance, index, 0, start));
    }
  }
  const auto add_row = [&](const Need& part, bool all_jobs) {
    std::vector<lp::Term> terms{{0, -1}};
    for (int i = 0; i < count(runs); ++i) {
      const bool across = runs[i].start <= part.start && part.end <= runs[i].end;
      const bool counted = all_jobs || !part.holds(instance.windows[runs[i].window]);
      if (across && counted) terms.push_back({i + 1});
    }
    program.add_row(lp::at_most(-part.machines), terms);
  };
  for (Time t = whole.start; t < whole.end; ++t) add_row({t, t + 1}, true);
  for (const auto& [part, m] : table) {
    const bool inside = whole.start <= part.first && part.second <= whole.end;
    if (inside && m > 0) add_row({part.first, part.second, m}, twice);
  }
  return static_cast<int>(std::ceil(lp_optimum(program) - 1e-7));
}

/// §2 word for word: every T, from the smallest to the largest.
Table full_table(const Instance& instance, bool twice = false) {
  Table table;
  for (Time length = 1; length <= instance.horizon; ++length) {
    for (Time start = 0; start + length <= instance.horizon; ++start) {
      const int m = full_lp3(instance, {start, start + length}, table, twice);
      table[{start, start + length}] = m;
    }
  }
  return table;
}

Needs needs_of(const Instance& instance, const machines::Discretisation& jobs) {
  Needs needs(instance, jobs.left, jobs.grid);
  Stop never;
  while (!needs.next_level(never).empty()) {
  }
  return needs;
}

Needs needs_of(const Instance& instance) {
  return needs_of(instance, {.left = machines::workload_of(instance).windows});
}

Value machines_for(const Needs& needs, Time start, Time end) {
  machines::LoadProgram program = needs.program(start, end);
  Stop never;
  program.solve(never, machines::LoadProgram::Goal::ceiling);
  return program.bound();
}

Instance random_windows(int jobs, int scale, int seed) {
  return build(examples::random_draft({.objective = Objective::machines,
                                       .jobs = jobs,
                                       .last_release = 3 * jobs * scale,
                                       .longest = 10 * scale,
                                       .most_slack = 30 * scale},
                                      seed));
}

TEST_CASE("the least stretches give the whole table of m(T)") {
  for (int seed = 1; seed <= 40; ++seed) {
    const Instance instance = build(examples::random_draft(
        {.objective = Objective::machines, .last_release = 6, .longest = 5, .most_slack = 3},
        seed));
    const Needs needs = needs_of(instance);
    for (const auto& [stretch, m] : full_table(instance)) {
      REQUIRE(machines_for(needs, stretch.first, stretch.second) == m);
      REQUIRE(needs.machines(stretch.first, stretch.second) <= m);
    }
  }
}

TEST_CASE("LP3 as printed counts a job twice") {
  const Instance instance = example("machines-counted-twice");
  CHECK(full_table(instance, true).at({0, 2}) == 2);
  CHECK(machines_optimum(instance) == 1);
  CHECK(check_promises("forbidden-intervals", instance, 1).status == Status::optimal);
}

TEST_CASE("a job with no slack would make Partition return all of time") {
  const Instance instance = example("machines-endless-partition");
  const std::vector<Block> blocks =
      machines::partition(needs_of(instance).program(0, 4).solution());
  REQUIRE(blocks.size() == 1);
  CHECK(blocks[0].holds(0, instance.horizon));
  CHECK(check_promises("forbidden-intervals", instance, 2).status == Status::optimal);
}

TEST_CASE("after the discretisation m(T) is no bound") {
  const Instance instance = example("machines-long-windows");
  const std::vector<int> windows = machines::workload_of(instance).windows;
  CHECK(machines::has_long_windows(instance, windows));
  CHECK(machines_for(needs_of(instance, machines::discretise(instance, windows)), 0,
                     instance.horizon) == 2);
  CHECK(machines_optimum(instance) == 1);
  CHECK(check_promises("forbidden-intervals", instance, 1).bound->whole == 1);
}

TEST_CASE("the discretisation has few points, and at most doubles the machines") {
  for (int seed = 1; seed <= 60; ++seed) {
    const Instance instance = build(examples::random_draft(window_classes(8).back(), seed));
    const auto jobs = machines::discretise(instance, machines::workload_of(instance).windows);
    CHECK(count(jobs.grid.points) <= 16);
    CHECK(jobs.taken.size() + jobs.left.size() == 8);
    CHECK(machines_for(needs_of(instance, jobs), 0, instance.horizon) <=
          2 * machines_optimum(instance));
  }
}

TEST_CASE("each job type comes from where a fifth of the job lies") {
  // The blocks are [0, 10), [10, 20) and [20, 30).
  const Instance instance = from_json(R"({"objective": "machines", "jobs": [
    {"deadline": 30, "length": 3}, {"deadline": 30, "length": 5}, {"deadline": 28, "length": 2},
    {"release": 1, "deadline": 30, "length": 2}, {"deadline": 30, "length": 1},
    {"release": 11, "deadline": 19, "length": 1}]})");
  const auto at = [&](int job, Time start, double share) {
    return Fraction{run_at(instance, job, 0, start), share};
  };
  const std::vector<Block> blocks{{0, 10}, {10, 20}, {20, 30}};
  const machines::JobsByType jobs =
      machines::classify_jobs(instance,
                              {at(0, 9, 0.2), at(0, 12, 0.8), at(1, 8, 0.1), at(1, 12, 0.9),
                               at(2, 3, 0.7), at(2, 24, 0.3), at(3, 3, 0.5), at(3, 14, 0.5),
                               at(4, 2, 0.15), at(4, 15, 0.7), at(4, 25, 0.15), at(5, 11, 1)},
                              blocks);
  const std::array<Time, 5> starts{9, 12, 20, 8, 10};
  for (int type = 0; type < machines::job_types; ++type) {
    CHECK(machines::schedule_type(instance, machines::JobType(type), jobs[type], blocks) ==
          std::vector{run_at(instance, type, 0, starts[type])});
  }
}

TEST_CASE("blocks need fewer machines, and each type stays within its constant") {
  std::array<int, 5> seen{};
  for (int seed = 1; seed <= 30; ++seed) {
    const Instance instance = random_windows(20, seed % 2 == 0 ? 1 : 1000, seed);
    machines::Discretisation given{.left = machines::workload_of(instance).windows};
    if (seed % 2 == 1) given = machines::discretise(instance, given.left);
    const Needs needs = needs_of(instance, given);
    machines::LoadProgram program = needs.program(0, instance.horizon);
    Stop never;
    program.solve(never);
    const Value most = program.bound();
    REQUIRE(program.fits_on(most));
    std::vector<Fraction> shares = program.solution();
    std::erase_if(shares,
                  [&](const Fraction& s) { return instance.windows[s.run.window].slack() == 0; });

    const std::vector<Block> blocks = machines::partition(shares);
    for (const Block& block : blocks) CHECK(machines_for(needs, block.start, block.end) < most);
    for (const Fraction& part : shares) {
      CHECK(std::count_if(blocks.begin(), blocks.end(), [&](const Block& block) {
              return block.start < part.run.end && part.run.start < block.end;
            }) <= 2);
    }
    const machines::JobsByType jobs = machines::classify_jobs(instance, shares, blocks);
    for (int type = 0; type < machines::job_types; ++type) {
      auto runs = machines::schedule_type(instance, machines::JobType(type), jobs[type], blocks);
      CHECK(runs.size() == jobs[type].size());
      CHECK(colour(runs) <= (type < 4 ? 10 * most : 20 * most + 2));
      seen[type] += count(runs);
    }
  }
  for (const int jobs : seen) CHECK(jobs > 0);
}

TEST_CASE("whole runs place jobs of all five types, and round inner blocks") {
  std::map<std::string, int> steps;
  const Algorithm& algorithm = find_algorithm("forbidden-intervals");
  for (int seed = 1; seed <= 12; ++seed) {
    Context context{.trace = Trace(true)};
    solve(random_windows(20, 1, seed), algorithm, context);
    for (const Step& step : context.trace.steps()) {
      ++steps[std::string(algorithm.pseudocode[step.line].substr(2, 6))];
    }
  }
  for (const char* line : {"type 1", "type 2", "type 3", "type 4", "type 5", "round("}) {
    CHECK_MESSAGE(steps[line] > 0, line);
  }
}

}  // namespace
}  // namespace slotwise::testing::forbidden_intervals_test
