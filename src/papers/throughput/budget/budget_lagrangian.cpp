#include "papers/throughput/budget/budget_lagrangian.hpp"

#include <algorithm>

#include "algorithm/lanes.hpp"
#include "algorithm/machine_windows.hpp"
#include "algorithm/papers.hpp"
#include "algorithm/phrases.hpp"
#include "algorithm/runs.hpp"
#include "algorithm/totals.hpp"
#include "algorithm/window_lists.hpp"
#include "model/text.hpp"
#include "papers/throughput/budget/priced_throughput.hpp"
#include "papers/throughput/machine_by_machine.hpp"

namespace slotwise::throughput {
namespace {

enum Line { each_budget, at_no_price, bisect, choose, state_bound, try_guess };
constexpr lagrangian::Lines search_lines{at_no_price, bisect, choose};

constexpr Parameter guess{"guess",
                          "Also try each interval as the heaviest of the best schedule: much "
                          "slower, and a ratio better by 1",
                          Parameter::Kind::flag};

enum class Variant { repaired, as_printed };

/// Spends one budget: the shared one, or that of one machine.
class Spender {
 public:
  Spender(const Instance& instance, Context& context)
      : instance_(instance),
        context_(context),
        epsilon_(context.settings.epsilon),
        priced_(instance, epsilon_ / 2, context.stop) {}

  lagrangian::Answer spend(const StackScope& scope, Cost budget, Variant variant) {
    const lagrangian::Problem problem = priced_.problem(scope, budget, search_lines);
    Stop& stop = context_.stop;
    if (variant == Variant::as_printed)
      return lagrangian::as_printed(instance_, problem, epsilon_, 2, stop, context_.trace);
    lagrangian::Answer best =
        lagrangian::repaired(instance_, problem, epsilon_ / 2, stop, context_.trace);
    if (context_.settings.flag(guess)) guess_heaviest(scope, budget, best);
    return best;
  }

 private:
  /// Every start is tried where that is cheap. Otherwise each window is tried at its release, and
  /// its later starts only while the bound does not already prove the ratio.
  void guess_heaviest(const StackScope& scope, Cost budget, lagrangian::Answer& best) {
    double starts = 0;
    for (const int index : scope.windows) starts += real(instance_.windows[index].slack() + 1);
    const bool cheap = starts * count(scope.windows) <= 2e4;
    const auto proven = [&] {
      return instance_.shape.heights || *best.bound <= (3 + epsilon_) * real(best.value);
    };
    for (const int index : scope.windows) {
      if (context_.stop.fired()) return;
      try_start(scope, budget, index, instance_.windows[index].release, best);
    }
    for (const int index : scope.windows) {
      const Window& window = instance_.windows[index];
      if (window.cost > budget) continue;
      for (Time start = window.release + 1; start <= window.latest_start(); ++start) {
        if (context_.stop.fired() || (!cheap && proven())) return;
        try_start(scope, budget, index, start, best);
      }
    }
  }

  void try_start(const StackScope& scope, Cost budget, int index, Time start,
                 lagrangian::Answer& best) {
    const Window& window = instance_.windows[index];
    if (window.cost > budget) return;
    const MachineRange machines = machines_to_try(instance_, window, scope.machine);
    for (int machine = machines.first; machine < machines.end && !context_.stop.fired();
         ++machine) {
      const Run fixed = run_at(instance_, index, machine, start);
      StackScope rest{scope.windows, scope.machine, fixed};
      std::erase_if(rest.windows, [&](int other) {
        const Window& rival = instance_.windows[other];
        return rival.job == window.job || rival.weight > window.weight;
      });
      Trace off;
      lagrangian::Answer answer = lagrangian::repaired(
          instance_, priced_.problem(std::move(rest), budget - window.cost, search_lines),
          epsilon_ / 2, context_.stop, off);
      if (answer.value + window.weight <= best.value) continue;
      answer.schedule.runs.push_back(fixed);
      best = {std::move(answer.schedule), answer.value + window.weight, best.bound};
      if (context_.trace) trace_guess(fixed, best);
    }
  }

  void trace_guess(const Run& fixed, const lagrangian::Answer& best) {
    context_.trace.add(
        {.kind = StepKind::fractional,
         .line = try_guess,
         .reason = text("Guess that ", describe(instance_, fixed),
                        " is the heaviest run of the best schedule. Fixing it, and searching again "
                        "without the heavier jobs, gives ",
                        instance_.units.value(best.value), ": the most so far."),
         .runs = pieces(best.schedule.runs),
         .jobs = {fixed.job}});
  }

