#include <doctest/doctest.h>

#include <algorithm>

#include "model/build.hpp"
#include "papers/completion/intervals/shmoys_tardos.hpp"
#include "support/completion_optimum.hpp"
#include "support/promises.hpp"

namespace slotwise::testing::rules_test {
namespace {

std::vector<Time> starts(const char* id, const std::string& fields) {
  const Instance instance = from_json(R"({"objective": "completion", )" + fields + "}");
  std::vector<Time> by_job(instance.jobs.size());
  for (const Run& placed : run(id, instance).schedule.runs) by_job[placed.job] = placed.start;
  return by_job;
}

TEST_CASE("the brute force knows preemption, and that length 0 takes no machine") {
  const std::string jobs = R"("objective": "completion", "jobs": [{"length": 4},
      {"release": 1, "length": 1, "weight": 10}, {"release": 3, "length": 0, "weight": 100}]})";
  CHECK(completion_optimum(from_json("{" + jobs)) == 6 + 20 + 300);
  CHECK(completion_optimum(from_json(R"({"preemptive": true, )" + jobs)) == 5 + 20 + 300);
}

TEST_CASE("start-jobs fills a gap that lp-order leaves") {
  const std::string late =
      R"("jobs": [{"release": 2, "length": 1, "weight": 9}, {"release": 2, "length": 3, "weight": 9},
      {"release": 2, "length": 1, "weight": 9}, {"length": 2, "weight": 0}])";
  CHECK(starts("lp-order", late)[3] == 7);
  CHECK(starts("start-jobs", late)[3] == 0);
}

TEST_CASE("the interval rules start their blocks where the paper does") {
  // The jobs end at 1 and 4, in intervals 1 and 3.
  const std::string jobs = R"("jobs": [{"length": 1, "weight": 5}, {"length": 3}])";
  CHECK(starts("interval-schedule", jobs) == std::vector<Time>{1, 5});
  CHECK(starts("greedy-lp-interval", jobs) == std::vector<Time>{1, 5});
  CHECK(starts("lp-interval", jobs) == std::vector<Time>{2, 8});
  CHECK(starts("online-greedy-interval", jobs) == std::vector<Time>{1, 4});
}

TEST_CASE("alpha-points is never worse than mean-busy-time, and often better") {
  int better = 0;
  for (int seed = 1; seed <= 60; ++seed) {
    const examples::Recipe recipe{.objective = Objective::completion,
                                  .jobs = 20,
                                  .last_release = 120,
                                  .longest = 15,
                                  .heaviest = 1 + seed % 2 * 8};
    const Instance instance = build(examples::random_draft(recipe, seed));
    const Value best = run("alpha-points", instance).value.value();
    const Value mean = run("mean-busy-time", instance).value.value();
    REQUIRE(best <= mean);
    better += best < mean ? 1 : 0;
  }
  CHECK(better > 20);
}

TEST_CASE("Shmoys and Tardos's rounding costs no more, and adds at most one job to a bin") {
  using completion::BinShare;
  constexpr int jobs = 12;
  constexpr int bins = 4;
  for (int seed = 1; seed <= 100; ++seed) {
    Random random(seed);
    std::vector<BinShare> fractions;
    std::vector<double> room(bins);
    std::vector<Time> longest(bins);
    double cost = 0;
    for (int job = 0; job < jobs; ++job) {
      double left = 1;
      for (int bin = 0; bin < bins; ++bin) {
        const double share = bin + 1 == bins ? left : left * random.fraction();
        left -= share;
        const Time length = random.between(1, 30);
        fractions.push_back({job, bin, share, length, real(random.between(0, 20))});
        room[bin] += share * real(length);
        longest[bin] = std::max(longest[bin], length);
        cost += share * fractions.back().cost;
      }
    }
    Stop never;
    std::vector<int> times(jobs);
    for (const int index :
         completion::round_assignment(fractions, completion::Cover::every_job, never)) {
      ++times[fractions[index].job];
      room[fractions[index].bin] -= real(fractions[index].length);
      cost -= fractions[index].cost;
    }
    REQUIRE(times == std::vector<int>(jobs, 1));
    REQUIRE(cost >= -1e-6);
    for (int bin = 0; bin < bins; ++bin) REQUIRE(room[bin] + real(longest[bin]) >= 0);
  }
}

}  // namespace
}  // namespace slotwise::testing::rules_test
