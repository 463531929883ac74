#include "throughput/local_ratio.hpp"

#include <algorithm>

#include "algorithm/machine_windows.hpp"
#include "algorithm/papers.hpp"
#include "algorithm/phrases.hpp"
#include "algorithm/runs.hpp"
#include "algorithm/totals.hpp"
#include "algorithm/window_lists.hpp"
#include "model/text.hpp"
#include "support/order.hpp"
#include "throughput/interval_stack.hpp"
#include "throughput/special_cases.hpp"

namespace slotwise::throughput {
namespace {

enum Line { each_interval, find_value, push, state_bound, unstack, keep };

/// The ε by which windows are thinned, or 0 where the stack stays small without that. A window is
/// stacked again only at a later start, and for a whole tick of weight or more.
double thinning(const Instance& instance, const Settings& settings) {
  constexpr double most_repeats = 1e6;
  double repeats = 0;
  for (const Window& window : instance.windows)
    repeats += real(std::min(window.slack(), window.weight));
  return repeats > most_repeats ? settings.epsilon : 0;
}

class Stacker {
 public:
  Stacker(const Instance& instance, double epsilon, Trace& trace)
      : instance_(instance),
        delta_(epsilon / (2 + epsilon)),
        trace_(trace),
        paid_(instance.jobs.size()),
        full_price_(instance.jobs.size()),
        paid_in_full_(instance.jobs.size()),
        own_(instance.jobs.size()) {
    for (const Window& window : instance.windows)
      full_price_[window.job] = std::max(full_price_[window.job], window.weight - floor(window));
  }

  void scan(int machine, const std::vector<int>& windows, const std::optional<Run>& taken,
            Stop& stop) {
    IntervalStack overlaps;
    MinHeap<std::pair<Time, int>> by_end;
    for (const int index : windows) {
      const Window& window = instance_.windows[index];
      // An interval of length 0 overlaps nothing, so those go first.
      by_end.emplace(window.length == 0 ? -1 : window.release + window.length, index);
      own_[window.job].clear();
    }
    while (!by_end.empty() && !stop.requested_after(50)) {
      const auto [end, index] = by_end.top();
      by_end.pop();
      const Window& window = instance_.windows[index];
      const Run run =
          run_at(instance_, index, machine, std::max(end - window.length, window.release));
      if (taken && overlap(run, *taken)) {
        if (taken->end <= window.latest_start()) by_end.emplace(taken->end + window.length, index);
        continue;
      }
      const auto worthwhile = [&](Time start) {
        return value(window, start, overlaps) > floor(window);
      };
      if (worthwhile(run.start)) {
        stack(run, overlaps);
      } else if (trace_) {
        trace_value(run, overlaps);
      }
      // The value only rises when the start passes the end of a stacked interval.
      if (window.weight - paid_[run.job] <= floor(window)) continue;
      const Time later = overlaps.first_end_after(run.start, worthwhile);
      if (later <= window.latest_start()) by_end.emplace(later + window.length, index);
    }
  }

  const std::vector<Run>& stacked() const { return stacked_; }
  Weight total() const { return total_; }
  /// The jobs that no interval could be stacked for any more.
  const std::vector<bool>& paid_in_full() const { return paid_in_full_; }

 private:
  /// An interval of a job on this machine, and what the job had paid before it.
  struct Payment {
    Time end;
    Weight before;
  };

  Weight floor(const Window& window) const {
    return static_cast<Weight>(delta_ * real(window.weight));
  }

  Weight value(const Window& window, Time start, const IntervalStack& overlaps) const {
    // The job's own intervals that overlap are in `overlaps`, and count only once.
    const std::vector<Payment>& own = own_[window.job];
    const auto overlapping = std::partition_point(
        own.begin(), own.end(), [&](const Payment& payment) { return payment.end <= start; });
    const Weight elsewhere = overlapping == own.end() ? paid_[window.job] : overlapping->before;
    return window.weight - elsewhere - overlaps.value_after(start);
  }

  void stack(const Run& run, IntervalStack& overlaps) {
    const Weight worth = value(instance_.windows[run.window], run.start, overlaps);
    if (trace_) trace_value(run, overlaps);
    if (run.end > run.start) {
      overlaps.push(run, worth);
      own_[run.job].push_back({run.end, paid_[run.job]});
    }
    paid_[run.job] += worth;
    paid_in_full_[run.job] = paid_[run.job] >= full_price_[run.job];
    total_ += worth;
    stacked_.push_back(run);
  }

  void trace_value(const Run& run, const IntervalStack& overlaps) {
    const Units& units = instance_.units;
    const Window& window = instance_.windows[run.window];
    const Weight worth = value(window, run.start, overlaps);
    const bool stacks = worth > floor(window);
    const std::string sum =
        worth == window.weight
            ? "it conflicts with nothing on the stack, so its value is its weight, "
            : text("its weight, ", units.weight(window.weight), ", less ",
                   units.weight(window.weight - worth), " for its conflicts on the stack, leaves ");
    Step step{.kind = stacks ? StepKind::hold : StepKind::consider,
              .line = stacks ? push : find_value,
              .reason = text(stacks ? "Stack " : "Pass over ", describe(instance_, run), ": ", sum,
                             units.weight(worth),
                             !stacks && worth > 0 ? ", too little to be worth stacking." : "."),
              .runs = {piece(run, stacks ? real(worth) / real(window.weight) : 1)},
              .now = run.end};
    if (stacks) step.labels = {{run.job, "stacked " + units.weight(paid_[run.job] + worth)}};
    trace_.add(std::move(step));
  }

