#include "papers/coverage/lagrangian_as_printed.hpp"

#include <algorithm>
#include <numeric>

#include "algorithm/lagrangian.hpp"
#include "algorithm/papers.hpp"
#include "algorithm/phrases.hpp"
#include "model/text.hpp"
#include "papers/coverage/budgets.hpp"
#include "papers/coverage/primal_dual.hpp"
#include "papers/coverage/sweep.hpp"

namespace slotwise::coverage {
namespace {

enum Line { each_budget, try_free, bisect, choose };

/// The primal–dual algorithm's dual, in which each job's y is lower by λ times its cost.
double priced_dual(const Instance& instance, Cover& cover, const lagrangian::Price& price,
                   Stop& stop) {
  const std::vector<Placement> options = most_uncovered(instance, cover, stop);
  Weight prices = 0;
  for (const Job& job : instance.jobs) {
    Weight most = 0;
    for (int window = job.first_window; window < job.end_window(); ++window) {
      most = std::max(most,
                      price.reduced(Weight{options[window].gain}, instance.windows[window].cost));
    }
    prices += most;
  }
  return real(cover.total()) + price.in_ticks(real(prices));
}

lagrangian::Answer search_price(const Instance& instance, Context& context, int machine,
                                const std::vector<int>& windows) {
  lagrangian::Problem problem{.budget = instance.budgets[std::max(machine, 0)],
                              .lines = {try_free, bisect, choose}};
  std::vector<Time> longest(instance.jobs.size());
  for (const int index : windows) {
    const Window& window = instance.windows[index];
    longest[window.job] = std::max(longest[window.job], window.length);
    problem.allow_for(Weight{window.length}, window.cost);
  }
  const Time total = std::accumulate(longest.begin(), longest.end(), Time{0});
  problem.solve = [&](double lambda) {
    const lagrangian::Price price(lambda, Weight{total});
    std::vector<int> worthwhile = windows;
    std::erase_if(worthwhile, [&](int index) {
      return price.reduced(Weight{instance.windows[index].length}, instance.windows[index].cost) ==
             0;
    });
    lagrangian::Priced priced{{sweep_over(instance, std::move(worthwhile), machine, context.stop)}};
    Cover cover(instance, priced.schedule.runs);
    priced.value = cover.total();
    if (machine == any_machine) priced.limit = priced_dual(instance, cover, price, context.stop);
    return priced;
  };
  const double rho = instance.machines == 1 && instance.shape.window_per_job ? 2 : 3;
  return lagrangian::as_printed(instance, problem, context.settings.epsilon, rho, context.stop,
                                context.trace);
}

Outcome run(const Instance& instance, Context& context) {
  Outcome outcome;
  Trace& trace = context.trace;
  const auto spend = [&](int machine, const std::vector<int>& windows,
                         const Schedule& /*earlier*/) {
    const lagrangian::Answer answer = search_price(instance, context, machine, windows);
    if (answer.bound) outcome.bound = Bound::from_real(instance.objective, *answer.bound);
    if (trace) {
      trace.add({.kind = StepKind::place,
                 .line = choose,
                 .reason = text("Return the answer that is within the budget: ",
                                counted(count(answer.schedule.runs), "job"), ", covering ",
                                instance.units.length(answer.value), "."),
                 .runs = pieces(answer.schedule.runs)});
    }
    return answer.schedule.runs;
  };
  outcome.schedule = budget_by_budget(instance, context, spend);
  if (trace && outcome.bound) {
    trace.add(
        bound_step(instance, *outcome.bound, choose,
                   text("At each price, the dual plus λ times the budget is a bound. The least is ",
                        describe(instance, *outcome.bound), ".")));
  }
  return outcome;
}

std::optional<std::string> obstacle(const Instance& instance, const Settings& /*settings*/) {
  if (instance.shape.budget) return std::nullopt;
  return "It searches for the price of a budget, and this instance has none. Use primal-dual.";
}

}  // namespace

const Algorithm lagrangian_as_printed{
    .id = "coverage-lagrangian-as-printed",
    .title = "Lagrangian search, as printed",
    .objective = Objective::coverage,
    .supports = {Feature::unrelated, Feature::budget},
    .idea =
        "Replace the budget by a price λ on cost, and run the primal–dual algorithm on the jobs "
        "that are still worth their price. Bisect for the price at which the answer just fits the "
        "budget, and return that answer. It can leave nearly all of the budget unspent.",
    .pseudocode = {"for the budget, or for each machine's in turn",
                   "  sweep with all jobs; if that fits the budget, return it",
                   "  bisect on λ, sweeping with the jobs that have length > λ·cost",
                   "  return the answer at the lowest λ that fits"},
    .paper = papers::budget,
    .section = "§2.1, §4.2.1",
    .promise = "None. Its dual is a bound where the budget is shared.",
    .erratum =
        "Theorem 4.9 states 2 + ε for windows and 3 + ε for a choice of intervals. Its analysis "
        "bounds the Lagrangian value, which includes λ times the unspent budget, and not the time "
        "covered, which can be 2 where the optimum is 100. coverage-greedy has a guarantee here: "
        "3, or 2 with a guess.",
    .note =
        "Where no price separates the jobs, the paper does not say which answer to take. This "
        "takes the one within the budget, which can be empty.",
    .example = "cover-on-a-budget",
    .worst_case = "coverage-unspent-budget",
    .obstacle = obstacle,
    .run = run,
};

}  // namespace slotwise::coverage
