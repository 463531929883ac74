// Holds an algorithm to what it promises.
#pragma once

#include <functional>
#include <string_view>

#include "catalogue/solve.hpp"
#include "examples/random_instance.hpp"

namespace slotwise::testing {

/// The optimum, by a brute force that shares nothing with the algorithms.
using Oracle = std::function<Value(const Instance&)>;

/// Solves with the trace on and no time limit. Checks that the steps are well formed and that
/// replaying them gives the result.
Result run(std::string_view algorithm, const Instance& instance, const Settings& settings = {},
           std::uint64_t seed = 1);

/// A result's value and bound, in the user's units.
double value_of(const Instance& instance, const Result& result);
double bound_of(const Instance& instance, const Result& result);

/// Settings with one parameter given.
inline Settings with(const char* name, double value) { return {.given = {{name, value}}}; }

Instance example(std::string_view id, const Settings& settings = {});
Instance from_json(const std::string& json);

/// Checks the bound and the guarantee (on average over seeds, for an expected one) against the
/// optimum; that the trace does not change the answer; and that a stop, at a point that `seed`
/// picks, leaves a valid result and a true bound.
Result check_promises(std::string_view algorithm, const Instance& instance, Value optimum,
                      const Settings& settings = {}, std::uint64_t seed = 1);

/// Whether every instance of a recipe must get a guarantee.
enum class Class { inside, any };

/// `check_promises` on this many seeded instances. Returns the worst ratio to the optimum.
double check_recipe(std::string_view algorithm, const examples::Recipe& recipe, int instances,
                    const Oracle& optimum, Class where = Class::inside,
                    const Settings& settings = {});

}  // namespace slotwise::testing
