// Runs an algorithm with its proof, on seeded instances.
#pragma once

#include <doctest/doctest.h>

#include <functional>

#include "bindings/write_draft.hpp"
#include "catalogue/catalogue.hpp"
#include "catalogue/prove.hpp"
#include "support/promises.hpp"

namespace slotwise::testing {

struct Proved {
  Instance instance;
  Result result;
  why::Why why;
};

inline Proved proved(std::string_view id, Instance instance, const Settings& settings = {}) {
  const Algorithm& algorithm = find_algorithm(id);
  Proof proof;
  Context context{.settings = settings, .proof = proof_to_fill(instance, algorithm, proof)};
  Result result = solve(instance, algorithm, context);
  why::Why why = prove(instance, algorithm, context, result);
  return {std::move(instance), std::move(result), std::move(why)};
}

/// `SLOTWISE_SEEDS` multiplies the number of instances.
inline void for_instances(const std::vector<examples::Recipe>& recipes, int each,
                          const std::function<void(const Instance&)>& check) {
  const char* const factor = std::getenv("SLOTWISE_SEEDS");
  for (const examples::Recipe& recipe : recipes) {
    for (int seed = 1; seed <= each * (factor != nullptr ? std::atoi(factor) : 1); ++seed) {
      const std::string json = bindings::write_draft(examples::random_draft(recipe, seed));
      INFO(json);
      check(from_json(json));
    }
  }
}

/// All that a fact points at is in the bands that it shows.
inline bool is_drawable(const why::Why& why, const why::Fact& fact, const std::vector<int>& bands) {
  const auto shown = [&](int bar) {
    return bar >= 0 && bar < count(why.bars) &&
           std::count(bands.begin(), bands.end(), why.bars[bar].band) == 1 &&
           why.bars[bar].lane < count(why.bands[why.bars[bar].band].lanes);
  };
  bool all = std::all_of(fact.lit.begin(), fact.lit.end(), shown);
  for (const why::Arrow& arrow : fact.arrows) all = all && shown(arrow.from) && shown(arrow.to);
  return all;
}

}  // namespace slotwise::testing
