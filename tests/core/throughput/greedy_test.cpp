#include <doctest/doctest.h>

#include <set>

#include "model/build.hpp"
#include "model/verify.hpp"
#include "support/promises.hpp"
#include "support/throughput_optimum.hpp"
#include "throughput/classes.hpp"

namespace slotwise::testing::greedy_test {
namespace {

/// §3.1 word for word, in quadratic time.
std::vector<Run> as_printed(const Instance& instance) {
  std::vector<Run> runs;
  std::set<int> done;
  for (int machine = 0; machine < instance.machines; ++machine) {
    for (Time now = 0;;) {
      std::optional<Run> first;
      for (int index = 0; index < count(instance.windows); ++index) {
        const Window& window = instance.windows[index];
        const Run run = run_at(instance, index, machine, std::max(now, window.release));
        if (done.contains(run.job) || !window.runs_on(machine) || run.end > window.deadline)
          continue;
        if (!first || run.end < first->end) first = run;
      }
      if (!first) break;
      runs.push_back(*first);
      done.insert(first->job);
      now = first->end;
    }
  }
  return runs;
}

/// §3.4.3: every machine runs its share of each type, the earliest deadlines first.
Schedule all_jobs_by_deadline(const Instance& instance) {
  Schedule schedule;
  std::vector<Time> free_at(instance.machines);
  for (int job = count(instance.jobs) - 1; job >= 0; --job) {
    const int machine = job % instance.machines;
    schedule.runs.push_back(run_at(instance, job, machine, free_at[machine]));
    free_at[machine] = schedule.runs.back().end;
  }
  return schedule;
}

TEST_CASE("greedy keeps its guarantee with equal weights") {
  for (const auto& recipe : plain_classes(1))
    check_recipe("greedy", recipe, 60, throughput_optimum);
}

TEST_CASE("greedy is valid outside its class") {
  for (const auto& recipe : other_classes())
    check_recipe("greedy", recipe, 30, throughput_optimum, Class::any);
  const Instance weighted =
      from_json(R"({"jobs": [{"deadline": 1}, {"deadline": 2, "weight": 9}]})");
  CHECK_FALSE(run("greedy", weighted).guarantee.has_value());
}

TEST_CASE("greedy makes the choices of the printed algorithm") {
  for (int seed = 1; seed <= 100; ++seed) {
    const examples::Recipe recipe{.jobs = 40,
                                  .machines = 3,
                                  .unrelated = seed % 2 == 0,
                                  .last_release = 30,
                                  .longest = 9,
                                  .most_slack = 20,
                                  .choices = 2,
                                  .lengths_differ = true};
    const Instance instance = build(examples::random_draft(recipe, seed));
    REQUIRE(run("greedy", instance).schedule.runs == as_printed(instance));
  }
}

TEST_CASE("greedy gets half on its worst cases for one and unrelated machines") {
  const Instance one = example("greedy-worst-case", with("copies", 3));
  CHECK(run("greedy", one).value == 3);
  CHECK(throughput_optimum(one) == 6);
  const Instance unrelated = example("greedy-worst-case-unrelated", with("k", 4));
  CHECK(run("greedy", unrelated).value == 4);
  CHECK(throughput_optimum(unrelated) == 8);
}

TEST_CASE("greedy meets its guarantee exactly on its worst case for identical machines") {
  struct Figures {
    double k;
    Value greedy;
    Value optimum;
    Time shortest;
    std::set<Time> deadlines;
  };
  for (const Figures& paper : {Figures{1, 1, 2, 1, {3, 2}},
                               {2, 10, 18, 10, {100, 70, 48}},
                               {3, 111, 192, 111, {7215, 5439, 4095, 3078}},
                               {4, 1476, 2500, 0, {}}}) {
    const Instance instance = example("greedy-worst-case-identical", with("k", paper.k));
    const Result result = run("greedy", instance);
    CHECK(result.value == paper.greedy);
    CHECK(verified_value(instance, all_jobs_by_deadline(instance)) == paper.optimum);
    CHECK(*result.guarantee->ratio == doctest::Approx(real(paper.optimum) / real(paper.greedy)));
    if (paper.deadlines.empty()) continue;
    std::set<Time> deadlines;
    for (const Window& window : instance.windows) deadlines.insert(window.deadline);
    CHECK(deadlines == paper.deadlines);
    CHECK(instance.windows[0].length == paper.shortest);
  }
}

}  // namespace
}  // namespace slotwise::testing::greedy_test
