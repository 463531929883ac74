#include "papers/matching/patching.hpp"

#include <algorithm>

#include "algorithm/papers.hpp"
#include "algorithm/phrases.hpp"
#include "model/text.hpp"
#include "papers/matching/gasoline.hpp"
#include "papers/matching/heaviest.hpp"
#include "support/order.hpp"

namespace slotwise::matching {
namespace {

enum Line { try_free, cross, switch_whole, switch_stretch, choose, try_guesses };

constexpr Parameter guess{
    "guess", "How many of the optimum's heaviest edges to guess", Parameter::Kind::whole, 0, 0,
    1000};

struct Patched {
  EdgeSet matching;
  /// No matching of these edges within the budget is heavier. Absent only after a stop.
  std::optional<double> limit;
};

Step price_step(const Instance& instance, const EdgeSet& found, double lambda, Cost budget) {
  const Units& units = instance.units;
  const double price = units.values.to_user(lambda) / units.costs.to_user(1);
  return {.line = lambda == 0 ? try_free : cross,
          .reason = text("At the price λ = ", decimal(price, 6),
                         " per unit of cost, the best matching by w − λc weighs ",
                         units.weight(found.weight), " and costs ", units.cost(found.cost), ": ",
                         found.cost <= budget ? "within" : "over", " the budget of ",
                         units.cost(budget), "."),
          .jobs = found.edges,
          .figures = {{"λ", price}, {"cost", units.costs.to_user(real(found.cost))}}};
}

/// The critical λ is where the best matchings within the budget and over it are worth the same, and
/// none is worth more. Each step moves to where the last two are, as Newton's method does.
Patched patched_among(const Instance& instance, const std::vector<int>& edges, Cost budget,
                      Stop& stop, Trace& trace) {
  Patched result;
  EdgeSet within;
  EdgeSet over;
  for (double lambda = 0;;) {
    std::optional<Heaviest> best = heaviest_matching(instance, edges, lambda, stop);
    if (!best) break;
    const double limit = best->limit + lambda * real(budget);
    result.limit = std::min(limit, result.limit.value_or(limit));
    EdgeSet found = edge_set(instance, std::move(best->edges));
    if (trace) trace.add(price_step(instance, found, lambda, budget));
    if (lambda == 0 && found.cost <= budget) return {found, real(found.weight)};
    const Wide gain = Wide{found.weight - within.weight} * (over.cost - within.cost) -
                      Wide{found.cost - within.cost} * (over.weight - within.weight);
    if (!over.edges.empty() && gain <= 0) break;
    (found.cost <= budget ? within : over) = std::move(found);
    lambda = real(std::max<Weight>(over.weight - within.weight, 0)) / real(over.cost - within.cost);
  }
  if (over.edges.empty()) return result;
  if (trace) {
    trace.add(schedule_step(
        {.edges = within.edges}, switch_whole,
        text("At this λ, the matchings of weight ", instance.units.weight(within.weight), " and ",
             instance.units.weight(over.weight),
             " are worth the same. Start from the first, which is within the budget.")));
  }
  result.matching = patch(instance, within, over, budget, trace, {switch_whole, switch_stretch});
  return result;
}

/// Tries the sets of up to `guess` edges as the optimum's heaviest, and skips those whose bound
/// shows that they cannot lead to a better matching.
class Guesses {
 public:
  Guesses(const Instance& instance, Context& context, EdgeSet& best)
      : instance_(instance), context_(context), best_(best) {}

  /// `edges` are those that may join `guessed`, from the heaviest down.
  void extend(const EdgeSet& guessed, const std::vector<int>& edges, Value limit) {
    if (count(guessed.edges) == context_.settings.whole(guess)) return;
    for (int i = 0; i < count(edges) && best_.weight < limit; ++i) {
      if (context_.stop.requested()) return;
      std::vector<int> more = guessed.edges;
      more.push_back(edges[i]);
      const EdgeSet fixed = edge_set(instance_, std::move(more));
      const Cost left = instance_.budgets[0] - fixed.cost;
      std::vector<int> lighter(edges.begin() + i + 1, edges.end());
      std::erase_if(lighter, [&](int edge) {
        return instance_.edges[edge].cost > left ||
               meet(instance_.edges[edge], instance_.edges[edges[i]]);
      });
      Trace off;
      Patched rest = patched_among(instance_, lighter, left, context_.stop, off);
      rest.matching.edges.insert(rest.matching.edges.end(), fixed.edges.begin(), fixed.edges.end());
      consider(fixed, edge_set(instance_, std::move(rest.matching.edges)));
      if (!rest.limit) return;
      extend(fixed, lighter,
             fixed.weight + Bound::from_real(Objective::matching, *rest.limit).whole);
    }
  }

