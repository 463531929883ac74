// Each move by itself: it mends what it is made for, and it keeps the solution's accounts true.
#include <doctest/doctest.h>

#include "local-search/recipes.hpp"
#include "model/verify.hpp"
#include "search/moves/move.hpp"
#include "search/plan/dispatch.hpp"
#include "search/plan/spans.hpp"
#include "search/plan/stacks.hpp"
#include "support/promises.hpp"

namespace slotwise::testing::moves_test {

using namespace slotwise::search;

namespace {

template <class Kind>
struct Bench {
  explicit Bench(const Instance& instance,
                 const std::optional<std::vector<EarlierRun>>& earlier = {})
      : losses(instance), modes(losses, {}, std::nullopt, earlier) {}

  /// Where the solution is feasible, the verifier must agree with it.
  void check() const {
    if (!solution.feasible()) return;
    const Instance& instance = losses.instance;
    const Value value = verified_value(instance, schedule_of(instance, solution.spans()));
    if (losses.last_end == nullptr || instance.shape.precedence)
      REQUIRE(solution.score().loss == goals::as_loss(instance.objective, value));
  }

  Losses losses;
  Modes modes;
  Random random{1};
  Kind solution{modes, random};
};

/// The loss that the move alone reaches, by descent, from these jobs in order on each machine.
template <class Kind, class Make>
Value descend(Make make, const std::string& json, const std::vector<std::vector<int>>& orders) {
  const Instance instance = from_json(json);
  std::vector<Run> spans;
  for (int machine = 0; machine < count(orders); ++machine) {
    Time now = 0;
    for (const int job : orders[machine]) {
      int window = instance.jobs[job].first_window;
      while (!instance.windows[window].runs_on(machine)) ++window;
      spans.push_back(
          run_at(instance, window, machine, std::max(now, instance.windows[window].release)));
      now = spans.back().end;
    }
  }
  Bench<Kind> bench(instance);
  bench.solution.load(spans);
  const Value before = bench.solution.score().loss;
  const Move move = make(bench.solution);
  Value least = before;
  for (int tries = 0; tries < 500; ++tries) {
    move(0);
    bench.check();
    if (bench.solution.feasible()) least = std::min(least, bench.solution.score().loss);
  }
  CHECK(least < before);
  return least;
}

template <class Kind>
bool suits(const Instance& instance) {
  if (instance.objective == Objective::machines || !can_be_planned(instance)) return false;
  return std::is_same_v<Kind, JobList> == instance.shape.precedence &&
         std::is_same_v<Kind, Stacks> == instance.shape.heights;
}

/// Walks at random with the move, over instances with any rules.
template <class Kind, class Make>
void wander(Make make) {
  int accepted = 0;
  for (int seed = 0; seed < 140; ++seed) {
    CAPTURE(seed);
    const Instance instance = build(any_draft(seed % 5 == 0 ? 24 : 9, seed));
    if (!suits<Kind>(instance)) continue;
    Bench<Kind> bench(instance);
    bench.solution.load(dispatch(bench.losses, {}, Rule::urgency).spans);
    const Move move = make(bench.solution);
    for (int tries = 0; tries < 60; ++tries) {
      if (!move(tries % 3 == 0 ? bench.modes.unit : 0)) continue;
      ++accepted;
      bench.check();
    }
  }
  CHECK(accepted > 50);
}

const std::string two_shops = R"({"objective": "makespan", "machines": 2, "jobs": [
  {"id": "a", "length": [1, null]}, {"id": "b", "length": [null, 5], "after": ["a"]},
  {"id": "c", "length": [5, null]}, {"id": "d", "length": [null, 1], "after": ["c"]}]})";

}  // namespace

TEST_CASE("relocating uses an idle machine") {
  CHECK(descend<Plan>(relocate, R"({"objective": "completion", "machines": 2,
    "jobs": [{"length": 2}, {"length": 3}]})",
                      {{0, 1}}) == 5);
  wander<Plan>(relocate);
}

