// The search for λ of Naor, Shachnai and Tamir, §2, for any problem that chooses items (the runs or
// the edges of a `Schedule`) within a budget B. At a price λ per unit of cost the budget is dropped
// and an item is worth w − λc. Bisection finds λ₁ < λ₂ whose answers S₁ and S₂ are over the budget
// and within it.
//
// The paper returns S₂, which can be worth nothing: its analysis counts λ₂ times the unspent budget
// as weight. The repair also tries a prefix of S₁ and the heaviest item. With a ρ-approximation for
// the priced problem, OPT ≤ ρ·w(S₂) + λ₂B, and every item of S₁ has w > λ₁c, so that
// λ₁B ≤ w(prefix) + w_max. The best of the three is therefore within ρ + 2 + ε.
#pragma once

#include <algorithm>
#include <functional>
#include <optional>

#include "model/trace.hpp"
#include "support/stop.hpp"

namespace slotwise::lagrangian {

/// The weights w − λc as whole numbers, for a solver that needs those.
class Price {
 public:
  /// `total` is at least the weight of any schedule; in reduced units it stays below 2^57.
  Price(double lambda, Weight total);

  /// w − λc, magnified and rounded up; 0 where it is not positive.
  Weight reduced(Weight weight, Cost cost) const;
  /// A sum of reduced weights, back in ticks.
  double in_ticks(double reduced) const { return reduced / scale_; }

 private:
  double lambda_;
  double scale_ = 1;
};

/// An answer to the problem without its budget.
struct Priced {
  /// No item with a cost and w − λc ≤ 0.
  Schedule schedule;
  /// What it is worth at λ = 0. Left out, it is the sum of its items' weights.
  std::optional<Value> value;
  /// A proven limit, in ticks, on the sum of w − λc over any schedule. Leave it out after a stop.
  std::optional<double> limit;
};

/// The lines of the caller's pseudocode.
struct Lines {
  int free = 0;
  int bisect = 0;
  int choose = 0;
};

struct Problem {
  Cost budget = 0;
  /// A schedule of just the heaviest affordable item; empty if there is none.
  Schedule heaviest;
  /// The greatest weight per cost among the items that cost something; see `allow_for`.
  double top_ratio = 0;
  /// Not called once the stop has fired. It must return a valid schedule even if stopped.
  std::function<Priced(double lambda)> solve;
  Lines lines;

  /// Call it for each item.
  void allow_for(Weight weight, Cost cost) {
    if (cost > 0) top_ratio = std::max(top_ratio, real(weight) / real(cost));
  }
};

struct Answer {
  /// Within the budget, after a stop too.
  Schedule schedule;
  Value value = 0;
  /// The least `limit` + λB met on the way: no schedule within the budget is worth more.
  std::optional<double> bound;
};

/// Where the bisection ended. `over` is empty, and both prices 0, where the budget does not bind.
struct Bracket {
  /// λ₁ and λ₂.
  double low = 0;
  double high = 0;
  /// S₁, its affordable prefix, and S₂.
  Schedule over;
  Schedule prefix;
  Schedule within;
};

/// Bisects until (λ₂ − λ₁)B ≤ ε·w_max. The trace ends with the candidates in view, and the caller
/// adds the step that places the answer. Pass an idle `Trace` to search in silence.
Answer repaired(const Instance& instance, const Problem& problem, double epsilon, Stop& stop,
                Trace& trace, Bracket* bracket = nullptr);

/// The paper's A_L: bisects until λ₂ − λ₁ ≤ ε / (c(ρ + ε)), where c is the cost of all the
/// instance's items, and returns S₂. It does not read `heaviest`.
Answer as_printed(const Instance& instance, const Problem& problem, double epsilon, double rho,
                  Stop& stop, Trace& trace);

}  // namespace slotwise::lagrangian
