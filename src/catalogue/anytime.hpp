// `auto` and `exact`: the fast paper algorithms, then the optimiser.
#pragma once

#include "search/portfolio.hpp"

namespace slotwise {

extern const Algorithm automatic;
extern const Algorithm exact;

/// A run of either that can rest between turns, as a worker must to hear from the others.
class AnytimeRun {
 public:
  /// Gets as far as the first schedule and bound. For `worker`, see `Portfolio`.
  AnytimeRun(const Instance& instance, Context& context, Aim aim, std::optional<int> worker = {},
             std::span<const search::MethodType* const> methods = search::all_methods());

  /// False once the search is over.
  bool take_turn() { return portfolio_->take_turn(); }
  Incumbent& incumbent() { return incumbent_; }
  Outcome finish();

 private:
  const Instance& instance_;
  Context& context_;
  Aim aim_;
  Incumbent incumbent_;
  std::optional<search::Portfolio> portfolio_;
};

}  // namespace slotwise
