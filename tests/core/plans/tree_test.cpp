// The branch and bound alone, with no other method to find the optimum for it.
#include "search/proofs/tree.hpp"

#include <doctest/doctest.h>

#include "bindings/write_draft.hpp"
#include "model/build.hpp"
#include "model/verify.hpp"
#include "plans/plans.hpp"
#include "search/portfolio.hpp"
#include "support/plan_optimum.hpp"

namespace slotwise::testing {
namespace {

using search::proofs::Finding;
using search::proofs::Order;
using search::proofs::Tree;

std::optional<double> optimum_by_tree(const Instance& instance, Order order) {
  Context context;
  Incumbent incumbent(instance, context);
  Effort effort(incumbent);
  if (instance.objective == Objective::machines) {
    for (int machines = 0; machines <= count(instance.jobs); ++machines) {
      Tree tree(instance, machines, order);
      if (tree.search(0, effort) == Finding::found)
        return user_value(instance, verified_value(instance, tree.schedule()));
    }
    return std::nullopt;
  }
  std::optional<double> best;
  Tree tree(instance, instance.machines, order);
  for (Value target = search::proofs::any_loss; tree.search(target, effort) == Finding::found;) {
    const Value value = verified_value(instance, tree.schedule());
    REQUIRE(goals::as_loss(instance.objective, value) <= target);
    target = goals::as_loss(instance.objective, value) - 1;
    best = user_value(instance, value);
  }
  return best;
}

}  // namespace

TEST_CASE("the tree finds the brute force's optimum, in either order") {
  for (std::uint64_t seed = 0; seed < seeds(600); ++seed) {
    CAPTURE(seed);
    const Draft draft = any_plan(seed, 3 + static_cast<int>(seed % 3));
    INFO(bindings::write_draft(draft));
    const std::optional<double> optimum = plan_optimum(draft);
    for (const Order order : {Order::by_time, Order::by_shift}) {
      const std::optional<double> found = optimum_by_tree(build(draft), order);
      REQUIRE(found.has_value() == optimum.has_value());
      if (optimum) REQUIRE(*found == doctest::Approx(*optimum).epsilon(1e-9));
    }
  }
}

TEST_CASE("beyond the brute force, the rules of dominance change no optimum") {
  for (std::uint64_t seed = 0; seed < seeds(100); ++seed) {
    CAPTURE(seed);
    Draft draft = any_plan(seed, 8);
    Instance plain = build(draft);
    // No rule lists this feature.
    plain.features.add(Feature::preemption);
    const std::optional<double> optimum = optimum_by_tree(plain, Order::by_time);
    Random(seed).shuffle(draft.jobs);
    REQUIRE(optimum_by_tree(build(draft), Order::by_shift) == optimum);
    REQUIRE(optimum_by_tree(build(draft), Order::by_time) == optimum);
  }
}

TEST_CASE("the relaxations' prices change no optimum") {
  std::vector<const search::MethodType*> types;
  for (const search::MethodType* type : search::all_methods()) {
    if (type->role != search::Role::schedule) types.push_back(type);
  }
  for (std::uint64_t seed = 0; seed < seeds(150); ++seed) {
    CAPTURE(seed);
    const Instance instance = build(any_plan(seed + 4'000'000, 10));
    const std::optional<double> optimum = optimum_by_tree(instance, Order::by_time);
    if (!optimum) continue;
    Context context;
    Incumbent incumbent(instance, context);
    search::Portfolio portfolio(instance, context, incumbent, Aim::small_gap, types);
    while (portfolio.take_turn()) {
    }
    REQUIRE(incumbent.closed());
    REQUIRE(user_value(instance, incumbent.value().value()) == *optimum);
  }
}

}  // namespace slotwise::testing
