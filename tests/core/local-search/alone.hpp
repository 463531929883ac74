// Runs dispatching and the local search by themselves. The incumbent verifies what they offer.
#pragma once

#include <doctest/doctest.h>

#include <algorithm>
#include <optional>
#include <string_view>

#include "search/portfolio.hpp"

namespace slotwise::testing {

struct Alone {
  explicit Alone(const Instance& whole, Work planned) : instance(whole) {
    search.planned = planned;
  }

  /// In the user's units.
  std::optional<double> value() const {
    if (!incumbent.value()) return std::nullopt;
    return instance.units.values.to_user(real(*incumbent.value()));
  }

  /// Gives the method turns until it is done, the planned work is, or the value is `goal`.
  void run(std::string_view name, std::optional<double> goal = std::nullopt) {
    const auto types = search::all_methods();
    const auto type =
        std::find_if(types.begin(), types.end(), [&](auto t) { return t->name == name; });
    REQUIRE(type != types.end());
    const std::unique_ptr<search::Method> method = (*type)->make(search);
    for (bool more = method != nullptr; more && !(goal && value() == goal);) {
      Effort effort(incumbent, search.planned / 50);
      more = method->run(effort) && search.spent < search.planned && !incumbent.closed();
      search.spent += effort.spent();
    }
  }

  const Instance& instance;
  Context context;
  Incumbent incumbent{instance, context};
  search::Search search{instance, incumbent, context.random};
};

}  // namespace slotwise::testing
