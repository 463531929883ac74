#include "bindings/write_draft.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <span>

#include "bindings/json_out.hpp"
#include "support/order.hpp"

namespace slotwise::bindings {
namespace {

struct Field {
  const char* name;
  std::optional<double> (*of)(const DraftWindow&);
  /// The value that need not be written.
  std::optional<double> standard;
};

constexpr std::array<Field, 5> fields{{
    {"release", [](const DraftWindow& w) { return std::optional(w.release); }, std::nullopt},
    {"deadline", [](const DraftWindow& w) { return w.deadline; }, std::nullopt},
    {"length",
     [](const DraftWindow& w) {
       return std::optional(w.length ? *w.length : *w.deadline - w.release);
     },
     std::nullopt},
    {"weight", [](const DraftWindow& w) { return std::optional(w.weight); }, 1},
    {"cost", [](const DraftWindow& w) { return std::optional(w.cost); }, 1},
}};
const Field& length = fields[2];

void write_numbers(JsonOut& out, std::span<const double> numbers) {
  out.list(numbers, [&](double number) { out.number(number); });
}

void write_machine(JsonOut& out, int machine) {
  if (machine != any_machine) out.key("machine").whole(machine);
}

bool shared_by_all(const DraftJob& job, const Field& field) {
  return std::all_of(job.windows.begin(), job.windows.end(),
                     [&](const DraftWindow& w) { return field.of(w) == field.of(job.windows[0]); });
}

void write_field(JsonOut& out, const Field& field, const DraftWindow& window) {
  if (field.of(window) != field.standard) out.key(field.name).number(*field.of(window));
}

/// For a job with at most one window on each machine.
void write_per_machine(JsonOut& out, const Draft& draft, const DraftJob& job) {
  const bool everywhere =
      job.windows[0].machine == any_machine || count(job.windows) == draft.machines;
  for (const Field& field : fields) {
    if (shared_by_all(job, field) && (everywhere || &field != &length)) {
      write_field(out, field, job.windows[0]);
      continue;
    }
    std::vector<double> values(draft.machines,
                               &field == &length ? NAN : field.of(job.windows[0]).value_or(NAN));
    for (const DraftWindow& window : job.windows)
      values[window.machine] = field.of(window).value_or(NAN);
    write_numbers(out.key(field.name), values);
  }
}

void write_alternatives(JsonOut& out, const DraftJob& job) {
  const auto amounts = std::span(fields).subspan(3);
  bool intervals = std::all_of(job.windows.begin(), job.windows.end(), [](const DraftWindow& w) {
    return w.machine == any_machine && length.of(w) == *w.deadline - w.release;
  });
  for (const Field& field : amounts) {
    if (shared_by_all(job, field)) write_field(out, field, job.windows[0]);
    intervals &= shared_by_all(job, field);
  }
  if (intervals) {
    return out.key("intervals").list(job.windows, [&](const DraftWindow& window) {
      write_numbers(out, std::array{window.release, *window.deadline});
    });
  }
  out.key("windows").objects(job.windows, [&](const DraftWindow& window) {
    for (const Field& field : fields) {
      if (!field.standard || !shared_by_all(job, field)) write_field(out, field, window);
    }
    write_machine(out, window.machine);
  });
}

void write_job(JsonOut& out, const Draft& draft, const DraftJob& job) {
  out.key("id").id(job.id);
  if (job.windows[0].listed < 0) {
    write_per_machine(out, draft, job);
  } else {
    write_alternatives(out, job);
  }
  if (job.height != 1) out.key("height").number(job.height);
  if (!job.after.empty()) out.key("after").strings(job.after);
  if (!draft.changeovers.kinds.empty()) out.key("kind").string(draft.changeovers.kinds[job.kind]);
  if (job.required) out.key("required").flag(true);
  if (!job.pin_start && job.pin_machine == any_machine) return;
  out.key("pin").object([&] {
    write_machine(out, job.pin_machine);
    if (job.pin_start) out.key("start").number(*job.pin_start);
  });
}

template <class Period>
void write_period(JsonOut& out, const Period& period) {
  write_machine(out, period.machine);
  out.key("start").number(period.start);
  out.key("end").number(period.end);
}

/// In seconds, beside the clock that places them, as the reader takes them.
void write_hours(JsonOut& out, const Draft& draft) {
  constexpr std::array names{"mon", "tue", "wed", "thu", "fri", "sat", "sun"};
  out.key("hours").objects(draft.hours, [&](const DraftHours& hours) {
    write_period(out, hours);
    out.key("days").list(indices(count(names)), [&](unsigned day) {
      if ((hours.days >> day & 1U) != 0) out.string(names[day]);
    });
  });
}

void write_clock(JsonOut& out, const Clock& clock) {
  out.key("$clock").object([&] {
    out.key("dates").flag(clock.dates);
    out.key("shifts").list(clock.shifts, [&](const Clock::Shift& shift) {
      write_numbers(out, std::array{shift.from, shift.add});
    });
  });
}

void write_changeover(JsonOut& out, const DraftChangeovers& changeovers) {
  if (changeovers.kinds.empty()) return out.number(changeovers.times[0][0]);
  out.object([&] {
    out.key("kinds").strings(changeovers.kinds);
    out.key("times").list(changeovers.times, [&](const auto& row) { write_numbers(out, row); });
    if (!changeovers.first.empty()) write_numbers(out.key("first"), changeovers.first);
  });
}

void write_rules(JsonOut& out, const Draft& draft) {
  if (draft.clock) write_clock(out, *draft.clock);
  if (!draft.hours.empty()) write_hours(out, draft);
  if (!draft.closed.empty()) {
    out.key("closed").objects(draft.closed,
                              [&](const DraftClosed& closed) { write_period(out, closed); });
  }
  if (draft.resumable) out.key("resumable").flag(true);
  if (!draft.changeovers.times.empty()) write_changeover(out.key("changeover"), draft.changeovers);
}

void write_edge(JsonOut& out, const DraftEdge& edge) {
  out.key("id").id(edge.id);
  out.key("from").string(edge.from);
  out.key("to").string(edge.to);
  out.key("weight").number(edge.weight);
  if (edge.cost != 1) out.key("cost").number(edge.cost);
}

}  // namespace

void write_draft(JsonOut& out, const Draft& draft) {
  out.object([&] {
    out.key("version").whole(1);
    if (!draft.name.empty()) out.key("name").string(draft.name);
    out.key("objective").string(name_of(draft.objective));
    if (!draft.machine_names.empty()) {
      out.key("machines").strings(draft.machine_names);
    } else if (draft.machines > 1) {
      out.key("machines").whole(draft.machines);
    }
    if (draft.capacity != 1) out.key("capacity").number(draft.capacity);
    if (draft.budgets.size() == 1) out.key("budget").number(draft.budgets[0]);
    if (draft.budgets.size() > 1) write_numbers(out.key("budget"), draft.budgets);
    if (draft.preemptive) out.key("preemptive").flag(true);
    write_rules(out, draft);
    if (draft.objective == Objective::matching) {
      out.key("edges").objects(draft.edges, [&](const DraftEdge& edge) { write_edge(out, edge); });
    } else {
      out.key("jobs").objects(draft.jobs, [&](const DraftJob& job) { write_job(out, draft, job); });
    }
  });
}

std::string write_draft(const Draft& draft) {
  JsonOut out;
  write_draft(out, draft);
  return out.finish();
}

}  // namespace slotwise::bindings