  const Instance& instance_;
  double delta_;
  Trace& trace_;
  /// For each job, the values of its stacked intervals.
  std::vector<Weight> paid_;
  /// Once a job has paid this much, none of its windows is worth stacking.
  std::vector<Weight> full_price_;
  std::vector<bool> paid_in_full_;
  std::vector<std::vector<Payment>> own_;
  std::vector<Run> stacked_;
  Weight total_ = 0;
};

Schedule unstack_all(const Instance& instance, const std::vector<Run>& stacked, Trace& trace) {
  Schedule schedule;
  std::vector<bool> kept(instance.jobs.size());
  // On each machine, the kept run that starts first.
  std::vector<std::optional<Run>> first(instance.machines);
  for (auto run = stacked.rbegin(); run != stacked.rend(); ++run) {
    std::optional<Run>& next = first[run->machine];
    const bool lasts = run->end > run->start;
    const bool fits = !kept[run->job] && (!lasts || !next || run->end <= next->start);
    if (trace) {
      const std::string interval = describe(instance, *run);
      std::string reason = text("Pop ", interval, ", the top of the stack.");
      if (!fits) {
        reason = text(
            "Pop ", interval, " and discard it: ",
            kept[run->job] ? "its job is kept already" : "it overlaps " + instance.name(next->job),
            ".");
      }
      trace.add({.kind = StepKind::drop, .line = unstack, .reason = reason, .runs = {piece(*run)}});
      if (fits) {
        trace.add({.kind = StepKind::place,
                   .line = keep,
                   .reason = text("Keep ", interval, ": it conflicts with nothing kept so far."),
                   .runs = {piece(*run)}});
      }
    }
    if (!fits) continue;
    kept[run->job] = true;
    if (lasts) next = *run;
    schedule.runs.push_back(*run);
  }
  return schedule;
}

Bound bound_from(const Instance& instance, Weight stacked, double epsilon, Trace& trace) {
  const Value by_stack =
      epsilon == 0 ? 2 * stacked
                   : Bound::from_real(instance.objective, (2 + epsilon) * real(stacked)).whole;
  const Bound bound{std::min(by_stack, total_weight(instance))};
  if (trace) {
    const Units& units = instance.units;
    trace.add(bound_step(
        instance, bound, state_bound,
        text("The stacked values sum to ", units.weight(stacked), ", so no schedule beats ",
             2 + epsilon, " times that, ", units.weight(by_stack), ".",
             bound.whole < by_stack
                 ? text(" All jobs together weigh only ", units.weight(bound.whole), ".")
                 : "")));
  }
  return bound;
}

Outcome run(const Instance& instance, Context& context) {
  const double epsilon = thinning(instance, context.settings);
  Stacker stacker(instance, epsilon, context.trace);
  MachineWindows windows(instance, all_windows(instance));
  for (int machine = 0; machine < instance.machines && !context.stop.fired(); ++machine) {
    stacker.scan(machine, windows.on(machine, stacker.paid_in_full()), {}, context.stop);
  }
  Outcome outcome;
  // Jobs that share a machine can beat the bound; a budget only lowers the optimum.
  if (!context.stop.fired() && !instance.shape.heights) {
    outcome.bound = bound_from(instance, stacker.total(), epsilon, context.trace);
  }
  outcome.schedule = unstack_all(instance, stacker.stacked(), context.trace);
  trim_to_budget(instance, *outcome.schedule, context.trace, keep);
  return outcome;
}

std::optional<Guarantee> guarantee(const Instance& instance, const Settings& settings) {
  if (instance.shape.budget || instance.shape.heights) return std::nullopt;
  return Guarantee{2 + thinning(instance, settings)};
}

}  // namespace

Unstacked stack_and_unstack(const Instance& instance, const StackScope& scope, double epsilon,
                            Stop& stop) {
  Trace silent;
  Stacker stacker(instance, epsilon, silent);
  if (scope.machine != any_machine) {
    stacker.scan(scope.machine, scope.windows, scope.taken, stop);
  } else {
    MachineWindows windows(instance, scope.windows);
    for (int machine = 0; machine < instance.machines && !stop.fired(); ++machine)
      stacker.scan(machine, windows.on(machine, stacker.paid_in_full()), scope.taken, stop);
  }
  return {unstack_all(instance, stacker.stacked(), silent), stacker.total()};
}

const Algorithm local_ratio{
    .id = "local-ratio",
    .title = "Local ratio: stack, then unstack",
    .objective = Objective::throughput,
    .idea =
        "Go through the possible runs in order of their ends, and charge each for the stacked "
        "runs that it conflicts with. If any of its weight is left, stack it with that value. "
        "Unstacking greedily collects at least the sum of the values, and no schedule is worth "
        "more than twice that sum.",
    .pseudocode = {"for each interval, by machine and end",
                   "  value ← weight − values of its stacked conflicts", "  if value > 0: push it",
                   "bound ← 2 × the sum of the values", "pop each interval",
                   "  if it fits with those kept: keep it"},
    .paper = papers::budget,
    .section = "§3.2 (the subroutine of Bar-Noy, Bar-Yehuda, Freund, Naor and Schieber)",
    .promise =
        "With no heights and no budget, on any machines, even where weights differ by "
        "window: 2, or 2 + ε where windows are so long that they are thinned.",
    .fast = true,
    .guarantee = guarantee,
    .run = run,
};

}  // namespace slotwise::throughput
