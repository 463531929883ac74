#include "papers/throughput/value_stack.hpp"

#include <algorithm>

#include "algorithm/machine_windows.hpp"
#include "algorithm/phrases.hpp"
#include "algorithm/runs.hpp"
#include "model/text.hpp"
#include "support/order.hpp"

namespace slotwise::throughput {

ValueStack::ValueStack(const Instance& instance, double epsilon, Trace& trace)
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

void ValueStack::fill(const StackScope& scope, Stop& stop) {
  if (scope.machine != any_machine) return scan(scope.machine, scope.windows, scope.taken, stop);
  MachineWindows windows(instance_, scope.windows);
  for (int machine = 0; machine < instance_.machines && !stop.fired(); ++machine)
    scan(machine, windows.on(machine, paid_in_full_), scope.taken, stop);
}

void ValueStack::scan(int machine, const std::vector<int>& windows, const std::optional<Run>& taken,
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

Weight ValueStack::floor(const Window& window) const {
  return static_cast<Weight>(delta_ * real(window.weight));
}

Weight ValueStack::value(const Window& window, Time start, const IntervalStack& overlaps) const {
  // The job's own intervals that overlap are in `overlaps`, and count only once.
  const std::vector<Payment>& own = own_[window.job];
  const auto overlapping = std::partition_point(
      own.begin(), own.end(), [&](const Payment& payment) { return payment.end <= start; });
  const Weight elsewhere = overlapping == own.end() ? paid_[window.job] : overlapping->before;
  return window.weight - elsewhere - overlaps.value_after(start);
}

void ValueStack::stack(const Run& run, IntervalStack& overlaps) {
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

void ValueStack::trace_value(const Run& run, const IntervalStack& overlaps) {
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
            .runs = {piece(run)},
            .now = run.end};
  if (stacks) step.labels = {{run.job, "value " + units.weight(worth)}};
  trace_.add(std::move(step));
}

Schedule ValueStack::unstack() const {
  Schedule schedule;
  std::vector<bool> kept(instance_.jobs.size());
  // On each machine, the kept run that starts first.
  std::vector<std::optional<Run>> first(instance_.machines);
  for (auto run = stacked_.rbegin(); run != stacked_.rend(); ++run) {
    std::optional<Run>& next = first[run->machine];
    const bool lasts = run->end > run->start;
    const bool fits = !kept[run->job] && (!lasts || !next || run->end <= next->start);
    if (trace_) {
      const std::string interval = describe(instance_, *run);
      std::string reason = text("Pop ", interval, ", the top of the stack.");
      if (!fits) {
        reason = text(
            "Pop ", interval, " and discard it: ",
            kept[run->job] ? "its job is kept already" : "it overlaps " + instance_.name(next->job),
            ".");
      }
      trace_.add({.kind = StepKind::drop,
                  .line = pop,
                  .reason = reason,
                  .runs = {piece(*run)},
                  .labels = {{run->job, fits || kept[run->job] ? "kept" : "discarded"}}});
      if (fits) {
        trace_.add({.kind = StepKind::place,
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

}  // namespace slotwise::throughput
