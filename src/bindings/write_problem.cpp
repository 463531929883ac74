#include "bindings/write_problem.hpp"

#include <array>
#include <cmath>

#include "bindings/json_out.hpp"
#include "model/build.hpp"
#include "model/rules/windows.hpp"
#include "model/text.hpp"
#include "support/order.hpp"

namespace slotwise::bindings {
namespace {

void write_window(JsonOut& out, const Instance& instance, const Window& window, bool fits) {
  const Units& units = instance.units;
  const Time deadline = values_ends(instance.objective) ? window.due : window.deadline;
  out.key("machine").number(window.machine == any_machine ? NAN : real(window.machine));
  out.key("release").ticks(units.times, window.release);
  out.key("deadline")
      .ticks(units.times, deadline != end_of_time ? std::optional(deadline.get()) : std::nullopt);
  out.key("length").ticks(units.lengths, window.length);
  out.key("weight").ticks(units.weights, window.weight);
  out.key("cost").ticks(units.costs, window.cost);
  if (window.listed >= 0) out.key("listed").whole(window.listed);
  out.key("fits").flag(fits);
}

/// The windows as they were given, before a pin or closed time narrowed them.
void write_windows(JsonOut& out, const Instance& instance, const DraftJob& source, int job) {
  const bool pinned = source.pin_start || source.pin_machine != any_machine;
  std::span<const Window> kept = instance.windows_of(job);
  out.objects(source.windows, [&](const DraftWindow& draft) {
    const Window given = window_in_ticks(instance, draft, job);
    bool fits = pinned && given.slack() >= 0;
    // Both lists are in the order of the input.
    for (; !kept.empty() && kept[0].listed == given.listed && given.runs_on(kept[0].machine);
         kept = kept.subspan(1))
      fits = true;
    write_window(out, instance, given, fits);
  });
}

void write_job_terms(JsonOut& out, const Instance& instance, const Job& job) {
  if (instance.changeovers.any()) out.key("kind").whole(job.kind);
  if (job.required) out.key("required").flag(true);
  if (!job.pin.start && job.pin.machine == any_machine) return;
  out.key("pin").object([&] {
    if (job.pin.machine != any_machine) out.key("machine").whole(job.pin.machine);
    if (job.pin.start) out.key("start").ticks(instance.units.times, job.pin.start);
  });
}

void write_calendars(JsonOut& out, const Instance& instance) {
  const auto write_time = [&](Time time) { out.ticks(instance.units.times, time); };
  out.key("calendars").list(instance.calendars, [&](const Calendar& calendar) {
    out.list(calendar.closed(), [&](const Period& period) {
      out.list(std::array{period.start, period.end}, write_time);
    });
  });
  out.key("calendarIndices").list(instance.calendar_indices, [&](int index) { out.whole(index); });
}

void write_changeovers(JsonOut& out, const Instance& instance) {
  const Changeovers& changeovers = instance.changeovers;
  if (!changeovers.any()) return out.null();
  const std::vector<int> kinds = indices(changeovers.kinds);
  out.object([&] {
    out.key("times").list(kinds, [&](int from) {
      out.list(kinds,
               [&](int to) { out.ticks(instance.units.lengths, changeovers.between(from, to)); });
    });
    out.key("first").list(changeovers.first,
                          [&](Time start) { out.ticks(instance.units.times, start); });
  });
}

void write_budget(JsonOut& out, const Instance& instance) {
  const auto write = [&](Cost budget) { out.ticks(instance.units.costs, budget); };
  if (instance.budgets.empty()) return out.null();
  if (instance.budgets.size() == 1) return write(instance.budgets[0]);
  out.list(instance.budgets, write);
}

std::vector<std::string> machine_names(const Instance& instance) {
  if (instance.objective == Objective::machines || instance.objective == Objective::matching)
    return {};
  std::vector<std::string> names = instance.machine_names;
  while (count(names) < instance.machines) {
    names.push_back(instance.machines == 1 ? "Machine" : text("Machine ", count(names) + 1));
  }
  return names;
}

}  // namespace

std::string write_problem(const Draft& draft) {
  const Instance instance = build(draft);
  const Units& units = instance.units;
  JsonOut out;
  out.object([&] {
    out.key("objective").string(name_of(instance.objective));
    out.key("notation").string(notation(instance));
    out.key("summary").string(summary(instance));
    out.key("machines").strings(machine_names(instance));
    out.key("capacity").ticks(units.heights, instance.capacity);
    write_budget(out.key("budget"), instance);
    out.key("preemptive").flag(instance.preemptive);
    out.key("step").ticks(units.lengths, 1);
    out.key("heights").flag(instance.shape.heights);
    out.key("resumable").flag(instance.resumable);
    write_calendars(out, instance);
    write_changeovers(out.key("changeovers"), instance);
    out.key("jobs").objects(indices(count(instance.jobs)), [&](int job) {
      out.key("id").id(instance.jobs[job].id);
      out.key("height").ticks(units.heights, instance.jobs[job].height);
      out.key("after").list(instance.jobs[job].after, [&](int earlier) { out.whole(earlier); });
      write_windows(out.key("windows"), instance, draft.jobs[job], job);
      write_job_terms(out, instance, instance.jobs[job]);
    });
    out.key("edges").objects(instance.edges, [&](const Edge& edge) {
      out.key("id").id(edge.id);
      out.key("from").string(instance.vertices[edge.from]);
      out.key("to").string(instance.vertices[edge.to]);
      out.key("weight").ticks(units.weights, edge.weight);
      out.key("cost").ticks(units.costs, edge.cost);
    });
    out.key("warnings").strings(instance.warnings);
  });
  return out.finish();
}

}  // namespace slotwise::bindings
