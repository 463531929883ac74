#include <doctest/doctest.h>

#include <map>
#include <set>

#include "support/by_objective.hpp"
#include "support/promises.hpp"

namespace slotwise::testing::examples_test {
namespace {

TEST_CASE("an optimal schedule reads back as a 3-partition") {
  for (const double q : {1, 3, 4}) {
    const Instance instance = example("three-partition", {.given = {{"q", q}, {"seed", q}}});
    const Result result = run("exact", instance);
    REQUIRE(value_of(instance, result) == 41 * q - 1);
    std::map<int, std::vector<double>> triples;
    for (const Run& run : result.schedule.runs) {
      const double size = instance.units.lengths.to_user(real(run.end - run.start));
      if (run.job < 3 * q) triples[static_cast<int>(run.start / 41)].push_back(size);
    }
    REQUIRE(triples.size() == q);
    for (const auto& gap : triples) {
      REQUIRE(gap.second.size() == 3);
      CHECK(gap.second[0] + gap.second[1] + gap.second[2] == 40);
      for (const double size : gap.second) CHECK((size > 10 && size < 20));
    }
  }
}

TEST_CASE("an optimal schedule reads back as a three-dimensional matching") {
  for (const double n : {2, 3, 6}) {
    const Instance instance =
        example("three-dimensional-matching", {.given = {{"n", n}, {"seed", n}}});
    const Result result = run("exact", instance);
    REQUIRE(result.value == 3 * (2 * n - 1));
    std::map<Time, std::string> sets_of_triplet;
    std::set<int> items;
    for (const Run& run : result.schedule.runs) {
      if (run.job >= 3 * n) continue;
      sets_of_triplet[run.start / 3] += instance.name(run.job).front();
      items.insert(run.job);
    }
    CHECK(items.size() == 3 * n);
    CHECK(sets_of_triplet.size() == n);
    for (const auto& triplet : sets_of_triplet) CHECK(triplet.second == "XYZ");
  }
}

TEST_CASE("each random coverage example is in the class of its algorithm, and follows its seed") {
  for (const examples::Example* entry : those_for(Objective::coverage, all_examples())) {
    if (entry->kind != examples::Example::Kind::random) continue;
    INFO(std::string(entry->id));
    const Result result = run(entry->algorithm, example(entry->id));
    CHECK(result.guarantee.has_value());
    CHECK(result.schedule.runs !=
          run(entry->algorithm, example(entry->id, with("seed", 2))).schedule.runs);
  }
}

}  // namespace
}  // namespace slotwise::testing::examples_test
