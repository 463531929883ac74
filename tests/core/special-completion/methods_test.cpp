// Each method on its own, from a poor schedule and in short turns.
#include <doctest/doctest.h>

#include "model/verify.hpp"
#include "search/special/completion/easy_classes.hpp"
#include "search/special/completion/proofs/block_search.hpp"
#include "search/special/completion/proofs/end_search.hpp"
#include "search/special/completion/proofs/path_search.hpp"
#include "special-completion/small_problems.hpp"

namespace slotwise::testing::methods_test {

using namespace slotwise::completion::anytime;

namespace {

void require_proof(Trial& trial, const std::function<void(Effort&)>& turn) {
  for (Work work = 2000; !trial.incumbent.closed(); work *= 2) {
    REQUIRE(work < 4'000'000'000);
    Effort effort(trial.incumbent, work);
    turn(effort);
    REQUIRE(trial.incumbent.bound().value_or(0) <= trial.optimum);
  }
  REQUIRE(*trial.incumbent.value() == trial.optimum);
}

}  // namespace

TEST_CASE("the rules for the easy classes are optimal") {
  int easy = 0;
  for_small_problems({.precedence = With::never}, 1000, [&](Trial& trial) {
    const std::optional<Schedule> schedule = solve_if_easy(trial.problem);
    if (!schedule) return;
    REQUIRE(verified_value(trial.instance, *schedule) == trial.optimum);
    ++easy;
  });
  CHECK(easy > 100);
}

TEST_CASE("the search on paths is exact") {
  for_small_problems({.preemption = With::never, .precedence = With::never}, 400, [](Trial& trial) {
    if (trial.instance.horizon > 500) return;
    const bounds::BestPrices* const prices = trial.priced(100'000);
    if (prices == nullptr) return;
    Effort enough(trial.incumbent, 1'000'000'000);
    auto left = placements_left(trial.problem, *prices, *trial.incumbent.value(), enough);
    PathSearch paths(trial.problem, std::move(left.value()), *prices);
    require_proof(
        trial, [&](Effort& effort) { paths.run(trial.context.random, effort, trial.incumbent); });
  });
}

TEST_CASE("the search on blocks is exact") {
  const auto check = [](Trial& trial) {
    std::optional<BlockSearch> blocks = BlockSearch::make(trial.problem);
    if (!blocks) return;
    require_proof(trial, [&](Effort& effort) { blocks->run(effort, trial.incumbent); });
  };
  for_small_problems({.releases = With::never, .several_machines = With::never}, 500, check);
  for_small_problems({.preemption = With::always, .several_machines = With::never}, 500, check);
}

TEST_CASE("the search on ends is exact") {
  for_small_problems({.preemption = With::always}, 400, [](Trial& trial) {
    const bounds::BestPrices* const prices = trial.priced(100'000);
    if (!trial.problem.preemptive || prices == nullptr) return;
    EndSearch ends(trial.problem, *prices);
    require_proof(trial, [&](Effort& effort) { ends.run(effort, trial.incumbent); });
  });
}

}  // namespace slotwise::testing::methods_test
