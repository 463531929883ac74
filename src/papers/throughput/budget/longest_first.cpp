#include "papers/throughput/budget/longest_first.hpp"

#include <algorithm>

#include "algorithm/budgets_left.hpp"
#include "algorithm/lanes.hpp"
#include "algorithm/papers.hpp"
#include "algorithm/phrases.hpp"
#include "algorithm/window_lists.hpp"
#include "model/text.hpp"
#include "papers/throughput/budget/gap_tree.hpp"
#include "support/order.hpp"

namespace slotwise::throughput {
namespace {

enum Line { sort_jobs, each_job, check_budget, check_room, take };

class Filler {
 public:
  explicit Filler(const Instance& instance)
      : instance_(instance),
        budgets_left_(instance),
        pooled_(instance.shape.machines != Machines::unrelated &&
                !instance.shape.budget_per_machine),
        gaps_(pooled_ ? 1 : instance.machines) {
    for (int machine = 0; machine < instance.machines; ++machine)
      gaps_[pooled_ ? 0 : machine].add({0, instance.horizon, machine});
  }

  struct Attempt {
    std::optional<Run> run;
    bool affordable = false;
  };

  Attempt place(int index, Stop& stop) {
    const Window& window = instance_.windows[index];
    const MachineRange lanes = machines_of(window, count(gaps_));
    Attempt attempt;
    for (int lane = lanes.first; lane < lanes.end && !stop.requested_after(20); ++lane) {
      if (!budgets_left_.affords(lane, window.cost)) continue;
      attempt = {occupy(lane, index), true};
      if (!attempt.run) continue;
      budgets_left_.spend(lane, window.cost);
      break;
    }
    return attempt;
  }

  const BudgetsLeft& budgets_left() const { return budgets_left_; }

 private:
  std::optional<Run> occupy(int lane, int index) {
    const Window& window = instance_.windows[index];
    if (window.length == 0) return run_at(instance_, index, lane, window.release);
    const std::optional<GapTree::Gap> gap = gaps_[lane].take(window);
    if (!gap) return std::nullopt;
    const Run run = run_at(instance_, index, gap->machine, std::max(gap->start, window.release));
    gaps_[lane].add({gap->start, run.start, run.machine});
    gaps_[lane].add({run.end, gap->end, run.machine});
    return run;
  }

  const Instance& instance_;
  BudgetsLeft budgets_left_;
  /// Machines that nothing tells apart share one tree, so that their number costs no time.
  bool pooled_;
  std::vector<GapTree> gaps_;
};

Step attempt_step(const Instance& instance, int index, const Filler::Attempt& attempt,
                  const BudgetsLeft& budgets_left) {
  const Units& units = instance.units;
  const Window& window = instance.windows[index];
  if (attempt.run) {
    const std::string left =
        instance.shape.budget
            ? text(" That leaves ", units.cost(budgets_left.left(attempt.run->machine)),
                   " of the budget.")
            : "";
    return {.kind = StepKind::place,
            .line = take,
            .reason = text("Take ", describe(instance, *attempt.run), ": at ",
                           units.length(window.length),
                           " it is the longest job left, and there is room for it.", left),
            .runs = {piece(*attempt.run)}};
  }
  const std::string why =
      attempt.affordable
          ? text("the jobs taken so far leave no gap of ", units.length(window.length), " ",
                 units.during(window.release, window.deadline),
                 window.machine == any_machine ? "" : instance.on_machine(window.machine))
          : text("it costs ", units.cost(window.cost), ", more than is left of the budget");
  return {.kind = StepKind::reject,
          .line = attempt.affordable ? check_room : check_budget,
          .reason = text("Pass over ", instance.name(window.job), ": ", why, "."),
          .runs = {piece(run_at(instance, index, first_machine(window), window.release))},
          .jobs = {window.job}};
}

Outcome run(const Instance& instance, Context& context) {
  const std::vector<int> order = sorted_by(all_windows(instance), [&](int index) {
    const Window& window = instance.windows[index];
    return std::tuple(-window.length, window.job, window.release);
  });
  if (context.trace && !order.empty()) {
    const auto length = [&](int index) {
      return instance.units.length(instance.windows[index].length);
    };
    context.trace.add({.kind = StepKind::phase,
                       .line = sort_jobs,
                       .reason = text("Sort the jobs by length, from ", length(order.front()),
                                      " down to ", length(order.back()), ".")});
  }
  Filler filler(instance);
  Schedule schedule;
  std::vector<bool> done(instance.jobs.size());
  for (const int index : order) {
    if (done[instance.windows[index].job]) continue;
    const Filler::Attempt attempt = filler.place(index, context.stop);
    if (context.stop.fired()) break;
    if (context.trace)
      context.trace.add(attempt_step(instance, index, attempt, filler.budgets_left()));
    if (!attempt.run) continue;
    schedule.runs.push_back(*attempt.run);
    done[attempt.run->job] = true;
  }
  return {.schedule = std::move(schedule)};
}

/// Up to a common factor, since times and weights have units of their own.
bool weight_is_length(const Instance& instance) {
  Weight weight = 0;
  Time length = 1;
  for (const Window& window : instance.windows) {
    if (window.length == 0) continue;
    weight = window.weight;
    length = window.length;
  }
  return std::all_of(instance.windows.begin(), instance.windows.end(), [&](const Window& window) {
    return Wide{window.weight} * length == Wide{weight} * window.length;
  });
}

std::optional<Guarantee> guarantee(const Instance& instance, const Settings& /*settings*/) {
  const ProblemClass& shape = instance.shape;
  if (!shape.budget || shape.heights || !shape.equal_costs || !shape.length_per_job ||
      !weight_is_length(instance)) {
    return std::nullopt;
  }
  return Guarantee{shape.fixed_intervals() && shape.machines == Machines::one ? 3 : 4};
}

}  // namespace

const Algorithm longest_first{
    .id = "longest-first",
    .title = "Longest job first",
    .objective = Objective::throughput,
    .supports = {Feature::unrelated, Feature::heights, Feature::budget},
    .idea =
        "When the budget counts jobs and a job is worth its length, long jobs are the best buys. "
        "Take them from the longest down, each at the earliest time at which it still fits. A job "
        "that is taken shuts out only shorter ones, so it displaces at most three times its "
        "length.",
    .pseudocode = {"sort the jobs by length, longest first", "for each job",
                   "  if the budget cannot pay for it: pass over it",
                   "  if none of its intervals is free: pass over it",
                   "  take it in its earliest free interval"},
    .paper = papers::budget,
    .section = "§3.1",
    .promise =
        "With a budget, equal costs, one length per job, weights in proportion to lengths and no "
        "heights: 3 for fixed intervals on one machine, otherwise 4.",
    .note =
        "Several machines are laid end to end, which turns a fixed interval into a choice of "
        "intervals. So the ratio that we prove there is 4.",
    .example = "long-jobs-on-a-budget",
    .worst_case = "longest-first-worst-case",
    .fast = true,
    .guarantee = guarantee,
    .run = run,
};

}  // namespace slotwise::throughput
