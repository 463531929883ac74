// Naor, Shachnai and Tamir, §2 and Theorem 5.1, with the repair of `algorithm/lagrangian.hpp`.
// Of the many searches that a guess makes, only the optimum tells which one counts. So the proof
// repeats the searches that it needs.
#include <algorithm>

#include "algorithm/totals.hpp"
#include "algorithm/window_lists.hpp"
#include "papers/throughput/budget/priced_throughput.hpp"
#include "why/proofs.hpp"

namespace slotwise::why {
namespace {

/// The search for λ on one budget, and the part of the optimum that it answers for.
struct Search {
  int machine = any_machine;
  double budget = 0;
  lagrangian::Bracket bracket;
  std::vector<int> rivals;
  double rival_weight = 0;
  double rival_cost = 0;
  double heaviest = 0;
  /// The weight of the run that the guess fixes.
  double fixed = 0;
  double best = 0;
  double gain = 0;
  Drawn over;
  Drawn within;
};

Search search_on(Sheet& sheet, throughput::PricedThroughput& priced, int machine) {
  const Instance& instance = sheet.instance;
  Search search{.machine = machine};
  throughput::StackScope scope{all_windows(instance), machine};
  Cost budget = instance.budgets[std::max(machine, 0)];
  const auto ours = [&](const Run& run) { return machine < 0 || run.machine == machine; };
  for (const Run& run : sheet.runs) search.gain += ours(run) ? sheet.weight(run) : 0;
  int top = -1;
  for (int o = 0; o < sheet.top.size; ++o) {
    const Run& run = sheet.best[o];
    if (!ours(run) || (machine >= 0 && run_of(sheet.runs, run.job) >= 0)) continue;
    search.rivals.push_back(o);
    if (top < 0 || sheet.weight(run) > sheet.weight(sheet.best[top])) top = o;
  }
  if (top >= 0 && sheet.settings.flag(sheet.algorithm.parameters[0])) {
    scope.taken = sheet.best[top];
    if (machine < 0 && instance.shape.machines == Machines::identical) scope.taken->machine = 0;
    search.fixed = sheet.weight(sheet.best[top]);
    budget -= instance.windows[scope.taken->window].cost;
    std::erase(search.rivals, top);
  }
  std::erase_if(scope.windows, [&](int index) {
    const Window& window = instance.windows[index];
    if (scope.taken && (window.job == scope.taken->job || real(window.weight) > search.fixed))
      return true;
    const int own = run_of(sheet.runs, window.job);
    return machine >= 0 &&
           (!window.runs_on(machine) || (own >= 0 && sheet.runs[own].machine < machine));
  });
  for (const int o : search.rivals) {
    search.rival_weight += sheet.weight(sheet.best[o]);
    search.rival_cost += real(instance.windows[sheet.best[o].window].cost);
  }
  const lagrangian::Problem problem = priced.problem(std::move(scope), budget, {});
  Stop never;
  Trace off;
  const lagrangian::Answer answer = lagrangian::repaired(
      instance, problem, sheet.settings.epsilon / 2, never, off, &search.bracket);
  search.budget = real(budget);
  search.heaviest = sheet.weight(problem.heaviest.runs);
  search.best = real(answer.value);
  return search;
}

/// Starts a case, with the search's own bands.
Fact& item(Sheet& sheet, const Search& search, double left, double right, std::string sentence) {
  sheet.shown = {sheet.top.band, search.within.band, sheet.bottom.band};
  if (search.over.size > 0) sheet.shown.insert(sheet.shown.begin() + 1, search.over.band);
  return sheet.item(search.machine < 0 ? "The budget" : sheet.say("{M}", search.machine), left,
                    right, std::move(sentence));
}

void price_the_optimum(Sheet& sheet, const std::vector<Search>& searches, double rho) {
  const Units& units = sheet.instance.units;
  sheet.each(
      "The optimum keeps to the budget B. So at the price λ₂ its costs take at most λ₂B off "
      "its weight.",
      Unit::weight, Cases::summed);
  for (const Search& each : searches) {
    const double price = each.bracket.high;
    item(sheet, each, price * each.rival_cost, price * each.budget,
         sheet.say("These runs of the optimum cost {c} of a budget of {c}, and λ₂ = {n}.",
                   each.rival_cost, each.budget,
                   units.weights.to_user(price) / units.costs.to_user(1)))
        .lit = each.rivals;
  }
  sheet.each(
      sheet.say("At that price, local ratio’s answer S₂ is within {n} of any schedule.", rho),
      Unit::weight, Cases::summed);
  for (const Search& each : searches) {
    const double priced = each.rival_weight - each.bracket.high * each.rival_cost;
    const double within = sheet.weight(each.bracket.within.runs);
    Fact& fact = item(sheet, each, priced, rho * within,
                      sheet.say("Less λ₂ times their cost, the optimum’s {w} become {w}. S₂ weighs "
                                "{w}, and fits the budget.",
                                each.rival_weight, priced, within));
    fact.sum = sheet.say("{w} ≤ {f} × {w}", priced, rho, within);
    fact.lit = each.within.all();
  }
}

void price_the_budget(Sheet& sheet, const std::vector<Search>& searches) {
  sheet.each(
      "The bisection brings the prices so close that λ₂B exceeds λ₁B by at most ε/2 of the "
      "heaviest job.",
      Unit::weight, Cases::summed);
  for (const Search& each : searches) {
    if (each.over.size == 0) continue;
    const double low = each.bracket.low * each.budget;
    const double high = each.bracket.high * each.budget;
    item(sheet, each, high - low, sheet.settings.epsilon / 2 * each.heaviest,
         sheet.say("λ₁B = {w} and λ₂B = {w}. The heaviest job weighs {w}.", low, high,
                   each.heaviest));
  }
  sheet.each(
      "Each job of S₁ weighs more than λ₁ times its cost. Its best buys, with the first one "
      "that does not fit, cost more than B, and so weigh at least λ₁B.",
      Unit::weight, Cases::summed);
  for (const Search& each : searches) {
    if (each.over.size == 0) continue;
    const lagrangian::Bracket& bracket = each.bracket;
    const double prefix = sheet.weight(bracket.prefix.runs);
    Fact& fact =
        item(sheet, each, bracket.low * each.budget, prefix + each.heaviest,
             sheet.say("S₁ costs {c}. The best buys that fit the budget of {c} weigh {w}, "
                       "and the next job at most {w}.",
                       cost_of(sheet.instance, bracket.over), each.budget, prefix, each.heaviest));
    fact.sum = sheet.say("{w} ≤ {w} + {w}", bracket.low * each.budget, prefix, each.heaviest);
    for (const Run& run : bracket.prefix.runs)
      fact.lit.push_back(each.over[run_of(bracket.over.runs, run.job)]);
  }
}

void set_aside_shared(Sheet& sheet) {
  std::vector<Arrow> arrows;
  double shared = 0;
  for (int o = 0; o < sheet.top.size; ++o) {
    const int own = run_of(sheet.runs, sheet.best[o].job);
    if (own < 0) continue;
    arrows.push_back({sheet.top[o], sheet.bottom[own]});
    shared += sheet.weight(sheet.best[o]);
  }
  sheet
      .line(
          "A job of the optimum that the algorithm also takes pays for itself. The others were "
          "on offer to their machine, and the next steps are about them.",
          Unit::weight, shared, sheet.value,
          sheet.say("The two schedules share {#job}.", count(arrows)))
      .arrows = arrows;
}

}  // namespace

void prove_budget_lagrangian(Sheet& sheet) {
  const Instance& instance = sheet.instance;
  const bool per_machine = instance.budgets.size() > 1;
  const bool guesses = sheet.settings.flag(sheet.algorithm.parameters[0]);
  Stop never;
  throughput::PricedThroughput priced(instance, sheet.settings.epsilon / 2, never);
  sheet.show_weights(sheet.top, sheet.best);
  sheet.show_weights(sheet.bottom, sheet.runs);
  if (per_machine) set_aside_shared(sheet);
  std::vector<Search> searches;
  for (int account = 0; account < count(instance.budgets); ++account) {
    Search& search =
        searches.emplace_back(search_on(sheet, priced, per_machine ? account : any_machine));
    search.over = sheet.draw("S₁, over the budget at λ₁", search.bracket.over.runs);
    search.within = sheet.draw("S₂, within it at λ₂", search.bracket.within.runs);
    sheet.show_weights(search.over, search.bracket.over.runs);
    sheet.show_weights(search.within, search.bracket.within.runs);
    if (guesses && search.fixed + search.best > search.gain) {
      sheet.why.lines.clear();
      sheet.why.note = "The guesses ended early, as the bound had already proven the ratio.";
      return;
    }
  }
  if (guesses) {
    sheet.why.note =
        "One guess fixes the optimum’s heaviest run. The steps follow that search, on the rest of "
        "the optimum and of the budget.";
  }
  price_the_optimum(sheet, searches, priced.ratio());
  price_the_budget(sheet, searches);
  sheet.each(guesses ? "The algorithm does no worse than the fixed run with the best of S₂ and the "
                       "best buys. No other job of this search is heavier than that run."
                     : "The algorithm returns the best of S₂, the best buys and the heaviest job.",
             Unit::weight, Cases::summed);
  for (const Search& each : searches) {
    item(sheet, each, each.fixed + each.best, each.gain,
         sheet.say("S₂ weighs {w}, the best buys {w}, and the heaviest job {w}.",
                   sheet.weight(each.bracket.within.runs), sheet.weight(each.bracket.prefix.runs),
                   each.heaviest) +
             (guesses ? sheet.say(" The fixed run adds {w}.", each.fixed) : ""));
  }
  sheet.conclude(std::string("So the optimum is at most twice S₂, plus the best buys, plus ") +
                     (guesses ? "2 + ε times the fixed run" : "1 + ε times the heaviest job") +
                     (per_machine ? ", plus the shared jobs." : "."),
                 sheet.ratio);
}

}  // namespace slotwise::why
