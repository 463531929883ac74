#include <doctest/doctest.h>

#include <algorithm>
#include <numbers>

#include "examples/example.hpp"
#include "model/build.hpp"
#include "papers/throughput/blocks/configuration_lp.hpp"
#include "papers/throughput/blocks/phase_one.hpp"
#include "papers/throughput/blocks/rounding.hpp"
#include "support/lp_optimum.hpp"
#include "support/promises.hpp"
#include "support/throughput_optimum.hpp"
#include "throughput/classes.hpp"

namespace slotwise::testing::blocks_test {
namespace {

using namespace throughput::blocks;

constexpr double e = std::numbers::e;

/// The LP with a column for each set of jobs that fits into each block. One window for each job.
double lp_by_enumeration(const Instance& instance, const Partition& blocks) {
  const int jobs = count(instance.jobs);
  lp::Program program(lp::Sense::maximise);
  for (int row = 0; row < jobs + count(blocks); ++row) program.add_row(lp::at_most(1));
  for (int block = 0; block < count(blocks); ++block) {
    for (unsigned set = 1; set < 1U << jobs; ++set) {
      Instance part = instance;
      std::vector<lp::Term> terms{{jobs + block}};
      double weight = 0;
      for (Window& window : part.windows) {
        window.release = std::max(window.release, blocks[block].start);
        window.deadline = std::min(window.deadline, blocks[block].end);
        if ((set >> window.job & 1U) == 0) {
          part.jobs[window.job].window_count = 0;
          continue;
        }
        weight += real(window.weight);
        terms.push_back({window.job});
      }
      if (real(throughput_optimum(part)) == weight)
        program.add_column(weight, lp::at_least(0), terms);
    }
  }
  return lp_optimum(program);
}

/// Greedy runs these unit jobs one after another. Each has a second interval among the `late_room`
/// ticks that follow, so the jobs of emptied blocks crowd into the last one.
Instance jobs_that_crowd_later(int early, int late_room) {
  Draft draft;
  for (int i = 0; i < early; ++i) {
    draft.jobs.push_back({{std::to_string(i)},
                          {{.release = real(i), .deadline = i + 1, .listed = 0},
                           {.release = real(early + i % late_room),
                            .deadline = early + i % late_room + 1,
                            .listed = 1}}});
  }
  return build(draft);
}

TEST_CASE("block-lp keeps its guarantee and its bound") {
  for (const auto& recipe : plain_classes(1)) {
    check_recipe("block-lp", recipe, 25, throughput_optimum, Class::inside, with("q", 2));
    check_recipe("block-lp", recipe, 10, throughput_optimum);
  }
}

TEST_CASE("two-phase keeps its bound, and from k = 7 its guarantee") {
  for (const auto& recipe : plain_classes(1)) {
    check_recipe("two-phase", recipe, 15, throughput_optimum, Class::any);
    // One block for each machine makes the LP exact on one machine.
    const double worst =
        check_recipe("two-phase", recipe, 15, throughput_optimum, Class::inside, with("k", 7));
    if (recipe.machines == 1) CHECK(worst == 1);
  }
}

TEST_CASE("the block algorithms are valid outside their class, and their bounds hold") {
  for (const auto& recipes : {plain_classes(20), other_classes()}) {
    for (const auto& recipe : recipes) {
      check_recipe("block-lp", recipe, 10, throughput_optimum, Class::any, with("q", 2));
      check_recipe("two-phase", recipe, 4, throughput_optimum, Class::any);
    }
  }
}

TEST_CASE("block-lp takes fine ticks") {
  for (int seed = 1; seed <= 40; ++seed) {
    Draft draft = examples::random_draft({.jobs = 7, .choices = 2, .heaviest = 9}, seed);
    const Value optimum = throughput_optimum(build(draft));
    stretch_time(draft);
    CHECK(check_promises("block-lp", build(draft), optimum, with("q", 7), seed).value == optimum);
  }
}

TEST_CASE("the block algorithms state their ratios") {
  const Instance windows = example("random-throughput-equal-weights");
  CHECK(*run("block-lp", windows).guarantee->ratio == doctest::Approx(e / (e - 1) * 6 / 5));
  CHECK(*run("two-phase", windows, with("k", 12)).guarantee->ratio ==
        doctest::Approx(e / (e - 1) * 2));
  CHECK_FALSE(run("two-phase", windows).guarantee.has_value());
  const Instance pairs = from_json(R"({"jobs": [{"intervals": [[0, 2], [3, 5]]}]})");
  CHECK(*run("block-lp", pairs).guarantee->ratio == doctest::Approx(4.0 / 3 * 6 / 5));
}

TEST_CASE("column generation reaches the value of the whole configuration LP") {
  for (int seed = 1; seed <= 60; ++seed) {
    const int capacity = seed % 2 == 0 ? 1 : 5;
    const Instance instance = build(examples::random_draft({.jobs = 7,
                                                            .last_release = 6,
                                                            .longest = 5,
                                                            .most_slack = 7,
                                                            .heaviest = 9,
                                                            .capacity = capacity},
                                                           seed));
    Context context;
    const std::vector<bool> none(instance.jobs.size());
    const Partition blocks = first_partition(instance, none, 2, context, 0);
    const Mixture mixture =
        solve_configuration_lp(instance, blocks, none, capacity > 1, context, 0);
    const double whole = lp_by_enumeration(instance, blocks);
    INFO(seed);
    REQUIRE(mixture.value == doctest::Approx(whole));
    REQUIRE(mixture.limit == doctest::Approx(whole));
  }
}

TEST_CASE("where pricing runs out of work, block-lp states the ratio that its bound proves") {
  // Ten of these thirty fit. The far job makes the cells of the pricing bound longer than any job,
  // so that only trying every set could prove it.
  Draft draft;
  for (int i = 0; i < 30; ++i) examples::add_next_job(draft, {{0, 100, 10 + i % 2}});
  examples::add_next_job(draft, {{1e6, 1e6 + 1}});
  const Result result = run("block-lp", build(draft), with("q", 100));
  CHECK_FALSE(result.stopped);
  CHECK(result.value == 11);
  CHECK(result.bound.value().whole == 31);
  CHECK_FALSE(result.guarantee.value().expected);
  CHECK(result.guarantee.value().ratio == 31.0 / 11);
}

TEST_CASE("a measured ratio replaces the promised one only where the bound does not confirm that") {
  const Instance instance = from_json(R"({"jobs": [{"deadline": 1}]})");
  const Schedule one_job{{run_at(instance, 0, 0, 0)}};
  CHECK_FALSE(measured_guarantee(instance, {one_job, Bound{2}}, 2).has_value());
  CHECK(measured_guarantee(instance, {one_job, Bound{3}}, 2).value().ratio == 3);
  const Guarantee of_nothing = measured_guarantee(instance, {Schedule{}, Bound{1}}, 2).value();
  CHECK_FALSE(of_nothing.ratio.has_value());
  CHECK(of_nothing.text.starts_with("none"));
}

PhaseOne phase_one_of(const Instance& instance) {
  Context context;
  return phase_one(instance, std::vector<bool>(instance.jobs.size()), 2, context, {});
}

TEST_CASE("phase one settles a block that gets at least half of greedy's jobs") {
  const Instance instance = jobs_that_crowd_later(40, 30);
  const PhaseOne result = phase_one_of(instance);
  // The last block gets its own 8 jobs, and 30 of those that the others gave back.
  CHECK(result.settled.size() == 38);
  CHECK(result.open.size() == 4);
  CHECK(std::count(result.excluded.begin(), result.excluded.end(), true) == 40);
  // The jobs of S₁ that S₂ lacks are given up, as the paper has it.
  CHECK(check_promises("two-phase", instance, 40).value == 38);
}

TEST_CASE("phase one gives up after its last iteration") {
  const Instance instance = jobs_that_crowd_later(80, 30);
  const PhaseOne result = phase_one_of(instance);
  CHECK(result.settled.empty());
  // Ten blocks of eight, and a cut after every 16 of the 38 jobs that iteration 2 keeps.
  CHECK(result.open.size() == 12);
  CHECK(std::count(result.excluded.begin(), result.excluded.end(), true) == 0);
  CHECK(check_promises("two-phase", instance, 80).value >= 50);
}

}  // namespace
}  // namespace slotwise::testing::blocks_test