 private:
  void consider(const EdgeSet& fixed, EdgeSet found) {
    if (found.weight <= best_.weight) return;
    if (context_.trace) {
      context_.trace.add(
          schedule_step({.edges = found.edges}, try_guesses,
                        text("Guess ", instance_.names(fixed.edges),
                             " as the optimum's heaviest. Patching among the lighter edges gives ",
                             instance_.units.weight(found.weight), ", more than ",
                             instance_.units.weight(best_.weight), ".")));
    }
    best_ = std::move(found);
  }

  const Instance& instance_;
  Context& context_;
  EdgeSet& best_;
};

Outcome run(const Instance& instance, Context& context) {
  Trace& trace = context.trace;
  const std::vector<int> edges =
      sorted_by(useful_edges(instance), [&](int edge) { return -instance.edges[edge].weight; });
  const Cost budget = instance.shape.budget ? instance.budgets[0] : edge_set(instance, edges).cost;
  Patched found = patched_among(instance, edges, budget, context.stop, trace);
  EdgeSet& best = found.matching;
  const bool alone = !edges.empty() && instance.edges[edges[0]].weight > best.weight;
  if (alone) best = edge_set(instance, {edges[0]});
  if (trace) {
    trace.add(schedule_step({.edges = best.edges}, choose,
                            text(alone ? "The heaviest edge alone does better, with "
                                       : "The best of these matchings weighs ",
                                 instance.units.weight(best.weight), ".")));
  }
  if (!found.limit) return {Schedule{.edges = best.edges}};
  const Bound bound = Bound::from_real(Objective::matching, *found.limit);
  if (trace) {
    trace.add(bound_step(instance, bound, choose,
                         text("The best w − λc plus λ times the budget is a bound: no matching "
                              "within the budget weighs more than ",
                              describe(instance, bound), ".")));
  }
  if (instance.shape.budget) Guesses(instance, context, best).extend({}, edges, bound.whole);
  return {Schedule{.edges = best.edges}, bound};
}

std::optional<Guarantee> guarantee(const Instance& instance, const Settings& settings) {
  if (!instance.shape.budget) return Guarantee{1};
  const double guessed = std::max(3.0, settings.number(guess));
  return Guarantee{.ratio = guessed / (guessed - 2),
                   .text = "at least the optimum less twice the heaviest weight"};
}

}  // namespace

const Algorithm patching{
    .id = "matching-patching",
    .title = "Patch two matchings: the gasoline lemma",
    .objective = Objective::matching,
    .supports = {Feature::budget},
    .idea =
        "Put a price λ on cost, and find the price at which two matchings are both best, one "
        "within the budget and one over it. Move from the first towards the second, a path or a "
        "cycle at a time, as far as the budget allows. The last one is switched only in part, from "
        "a well-chosen start, which loses at most two edges.",
    .pseudocode = {"find the heaviest matching; if it fits the budget, return it",
                   "find the λ at which a matching within the budget ties with one over it",
                   "for each path or cycle in which they differ: switch it, if the budget allows",
                   "on one that is left, switch the longest affordable stretch from the best start",
                   "return that matching, or the heaviest edge if that weighs more",
                   "for each guess of the heaviest edges: repeat among the lighter ones"},
    .paper = papers::gasoline,
    .section = "the approximation scheme for matching",
    .promise =
        "On any graph: at least the optimum less twice the heaviest weight, and a ratio of 3. With "
        "g ≥ 3 guessed edges, g/(g − 2), which is an approximation scheme. With no budget, the "
        "optimum.",
    .note =
        "The critical price is found by Newton's method, and a guess is skipped where its bound "
        "shows that it cannot help. Trying the heaviest edge alone is our addition, and gives the "
        "ratio of 3 with no guess.",
    .parameters = {guess},
    .example = "pairs-on-a-budget",
    .fast = true,
    .guarantee = guarantee,
    .run = run,
};

}  // namespace slotwise::matching
