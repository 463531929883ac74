#include "papers/matching/lagrangian.hpp"

#include <algorithm>

#include "algorithm/lagrangian.hpp"
#include "algorithm/papers.hpp"
#include "algorithm/phrases.hpp"
#include "algorithm/totals.hpp"
#include "model/text.hpp"
#include "papers/matching/heaviest.hpp"

namespace slotwise::matching {
namespace {

enum Line { try_free, bisect, choose, try_guesses };

constexpr Parameter guess{"guess", "Try every edge as the heaviest one of the optimum",
                          Parameter::Kind::flag};

lagrangian::Problem problem_on(const Instance& instance, std::vector<int> edges, Cost budget,
                               Stop& stop) {
  lagrangian::Problem problem{.budget = budget, .lines = {try_free, bisect, choose}};
  Weight most = 0;
  for (const int index : edges) {
    const Edge& edge = instance.edges[index];
    problem.allow_for(edge.weight, edge.cost);
    if (edge.weight > most) problem.heaviest.edges = {index};
    most = std::max(most, edge.weight);
  }
  problem.solve = [&instance, &stop, edges = std::move(edges)](double lambda) {
    std::optional<Heaviest> found = heaviest_matching(instance, edges, lambda, stop);
    if (!found) return lagrangian::Priced{};
    return lagrangian::Priced{.schedule = {.edges = std::move(found->edges)},
                              .limit = found->limit};
  };
  return problem;
}

Outcome conclude(const Instance& instance, const lagrangian::Answer& answer, Trace& trace) {
  Outcome outcome{.schedule = answer.schedule};
  if (answer.bound) outcome.bound = Bound::from_real(instance.objective, *answer.bound);
  if (!trace) return outcome;
  trace.add(schedule_step(
      answer.schedule, choose,
      text("Return ",
           answer.schedule.edges.empty() ? "no edge" : instance.names(answer.schedule.edges),
           ", for a weight of ", instance.units.value(answer.value), ".")));
  if (!outcome.bound) return outcome;
  trace.add(bound_step(instance, *outcome.bound, choose,
                       text("At each price, the heaviest matching's w − λc plus λ times the budget "
                            "is a bound. The least is ",
                            describe(instance, *outcome.bound), ".")));
  return outcome;
}

Outcome without_budget(const Instance& instance, Context& context) {
  const std::optional<Heaviest> found =
      heaviest_matching(instance, useful_edges(instance), 0, context.stop);
  if (!found) return {.schedule = Schedule{}};
  const Schedule schedule{.edges = found->edges};
  const Weight weight = weight_of(instance, schedule);
  if (context.trace) {
    context.trace.add(
        schedule_step(schedule, try_free,
                      text("There is no budget, so the heaviest matching is the answer: ",
                           counted(count(schedule.edges), "edge"), " of weight ",
                           instance.units.value(weight), " in all.")));
  }
  return {.schedule = schedule, .bound = Bound{weight}};
}

/// The repaired search around `fixed`, among the edges that are no heavier.
lagrangian::Answer with_guess(const Instance& instance, Context& context, std::vector<int> edges,
                              int fixed) {
  const Edge& heaviest = instance.edges[fixed];
  const Cost left = instance.budgets[0] - heaviest.cost;
  std::erase_if(edges, [&](int index) {
    const Edge& edge = instance.edges[index];
    return edge.weight > heaviest.weight || edge.cost > left || meet(edge, heaviest);
  });
  Trace off;
  lagrangian::Answer answer =
      lagrangian::repaired(instance, problem_on(instance, std::move(edges), left, context.stop),
                           context.settings.epsilon, context.stop, off);
  answer.schedule.edges.push_back(fixed);
  answer.value += heaviest.weight;
  return answer;
}

Outcome run_repaired(const Instance& instance, Context& context) {
  if (!instance.shape.budget) return without_budget(instance, context);
  const std::vector<int> edges = useful_edges(instance);
  const lagrangian::Answer plain =
      lagrangian::repaired(instance, problem_on(instance, edges, instance.budgets[0], context.stop),
                           context.settings.epsilon, context.stop, context.trace);
  Outcome outcome = conclude(instance, plain, context.trace);
  Value best = plain.value;
  for (int i = 0; context.settings.flag(guess) && i < count(edges) && !context.stop.requested();
       ++i) {
    const lagrangian::Answer answer = with_guess(instance, context, edges, edges[i]);
    if (context.trace) {
      Step step = schedule_step(answer.schedule, try_guesses,
                                text("Guess that ", instance.name(edges[i]),
                                     " is the optimum's heaviest edge. The search around it gives ",
                                     instance.units.value(answer.value),
                                     answer.value > best ? ", better than " : ", no better than ",
                                     instance.units.value(best), "."));
      if (answer.value <= best) step.kind = StepKind::consider;
      context.trace.add(std::move(step));
    }
    if (answer.value > best) outcome.schedule = answer.schedule;
    best = std::max(best, answer.value);
  }
  return outcome;
}

Outcome run_as_printed(const Instance& instance, Context& context) {
  if (!instance.shape.budget) return without_budget(instance, context);
  const lagrangian::Problem problem =
      problem_on(instance, useful_edges(instance), instance.budgets[0], context.stop);
  return conclude(instance,
                  lagrangian::as_printed(instance, problem, context.settings.epsilon, 1,
                                         context.stop, context.trace),
                  context.trace);
}

std::optional<Guarantee> guarantee(const Instance& instance, const Settings& settings) {
  if (!instance.shape.budget) return Guarantee{1};
  return Guarantee{(settings.flag(guess) ? 2 : 3) + settings.epsilon};
}

constexpr std::string_view unspent_budget =
    "§2.3 states that the search for λ is an approximation scheme for matching. Its analysis "
    "bounds the Lagrangian value, which includes λ times the unspent budget, and not the weight "
    "returned, which can be 2 where the optimum is 100. Trying two more candidates gives a "
    "constant ratio, in matching-lagrangian. Berger, Bonifaci, Grandoni and Schäfer later gave an "
    "approximation scheme, which is matching-patching.";

}  // namespace

const Algorithm lagrangian_repaired{
    .id = "matching-lagrangian",
    .title = "Lagrangian matching, repaired",
    .objective = Objective::matching,
    .supports = {Feature::budget},
    .idea =
        "Replace the budget by a price λ on cost, which leaves an ordinary heaviest matching. "
        "Bisect for two close prices whose matchings are just over the budget and just within it. "
        "Return the best of the one within, the best buys of the one over, and the heaviest edge.",
    .pseudocode =
        {"find the heaviest matching; if it fits the budget, return it",
         "bisect on λ, matching with the weights w − λc, until (λ₂ − λ₁)·B ≤ ε·w_max",
         "return the best of S₂, the affordable prefix of S₁ by w/c, and the heaviest edge",
         "with the guess: repeat around each edge, allowing none heavier"},
    .paper = papers::budget,
    .section = "§2.3",
    .promise = "On any graph: 3 + ε, or 2 + ε with the guess. With no budget, the optimum.",
    .erratum = unspent_budget,
    .note = "The prefix, the heaviest edge and the guess are our own additions.",
    .parameters = {guess},
    .example = "pairs-on-a-budget",
    .guarantee = guarantee,
    .run = run_repaired,
};

const Algorithm lagrangian_as_printed{
    .id = "matching-lagrangian-as-printed",
    .title = "Lagrangian matching, as printed",
    .objective = Objective::matching,
    .supports = {Feature::budget},
    .idea =
        "Replace the budget by a price λ on cost, which leaves an ordinary heaviest matching. "
        "Bisect for the price at which the matching just fits the budget, and return that "
        "matching. It can leave nearly all of the budget unspent.",
    .pseudocode = {"find the heaviest matching; if it fits the budget, return it",
                   "bisect on λ, matching with the weights w − λc",
                   "return the matching at the lowest λ that fits"},
    .paper = papers::budget,
    .section = "§2.1, §2.3",
    .promise = "None. The Lagrangian value is a bound on every instance.",
    .erratum = unspent_budget,
    .note =
        "Where no price separates the edges, the paper does not say which answer to take. This "
        "takes the one within the budget, which can be empty.",
    .example = "pairs-on-a-budget",
    .worst_case = "matching-unspent-budget",
    .run = run_as_printed,
};

}  // namespace slotwise::matching
