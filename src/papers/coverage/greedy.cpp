#include "papers/coverage/greedy.hpp"

#include <algorithm>
#include <queue>

#include "algorithm/intervals.hpp"
#include "algorithm/lanes.hpp"
#include "algorithm/papers.hpp"
#include "algorithm/phrases.hpp"
#include "algorithm/runs.hpp"
#include "model/text.hpp"
#include "papers/coverage/budgets.hpp"
#include "papers/coverage/cover.hpp"
#include "papers/coverage/redundancy.hpp"
#include "papers/coverage/windows.hpp"

namespace slotwise::coverage {
namespace {

enum Line { each_budget, take_best, overflow, take_longest, try_guesses, drop };

constexpr Parameter guess{"guess", "Try every interval as the longest one of the optimum",
                          Parameter::Kind::flag};
constexpr double most_guesses = 2e6;

/// What a window added when it was last looked at. That can only have fallen since.
struct Offer {
  Time gain = 0;
  Cost cost = 0;
  int window = 0;

  /// Is this the worse buy?
  bool operator<(const Offer& other) const {
    const Wide own = Wide{gain} * other.cost;
    const Wide theirs = Wide{other.gain} * cost;
    if (own != theirs) return own < theirs;
    return gain != other.gain ? gain < other.gain : window > other.window;
  }
};

struct Choice {
  std::vector<Run> runs;
  Time covered = 0;
};

/// Spends one budget, on one machine or on all.
class Greedy {
 public:
  Greedy(const Instance& instance, Context& context, int machine, const std::vector<int>& windows)
      : instance_(instance),
        stop_(context.stop),
        trace_(context.trace),
        machine_(machine),
        budget_(instance.shape.budget ? instance.budgets[std::max(machine, 0)] : 0) {
    for (const int window : windows)
      offers_.push_back({at(window).length, cost_of(window), window});
  }

  /// `earlier` is on the other machines, and is there for the trace.
  std::vector<Run> run(bool guessing, const std::vector<Run>& earlier) {
    earlier_ = &earlier;
    best_ = extend(std::nullopt, trace_);
    if (!instance_.shape.budget || offers_.empty()) return best_.runs;
    try_longest();
    for (int i = 0; guessing && i < count(offers_) && !stop_.fired(); ++i)
      try_as_longest(offers_[i].window);
    return best_.runs;
  }

 private:
  const Window& at(int window) const { return instance_.windows[window]; }
  Cost cost_of(int window) const { return instance_.shape.budget ? at(window).cost : 0; }

  /// Greedy from nothing, or from a run that no other may be longer than.
  Choice extend(const std::optional<Run>& longest, Trace& trace) {
    Choice choice;
    Cover cover(instance_);
    Cost left = budget_;
    const auto take = [&](const Run& run) {
      choice.runs.push_back(run);
      choice.covered += cover.add(run);
      taken_[run.job] = true;
      left -= cost_of(run.window);
    };
    if (longest) take(*longest);
    const Time limit = longest ? choice.covered : instance_.horizon;
    const Cost dearest = left;

    std::priority_queue<Offer> offers(std::less<Offer>(), offers_);
    for (stop_.requested_after(count(offers_)); !offers.empty() && !stop_.requested_after(20);) {
      Offer offer = offers.top();
      offers.pop();
      const Window& window = at(offer.window);
      if (taken_[window.job] || window.length > limit || offer.cost > dearest) continue;
      const Placement best = machine_ == any_machine
                                 ? cover.best_anywhere(offer.window, stop_, offer.gain)
                                 : cover.best(offer.window, machine_, stop_);
      if (best.gain < offer.gain) {
        offer.gain = best.gain;
        if (offer.gain > 0) offers.push(offer);
        continue;
      }
      if (trace) trace.add(step_for(best, left));
      if (offer.cost > left) break;
      take(best.run);
    }
    for (const Run& run : choice.runs) taken_[run.job] = false;
    return choice;
  }

  void try_longest() {
    const auto shorter = [](const Offer& a, const Offer& b) { return a.gain < b.gain; };
    const Offer& longest = *std::max_element(offers_.begin(), offers_.end(), shorter);
    const Window& window = at(longest.window);
    const Run run =
        run_at(instance_, longest.window, std::max({0, machine_, window.machine}), window.release);
    const bool wins = longest.gain > best_.covered;
    std::string reason;
    if (trace_) {
      reason =
          text("The longest interval that the budget pays for is that of ", instance_.name(run.job),
               ". Alone it covers ", instance_.units.length(longest.gain), ", against greedy's ",
               instance_.units.length(best_.covered),
               wins ? ": take it instead." : ": keep greedy's choice.");
    }
    if (wins) return adopt({{run}, longest.gain}, take_longest, reason);
    if (trace_) trace_.add({.line = take_longest, .reason = reason, .runs = {piece(run)}});
  }

