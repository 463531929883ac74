#include "algorithm/incumbent.hpp"

#include <algorithm>

#include "algorithm/totals.hpp"
#include "model/text.hpp"
#include "model/verify.hpp"
#include "support/order.hpp"

namespace slotwise {
namespace {

/// Beyond this, verifying every schedule on the way would take much of the search's time.
constexpr int most_verified_runs = 10'000;

Value covered_time(const Instance& instance, const std::vector<Run>& runs) {
  Value covered = 0;
  std::vector<Time> reached(instance.machines);
  for (const int i : sorted_by(indices(count(runs)), [&](int run) { return runs[run].start; })) {
    Time& until = reached[runs[i].machine];
    covered += std::max<Time>(0, runs[i].end - std::max(until, runs[i].start));
    until = std::max(until, runs[i].end);
  }
  return covered;
}

Value machines_used(const std::vector<Run>& runs) {
  std::vector<bool> used(runs.size());
  for (const Run& run : runs) {
    if (run.end > run.start) used[run.machine] = true;
  }
  return std::count(used.begin(), used.end(), true);
}

/// The value of a schedule that is valid and has one run for each of its jobs.
Value trusted_value(const Instance& instance, const std::vector<Run>& runs) {
  if (instance.objective == Objective::coverage) return covered_time(instance, runs);
  if (instance.objective == Objective::machines) return machines_used(runs);
  if (instance.objective != Objective::completion) return weight_of(instance, runs);
  Value sum = 0;
  for (const Run& run : runs) sum += instance.windows[run.window].weight * run.end;
  return sum;
}

}  // namespace

Incumbent::Incumbent(const Instance& instance, Context& context)
    : instance_(instance), context_(context) {}

bool Incumbent::offer(const Schedule& schedule, std::string_view source, Line line) {
  const bool trusted = count(schedule.runs) > most_verified_runs && !instance_.preemptive;
  const Value value =
      trusted ? trusted_value(instance_, schedule.runs) : verified_value(instance_, schedule);
  if (value_ && !better(instance_.objective, value, *value_)) return false;
  const std::optional<Value> before = std::exchange(value_, value);
  best_.schedule = schedule;
  closed_ = value_ == bound();
  if (context_.trace) {
    const Units& units = instance_.units;
    record(schedule_step(schedule, line,
                         text(source, " gives a schedule of value ", units.value(value),
                              before ? ", better than " + units.value(*before) : "", ".")));
  }
  unreported_ = true;
  report_if_due();
  return true;
}

bool Incumbent::tighten(Value bound, std::string_view source, Line line) {
  if (best_.bound && !better(instance_.objective, best_.bound->whole, bound)) return false;
  best_.bound = Bound{bound};
  closed_ = value_ == bound;
  if (context_.trace) {
    record({.kind = StepKind::bound,
            .line = line,
            .reason = text(source, " proves that no schedule does better than ",
                           instance_.units.value(bound), ".")});
  }
  unreported_ = true;
  report_if_due();
  return true;
}

void Incumbent::refute(std::vector<int> conflict) {
  if (best_.conflict.empty() || conflict.size() < best_.conflict.size())
    best_ = {.conflict = std::move(conflict)};
  closed_ = true;
}

void Incumbent::earn(const Guarantee& guarantee) {
  if (guarantee.expected || !guarantee.ratio) return;
  if (!best_.earned || guarantee.ratio < best_.earned->ratio) best_.earned = guarantee;
}

bool Incumbent::done() {
  report_if_due();
  return closed() || context_.stop.requested();
}

bool Incumbent::has_time_for(Work work) {
  // WebAssembly takes about this long for a unit.
  if (context_.stop.seconds_left() < 1.5e-9 * real(work) - 0.005)
    context_.stop = Stop::after_questions(0);
  return !done();
}

std::optional<Value> Incumbent::bound() const {
  return best_.bound ? std::optional(best_.bound->whole) : std::nullopt;
}

void Incumbent::record(Step step) {
  const Scale& values = instance_.units.values;
  if (value_) step.figures.push_back({"value", values.to_user(real(*value_))});
  if (best_.bound) step.figures.push_back({"bound", values.to_user(real(best_.bound->whole))});
  step.figures.push_back({"seconds", clock_seconds() - began_});
  if (closed()) step.reason += " Value and bound meet: the schedule is optimal.";
  context_.trace.add(std::move(step));
}

void Incumbent::report_if_due() {
  if (!unreported_ || !context_.report || !value_) return;
  const double now = clock_seconds();
  if (now < next_report_) return;
  unreported_ = false;
  context_.report(best_);
  // Spaced so that reporting takes about a twentieth of the time.
  next_report_ = now + 20 * (clock_seconds() - now);
}

}  // namespace slotwise