  const Instance& instance_;
  Context& context_;
  double epsilon_;
  PricedThroughput priced_;
};

void take(const Instance& instance, const lagrangian::Answer& answer, Schedule& schedule,
          Trace& trace) {
  const std::vector<Run>& runs = answer.schedule.runs;
  append(schedule.runs, runs);
  if (!trace) return;
  trace.add({.kind = StepKind::phase, .line = choose, .reason = "The search is over."});
  trace.add({.kind = StepKind::place,
             .line = choose,
             .reason = text("Run the answer chosen: ", counted(count(runs), "job"), " of weight ",
                            instance.units.value(answer.value), ", at a cost of ",
                            instance.units.cost(cost_of(instance, answer.schedule)), "."),
             .runs = pieces(runs)});
}

/// With no budget, one that pays for everything.
Cost shared_budget(const Instance& instance) {
  if (!instance.budgets.empty()) return instance.budgets.front();
  Cost all = 0;
  for (const Window& window : instance.windows) all += window.cost;
  return all;
}

Outcome run(const Instance& instance, Context& context, Variant variant) {
  Spender spender(instance, context);
  Schedule schedule;
  const std::vector<int> all = all_windows(instance);
  const double everything = real(total_weight(instance));
  double limit = 0;
  const bool per_machine = instance.budgets.size() > 1;
  if (per_machine) {
    MachineWindows windows(instance, all);
    std::vector<bool> done(instance.jobs.size());
    for (int machine = 0; machine < instance.machines && !context.stop.fired(); ++machine) {
      const StackScope scope{windows.on(machine, done), machine};
      if (scope.windows.empty()) continue;
      announce_machine(instance, machine, context.trace, each_budget);
      const lagrangian::Answer answer = spender.spend(scope, instance.budgets[machine], variant);
      take(instance, answer, schedule, context.trace);
      mark_jobs(answer.schedule.runs, done);
      limit += answer.bound.value_or(everything);
    }
    // The optimum's jobs that are not chosen were all on offer to their machine.
    limit = context.stop.fired() ? everything : limit + real(total_weight(instance, done));
  } else {
    const lagrangian::Answer answer = spender.spend({all}, shared_budget(instance), variant);
    take(instance, answer, schedule, context.trace);
    limit = answer.bound.value_or(everything);
  }

  const Bound bound{Bound::from_real(instance.objective, std::min(limit, everything)).whole};
  if (context.trace) {
    const char* why = per_machine
                          ? "The jobs chosen, plus each machine's least λB and limit on "
                            "the priced weight of the rest,"
                          : "At any price, λB plus a limit on the priced weight is a bound. "
                            "The prices tried";
    context.trace.add(
        bound_step(instance, bound, state_bound,
                   text(limit < everything ? why : "The weights of all jobs",
                        " show that no schedule beats ", instance.units.value(bound.whole), ".")));
  }
  return {.schedule = std::move(schedule), .bound = bound};
}

std::optional<Guarantee> guarantee(const Instance& instance, const Settings& settings) {
  const ProblemClass& shape = instance.shape;
  if (!shape.budget || shape.heights) return std::nullopt;
  if (shape.budget_per_machine && !shape.weight_per_job) return std::nullopt;
  return Guarantee{(settings.flag(guess) ? 3 : 4) + (shape.budget_per_machine ? 1 : 0) +
                   settings.epsilon};
}

constexpr std::string_view unspent_budget =
    "Theorems 2.2 and 3.8 state 2 + ε for the answer within the budget. Their proof bounds the "
    "Lagrangian value, which includes λ times the unspent budget, and not the weight returned, "
    "which can be 2 where the optimum is 100. The repair also tries a prefix of the answer over "
    "the budget, and the heaviest job: 4 + ε, or 3 + ε with a guess.";

}  // namespace

const Algorithm budget_lagrangian{
    .id = "budget-lagrangian",
    .title = "A price on cost: Lagrangian relaxation",
    .objective = Objective::throughput,
    .supports = {Feature::unrelated, Feature::heights, Feature::budget},
    .idea =
        "Drop the budget, charge each job λ times its cost, and solve what is left by local "
        "ratio. Bisect on λ until two almost equal prices give one schedule over the budget and "
        "one within it. Return the best of the second, the best buys of the first, and the "
        "heaviest job alone.",
    .pseudocode = {"for each budget, with the jobs that are left",
                   "  run local ratio at λ = 0; if that fits the budget, keep it",
                   "  bisect on λ with weights w − λc: S₁ is over the budget, S₂ within it",
                   "  take the best of S₂, an affordable prefix of S₁ and the heaviest job",
                   "bound ← the least of λB + 2 × the stacked values",
                   "with the guess: repeat with each interval fixed as the heaviest"},
    .paper = papers::budget,
    .section = "§2, §3.2 and §5",
    .promise =
        "With a budget and no heights, even where costs differ by window: 4 + ε, or 3 + ε with "
        "the guess. One more with a budget per machine, which also needs one weight per job.",
    .erratum = unspent_budget,
    .note =
        "The guess tries each window at its release, and on large instances its later starts only "
        "while the bound does not yet prove 3 + ε.",
    .parameters = {guess},
    .example = "a-price-on-cost",
    .guarantee = guarantee,
    .run = [](const Instance& instance,
              Context& context) { return run(instance, context, Variant::repaired); },
};

const Algorithm budget_lagrangian_as_printed{
    .id = "budget-lagrangian-as-printed",
    .title = "Lagrangian relaxation, as printed",
    .objective = Objective::throughput,
    .supports = {Feature::unrelated, Feature::heights, Feature::budget},
    .idea =
        "Drop the budget, charge each job λ times its cost, and solve what is left by local "
        "ratio. Bisect on λ until two almost equal prices give one schedule over the budget and "
        "one within it. Return the second, however much of the budget it leaves unspent.",
    .pseudocode = {"for each budget, with the jobs that are left",
                   "  run local ratio at λ = 0; if that fits the budget, keep it",
                   "  bisect on λ with weights w − λc: S₁ is over the budget, S₂ within it",
                   "  take S₂", "bound ← the least of λB + 2 × the stacked values"},
    .paper = papers::budget,
    .section = "§2.1 and §3.2",
    .promise = "None. For a guarantee, use budget-lagrangian.",
    .erratum = unspent_budget,
    .note =
        "Where no price separates the jobs, the paper does not say which answer to take. This "
        "takes the one within the budget, which can be empty.",
    .example = "a-price-on-cost",
    .worst_case = "budget-lagrangian-erratum",
    .run = [](const Instance& instance,
              Context& context) { return run(instance, context, Variant::as_printed); },
};

}  // namespace slotwise::throughput