  void try_as_longest(int window) {
    const Window& way = at(window);
    const MachineRange machines = machines_to_try(instance_, way, machine_);
    Trace off;
    for (int machine = machines.first; machine < machines.end; ++machine) {
      for (Time start = way.release; start <= way.latest_start() && !stop_.fired(); ++start) {
        const Run longest = run_at(instance_, window, machine, start);
        Choice choice = extend(longest, off);
        if (choice.covered <= best_.covered) continue;
        const std::string reason =
            text("Guess that the optimum's longest interval is ", describe(instance_, longest),
                 ". From there greedy covers ", instance_.units.length(choice.covered),
                 ", more than ", instance_.units.length(best_.covered), ".");
        adopt(std::move(choice), try_guesses, reason);
      }
    }
  }

  void adopt(Choice choice, Line line, const std::string& reason) {
    best_ = std::move(choice);
    if (!trace_) return;
    Schedule all{*earlier_};
    append(all.runs, best_.runs);
    trace_.add(schedule_step(all, line, reason));
  }

  Step step_for(const Placement& best, Cost left) const {
    const Units& units = instance_.units;
    const Run& run = best.run;
    const Cost cost = cost_of(run.window);
    const std::string adds = text(describe(instance_, run), ": it adds ", units.length(best.gain));
    Step step{.kind = StepKind::place, .line = take_best, .runs = {piece(run)}};
    if (!instance_.shape.budget) {
      step.reason = text("Take ", adds, ", and no interval of a free job adds more.");
    } else if (cost <= left) {
      step.reason = text("Take ", adds, " for a cost of ", units.cost(cost),
                         ", the best rate of any free job. That leaves ", units.cost(left - cost),
                         " to spend.");
    } else {
      step.kind = StepKind::reject;
      step.line = overflow;
      step.jobs = {run.job};
      step.reason = text("The next best buy is ", adds, " for a cost of ", units.cost(cost),
                         ". Only ", units.cost(left), " is left, so stop.");
    }
    return step;
  }

  const Instance& instance_;
  Stop& stop_;
  Trace& trace_;
  int machine_;
  /// With no budget, everything is free and this is 0.
  Cost budget_;
  std::vector<Offer> offers_;
  std::vector<bool> taken_ = std::vector<bool>(instance_.jobs.size());
  const std::vector<Run>* earlier_ = nullptr;
  Choice best_;
};

Outcome run(const Instance& instance, Context& context) {
  const auto spend = [&](int machine, const std::vector<int>& windows, const Schedule& earlier) {
    std::vector<Run> runs =
        Greedy(instance, context, machine, windows).run(context.settings.flag(guess), earlier.runs);
    const std::vector<int> dropped = drop_redundant(runs);
    if (context.trace && !dropped.empty()) {
      context.trace.add({.kind = StepKind::remove,
                         .line = drop,
                         .reason = text("Drop ", instance.names(dropped),
                                        ": the other jobs cover the same time."),
                         .jobs = dropped});
    }
    return runs;
  };
  return {.schedule = budget_by_budget(instance, context, spend)};
}

std::optional<std::string> obstacle(const Instance& instance, const Settings& settings) {
  if (!instance.shape.budget || !settings.flag(guess)) return std::nullopt;
  const double intervals = count_intervals(instance, lasting_windows(instance), 1, 1);
  if (intervals <= most_guesses) return std::nullopt;
  return text("It would have to guess among ", intervals, " intervals, and the limit is ",
              most_guesses, ". Run it without \"guess\", or use auto.");
}

std::optional<Guarantee> guarantee(const Instance& instance, const Settings& settings) {
  const ProblemClass& shape = instance.shape;
  if (!shape.budget) return Guarantee{2};
  if (!shape.cost_per_job || (shape.budget_per_machine && !shape.length_per_job))
    return std::nullopt;
  return Guarantee{(settings.flag(guess) ? 2.0 : 3.0) + (shape.budget_per_machine ? 2 : 0)};
}

}  // namespace

const Algorithm greedy{
    .id = "coverage-greedy",
    .title = "Greedy: most new coverage first",
    .objective = Objective::coverage,
    .supports = {Feature::unrelated, Feature::budget},
    .idea =
        "Again and again, take the interval that adds the most uncovered time, for its cost if "
        "there is a budget, and at most one for each job. Stop at the first that the budget does "
        "not pay for. That one may be worth more than all the others, so compare with the longest "
        "interval alone.",
    .pseudocode = {"for the budget, or for each machine's in turn",
                   "  take the free job's interval that adds most per cost, again and again",
                   "  stop at the first that overflows the budget",
                   "  keep the longest affordable interval instead, if it covers more",
                   "  with the guess: start from each interval in turn, and allow none longer",
                   "  drop the redundant jobs, one at a time"},
    .paper = papers::budget,
    .section = "in place of §4.2.1; §5",
    .promise =
        "With no budget: 2. With a budget and one cost for each job: 3, or 2 with the guess. With "
        "a budget for each machine, and one length for each job too: 5, or 4 with the guess.",
    .note =
        "This algorithm is our own, and its ratios are not refereed. It stands in for the "
        "Lagrangian search under a budget, and for the sweep where a job's intervals differ in "
        "length. Going machine by machine adds 2 to the ratio that we prove, because the chosen "
        "jobs' lengths can sum to twice the time that they cover.",
    .parameters = {guess},
    .example = "cover-on-a-budget",
    .worst_case = "sweep-worst-case",
    .fast = true,
    .obstacle = obstacle,
    .guarantee = guarantee,
    .run = run,
};

}  // namespace slotwise::coverage
