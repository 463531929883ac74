#include <doctest/doctest.h>

#include <algorithm>
#include <set>
#include <tuple>

#include "catalogue/build_for.hpp"
#include "catalogue/catalogue.hpp"
#include "completion/classes.hpp"
#include "papers/completion/online/knapsack.hpp"
#include "papers/completion/online/packing.hpp"
#include "papers/completion/online/pattern_lp.hpp"
#include "papers/completion/online/patterns.hpp"
#include "papers/completion/online/rounding.hpp"
#include "support/completion_optimum.hpp"
#include "support/promises.hpp"

namespace slotwise::testing::online_test {
namespace {

using completion::Batch;
using completion::Offer;

/// The most weight that meets the deadline, from the offer `next` on.
Weight most_weight(const Batch& batch, int next, int last_job, std::vector<Time>& loads) {
  if (next == count(batch.offers)) return 0;
  const Offer& offer = batch.offers[next];
  Weight best = most_weight(batch, next + 1, last_job, loads);
  for (int machine = 0; machine < batch.machines && offer.job != last_job; ++machine) {
    const bool suits = offer.machine == any_machine || offer.machine == machine;
    if (!suits || loads[machine] + offer.length > batch.deadline) continue;
    loads[machine] += offer.length;
    best = std::max(best, offer.weight + most_weight(batch, next + 1, offer.job, loads));
    loads[machine] -= offer.length;
  }
  return best;
}

Batch random_batch(int seed, int machines, bool unrelated) {
  Random random(seed);
  Batch batch{.machines = machines, .deadline = seed % 2 == 0 ? 20 : 10'000};
  const Time longest = batch.deadline / (1 + seed % 3);
  for (int job = 0; job < 9; ++job) {
    Offer offer{.job = job, .length = random.between(1, longest), .weight = random.between(0, 20)};
    // Where weight follows length, the bound on a choice says least.
    if (seed % 5 < 2) offer.weight = Weight{offer.length};
    if (!unrelated) batch.offers.push_back(offer);
    for (offer.machine = 0; offer.machine < machines && unrelated; ++offer.machine) {
      offer.length = random.between(1, longest);
      batch.offers.push_back(offer);
    }
  }
  return batch;
}

void check_dual(const Batch& batch, const std::vector<Offer>& picked, double rho) {
  std::vector<Time> loads(batch.machines);
  const Weight optimum = most_weight(batch, 0, -1, loads);
  Weight weight = 0;
  std::set<int> jobs;
  for (const Offer& offer : picked) {
    REQUIRE(jobs.insert(offer.job).second);
    weight += offer.weight;
    loads.at(offer.machine) += offer.length;
  }
  REQUIRE(weight >= optimum);
  REQUIRE(real(*std::max_element(loads.begin(), loads.end())) <= rho * real(batch.deadline) + 1e-6);
}

TEST_CASE("each dual subroutine picks at least the optimal weight, within its overrun") {
  Stop never;
  for (int seed = 1; seed <= 150; ++seed) {
    INFO("seed ", seed);
    // 2 over most of these is not whole.
    const double accuracy = std::vector{0.01, 0.025, 0.15, 0.3, 0.45, 0.7, 0.9}[seed % 7];
    const Batch one = random_batch(seed, 1, false);
    check_dual(one, completion::pick_by_knapsack(one, accuracy, never), 1 + accuracy);
    const Batch identical = random_batch(seed, 2 + seed % 4 / 3, false);
    check_dual(identical, completion::pick_by_patterns(identical, accuracy, never), 1 + accuracy);
    const Batch unrelated = random_batch(seed, 2, true);
    check_dual(unrelated, completion::pick_by_rounding(unrelated, never), 2);
  }
}

TEST_CASE("the LP over patterns bounds the weight, and its pick keeps to the overrun") {
  Stop never;
  int settled = 0;
  for (int seed = 1; seed <= 40; ++seed) {
    INFO("seed ", seed);
    const double accuracy = std::vector{0.05, 0.15, 0.25}[seed % 3];
    const Batch batch = random_batch(seed, 2, false);
    const completion::PatternMix mix = completion::mix_patterns(batch, accuracy, never);
    std::vector<Time> loads(batch.machines);
    REQUIRE(mix.limit >= most_weight(batch, 0, -1, loads));
    if (mix.weight < mix.limit) continue;
    check_dual(batch, mix.picked, 1 + accuracy);
    ++settled;
  }
  CHECK(settled > 30);
}

TEST_CASE(
    "sixty long jobs whose weights are their lengths take little work, and a stop leaves a "
    "schedule") {
  Random random(1);
  Draft draft{.objective = Objective::completion, .machines = 10};
  for (int job = 0; job < 60; ++job) {
    const double length = real(random.between(300, 600));
    examples::add_next_job(draft, {{.length = length, .weight = length}});
  }
  const Algorithm& online = find_algorithm("online-greedy-interval");
  const Instance instance = build_for(online, {}, draft);
  for (const int questions : {3, 1'000'000}) {
    Context context{.stop = Stop::after_questions(questions)};
    const Result result = solve(instance, online, context);
    CHECK(result.value.has_value());
    CHECK(result.stopped == (questions == 3));
  }
}

TEST_CASE("patterns find a packing that best fit misses, and none where there is none") {
  Stop never;
  const std::vector<Time> sizes{5, 4, 4, 3, 2, 2};
  CHECK_FALSE(completion::pack_by_best_fit(sizes, 2, 10).has_value());
  CHECK(completion::pack_by_patterns(sizes, 2, 10, never) == std::vector{0, 1, 1, 0, 0, 1});
  CHECK_FALSE(completion::pack_by_patterns({7, 7, 4, 2}, 2, 10, never).has_value());
}

/// The runs that have started by `now`, in the user's units.
std::set<std::tuple<std::string, int, double>> started_by(const Draft& draft, double now,
                                                          const Settings& settings) {
  const Instance instance = build_for(find_algorithm("online-greedy-interval"), settings, draft);
  std::set<std::tuple<std::string, int, double>> started;
  for (const Run& placed : run("online-greedy-interval", instance, settings).schedule.runs) {
    const double start = instance.units.times.to_user(real(placed.start));
    if (start <= now) started.emplace(instance.jobs[placed.job].id.text, placed.machine, start);
  }
  return started;
}

TEST_CASE("the on-line framework decides at the unit's doublings, whatever the lengths' divisor") {
  Draft draft{.objective = Objective::completion};
  examples::add_job(draft, "A", {{.length = 5}});
  examples::add_job(draft, "B", {{.length = 10}});
  CHECK(started_by(draft, 100, {}) ==
        decltype(started_by(draft, 0, {})){{"A", 0, 8}, {"B", 0, 16}});
}

TEST_CASE("changing the jobs not yet released changes nothing already scheduled") {
  std::size_t compared = 0;
  for (int seed = 1; seed <= 240; ++seed) {
    INFO("seed ", seed);
    Random random(seed);
    const examples::Recipe recipe{.objective = Objective::completion,
                                  .jobs = 12,
                                  .machines = seed % 3 == 0 ? 1 : 2,
                                  .unrelated = seed % 3 == 2,
                                  .releases_differ = true,
                                  .last_release = 40,
                                  .shortest = 0,
                                  .lightest = 0,
                                  .heaviest = 9};
    Draft draft = examples::random_draft(recipe, seed);
    // A common factor, which the changed jobs break, so that the instance's tick changes too.
    const double factor = std::vector{1.0, 3.0, 0.25, 10.0}[seed % 4];
    for (DraftJob& job : draft.jobs) {
      for (DraftWindow& window : job.windows) {
        window.release *= factor;
        *window.length *= factor;
        window.weight *= 6;
      }
    }
    const double now = factor * real(random.between(15, 39));
    const Settings settings{.epsilon = seed % 5 == 0 ? 0.8 : 0.1};
    const auto before = started_by(draft, now, settings);
    compared += before.size();

    const auto to_come = [&](const DraftJob& job) {
      return std::all_of(job.windows.begin(), job.windows.end(),
                         [&](const DraftWindow& w) { return w.release > now; });
    };
    for (DraftJob& job : draft.jobs) {
      if (!to_come(job)) continue;
      const double weight = real(random.between(0, 1000));
      for (DraftWindow& window : job.windows) {
        window.release = now + 0.125 * real(random.between(1, 50));
        window.length = real(random.between(0, 7));
        window.weight = weight;
      }
    }
    REQUIRE(started_by(draft, now, settings) == before);
    std::erase_if(draft.jobs, to_come);
    REQUIRE(started_by(draft, now, settings) == before);
  }
  CHECK(compared > 500);
}

TEST_CASE("the on-line guarantee needs every job to last the unit") {
  const Instance instance =
      from_json(R"({"objective": "completion", "jobs": [{"length": 0.3}, {"length": 2}]})");
  CHECK_FALSE(run("online-greedy-interval", instance).guarantee.has_value());
  const Result result = check_promises("online-greedy-interval", instance,
                                       completion_optimum(instance), with("unit", 0.3));
  CHECK(result.guarantee.value().ratio == 3.1);
  CHECK(instance.units.time(result.schedule.runs[0].start) == "0.3");
}

TEST_CASE("the on-line guarantee holds where the unit is no multiple of the time step") {
  for (const Traits& traits : {Traits{.releases = true}, Traits{.machines = 2, .releases = true}}) {
    examples::Recipe recipe = recipe_for(traits);
    recipe.jobs = 3;
    for (const double unit : {0.01, 0.49, 0.99})
      check_recipe("online-greedy-interval", recipe, 30, completion_optimum, Class::inside,
                   with("unit", unit));
  }
}

}  // namespace
}  // namespace slotwise::testing::online_test
