#include "algorithm/incumbent.hpp"

#include "model/text.hpp"
#include "model/verify.hpp"

namespace slotwise {

Incumbent::Incumbent(const Instance& instance, Context& context)
    : instance_(instance), context_(context) {}

bool Incumbent::offer(const Schedule& schedule, std::string_view source, Line line) {
  const Value value = verified_value(instance_, schedule);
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

void Incumbent::earn(const Guarantee& guarantee) {
  if (guarantee.expected || !guarantee.ratio) return;
  if (!best_.earned || guarantee.ratio < best_.earned->ratio) best_.earned = guarantee;
}

bool Incumbent::done() {
  report_if_due();
  return closed() || context_.stop.requested();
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
