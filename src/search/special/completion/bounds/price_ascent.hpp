// Finds good prices for the `PriceRelaxation`: on a few wide cells first, where steps are cheap and
// go far, then on cells of half the width, and so on down to single ticks or to the limit of
// memory.
#pragma once

#include <optional>

#include "search/special/completion/bounds/price_relaxation.hpp"
#include "search/special/completion/lists/list.hpp"

namespace slotwise::completion::anytime {

class PriceAscent {
 public:
  /// `schedule` tells how far the grid must reach, which links matter, and where prices start.
  PriceAscent(const Shop& shop, const Schedule& schedule);

  /// Tightens the bound, and leaves the relaxation solved at the best multipliers.
  void run(Effort& effort, Incumbent& incumbent);
  bool at_finest() const;
  /// More steps would gain next to nothing.
  bool finished() const { return at_finest() && ascent_->settled(); }

  /// Null unless a run has left it solved.
  const PriceRelaxation* relaxation() const { return solved_ ? &*relaxation_ : nullptr; }
  const std::vector<double>& multipliers() const { return ascent_->best(); }
  /// By the running average of the relaxed solutions.
  List suggestion() const;

 private:
  void begin(std::vector<double> multipliers);
  void step(Value value, Effort& effort);
  void refine();

  const Shop& shop_;
  Scope scope_;
  Time reach_ = 1;
  std::optional<PriceRelaxation> relaxation_;
  std::optional<search::Multipliers> ascent_;
  std::vector<double> slope_;
  /// By job, the middle of its run or, with preemption, its end; and by window, how often it is
  /// used.
  std::vector<double> mean_times_;
  std::vector<double> mean_use_;
  bool solved_ = false;
  /// On the present grid: the steps, the best bound, and what that was a stretch of steps ago.
  int steps_ = 0;
  double bound_ = 0;
  double earlier_bound_ = 0;
};

/// What the other methods take from the prices.
struct SharedAscent {
  explicit SharedAscent(search::Search& /*search*/) {}

  const PriceRelaxation* relaxation() const { return ascent ? ascent->relaxation() : nullptr; }

  std::optional<PriceAscent> ascent;
  std::optional<Schedule> suggested;
  bool has_paths = false;
};

}  // namespace slotwise::completion::anytime