TEST_CASE("swapping puts two jobs on their faster machines") {
  CHECK(descend<Plan>(swap_jobs, R"({"objective": "completion", "machines": 2,
    "jobs": [{"length": [5, 1]}, {"length": [2, 7]}]})",
                      {{0}, {1}}) == 3);
  wander<Plan>(swap_jobs);
}

TEST_CASE("swapping tails lets the heavy tail follow the short head") {
  CHECK(descend<Plan>(swap_tails, R"({"objective": "completion", "machines": 2, "jobs": [
    {"length": 1, "weight": 99}, {"length": 2, "weight": 99}, {"length": 9},
    {"length": 9, "weight": 5}]})",
                      {{0, 2}, {1, 3}}) == 99 + 198 + 11 + 50);
  wander<Plan>(swap_tails);
}

TEST_CASE("reordering sorts a machine by due date") {
  CHECK(descend<Plan>(reorder, R"({"objective": "tardiness", "jobs": [{"length": 1, "deadline": 6},
    {"length": 2, "deadline": 5}, {"length": 3, "deadline": 3}]})",
                      {{0, 1, 2}}) == 0);
  wander<Plan>(reorder);
}

TEST_CASE("inserting ejects a lighter job") {
  CHECK(descend<Plan>(insert_or_eject, R"({"jobs": [{"length": 3, "deadline": 3},
    {"length": 2, "deadline": 2, "weight": 4}]})",
                      {{0}}) == -4);
  wander<Plan>(insert_or_eject);
}

TEST_CASE("an ejection chain rehouses the jobs that it ejects") {
  const std::string chain = R"({"jobs": [{"intervals": [[0, 1], [1, 2]], "weight": 5},
    {"intervals": [[0, 1]]}]})";
  CHECK(descend<Plan>(ejection_chain, chain, {{0}}) == -6);
  wander<Plan>(ejection_chain);
  wander<Stacks>(ejection_chain);
}

TEST_CASE("ruining and recreating replaces one job by three") {
  const std::string jobs = R"("jobs": [{"length": 3, "deadline": 3, "weight": 5, "height": 2},
    {"length": 1, "deadline": 3, "weight": 2}, {"length": 1, "deadline": 3, "weight": 2},
    {"length": 1, "deadline": 3, "weight": 2}], "capacity": 2})";
  CHECK(descend<Stacks>(ruin_and_recreate, "{" + jobs, {{0}}) == -6);
  wander<Plan>(ruin_and_recreate);
  wander<Stacks>(ruin_and_recreate);
}

TEST_CASE("each move on a list finds Johnson's order") {
  for (const auto make : {shift_in_list, reorder_critical, tabu_step}) {
    CHECK(descend<JobList>(make, two_shops, {{2, 0}, {1, 3}}) == 7);
    wander<JobList>(make);
  }
}

TEST_CASE("restoring takes jobs back to their old starts") {
  const std::vector<EarlierRun> earlier{{0, 0, 2}, {1, 0, 5}};
  const auto restores = [&](auto&& bench, auto make) {
    const Instance& instance = bench.losses.instance;
    bench.solution.load({run_at(instance, 0, 0, 0), run_at(instance, 1, 0, 2)});
    REQUIRE(bench.solution.score().moved == 2);
    bench.modes.weigh(0, 1);
    const Move move = make(bench.solution);
    for (int tries = 0; tries < 50; ++tries) move(0);
    CHECK(bench.solution.score().moved == 0);
    CHECK(bench.solution.spans()[1].start == 5);
  };
  const Instance free =
      from_json(R"({"jobs": [{"length": 2, "deadline": 9}, {"length": 1, "deadline": 9}]})");
  restores(Bench<Plan>(free, earlier), restore_in_plan);
  const Instance linked = from_json(R"({"objective": "tardiness", "jobs": [
    {"id": "a", "length": 2, "deadline": 9}, {"length": 1, "deadline": 9, "after": ["a"]}]})");
  restores(Bench<JobList>(linked, earlier), restore_in_list);
}

}  // namespace slotwise::testing::moves_test
