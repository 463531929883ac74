#include "algorithm/incumbent.hpp"

#include <algorithm>
#include <cassert>

#include "goals/value.hpp"
#include "model/text.hpp"
#include "model/verify.hpp"

namespace slotwise {
namespace {

/// Beyond this, verifying every schedule on the way would take much of the search's time.
constexpr int most_verified_runs = 10'000;
/// A step may pass the limit by this much.
constexpr double leeway_seconds = 0.005;
/// Reports are spaced so that they take one part in this many of the time.
constexpr double time_per_report = 20;

/// The jobs whose machine or start differs, or that came in or went out.
int count_moved(const Instance& instance, const std::vector<EarlierRun>& earlier,
                const Schedule& schedule) {
  const std::pair<Time, int> left_out{end_of_time, 0};
  std::vector before(instance.jobs.size(), left_out);
  std::vector after = before;
  for (const EarlierRun& run : earlier) before[run.job] = {run.start, run.machine};
  for (const Run& run : schedule.runs)
    after[run.job] = std::min(after[run.job], {run.start, run.machine});
  int moved = 0;
  for (int job = 0; job < count(before); ++job) moved += before[job] == after[job] ? 0 : 1;
  return moved;
}

}  // namespace

Incumbent::Incumbent(const Instance& instance, Context& context)
    : instance_(instance), context_(context) {}

bool Incumbent::offer(const Schedule& schedule, std::string_view source, Line line) {
  assert(best_.conflict.empty());
  const Value value = count(schedule.runs) > most_verified_runs
                          ? goals::value_of(instance_, schedule)
                          : verified_value(instance_, schedule);
  const bool nearer = value == value_ && context_.earlier &&
                      count_moved(instance_, *context_.earlier, schedule) <
                          count_moved(instance_, *context_.earlier, *best_.schedule);
  if (value_ && !better(instance_.objective, value, *value_) && !nearer) return false;
  const std::optional<Value> before = std::exchange(value_, value);
  best_.schedule = schedule;
  // No value is negative.
  if (value == 0 && !maximises(instance_.objective)) best_.bound = Bound{0};
  closed_ = value_ == bound();
  if (context_.trace) {
    const Units& units = instance_.units;
    std::string reason = text(source, " gives a schedule of value ", units.value(value));
    if (before)
      reason += nearer ? " that moves fewer jobs" : ", better than " + units.value(*before);
    record(schedule_step(schedule, line, reason + "."));
  }
  unreported_ = true;
  report_if_due();
  return true;
}

bool Incumbent::tighten(Value bound, std::string_view source, Line line) {
  if (!best_.conflict.empty()) return false;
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
  value_.reset();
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

bool Incumbent::try_begin(Work work) {
  if (!closed() && context_.stop.seconds_left() + leeway_seconds < real(work) / work_per_second)
    stop_now();
  return !done();
}

void Incumbent::stop_now() {
  context_.stop = Stop::after_questions(0);
  context_.stop.requested();
}

std::optional<Value> Incumbent::bound() const {
  return best_.bound ? std::optional(best_.bound->whole) : std::nullopt;
}

void Incumbent::record(Step step) {
  const Scale& values = instance_.units.values;
  if (value_) step.figures.push_back({"value", values.to_user(real(*value_))});
  if (best_.bound) step.figures.push_back({"bound", values.to_user(real(best_.bound->whole))});
  step.figures.push_back({"seconds", clock_seconds() - began_});
  if (closed_) step.reason += " Value and bound meet: the schedule is optimal.";
  context_.trace.add(std::move(step));
}

void Incumbent::report_if_due() {
  if (!unreported_ || !context_.report || !value_) return;
  const double now = clock_seconds();
  if (now < next_report_) return;
  unreported_ = false;
  context_.report(best_);
  next_report_ = now + time_per_report * (clock_seconds() - now);
}

}  // namespace slotwise
