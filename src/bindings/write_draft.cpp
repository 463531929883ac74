#include "bindings/write_draft.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <span>

#include "bindings/json_out.hpp"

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
    std::vector<double> values(draft.machines, &field == &length ? NAN : *field.of(job.windows[0]));
    for (const DraftWindow& window : job.windows) values[window.machine] = *field.of(window);
    out.key(field.name).list(values, [&](double value) { out.number(value); });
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
      out.list(std::array{window.release, *window.deadline},
               [&](double time) { out.number(time); });
    });
  }
  out.key("windows").objects(job.windows, [&](const DraftWindow& window) {
    for (const Field& field : fields) {
      if (!field.standard || !shared_by_all(job, field)) write_field(out, field, window);
    }
    if (window.machine != any_machine) out.key("machine").whole(window.machine);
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
    if (draft.budgets.size() > 1)
      out.key("budget").list(draft.budgets, [&](double b) { out.number(b); });
    if (draft.preemptive) out.key("preemptive").flag(true);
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
