#include "bindings/read_instance.hpp"

#include <algorithm>
#include <cmath>
#include <set>

#include "bindings/read_calendar.hpp"
#include "bindings/read_changeover.hpp"
#include "bindings/read_job.hpp"
#include "model/limits.hpp"
#include "model/text.hpp"

namespace slotwise::bindings {
namespace {

using namespace std::string_view_literals;

constexpr std::array edge_fields{"id"sv,    "from"sv,     "to"sv,  "weight"sv, "cost"sv,
                                 "extra"sv, "required"sv, "pin"sv, "kind"sv};
constexpr Place top;

void read_version(const Json& json, Draft& /*draft*/, FieldRules& /*rules*/) {
  const double version = top.number("version", json);
  if (version > 1)
    top.refuse("version", json, "This Slotwise reads version 1: open it with a newer one.");
  if (version != 1) top.refuse("version", json, "Use 1, or leave it out.");
}

void read_name(const Json& json, Draft& /*draft*/, FieldRules& /*rules*/) {
  if (!id_in(json)) top.refuse("name", json, "Use text.");
}

void read_objective(const Json& json, Draft& draft, FieldRules& /*rules*/) {
  const auto objective = json.IsString() ? objective_named(text_of(json)) : std::nullopt;
  std::vector<std::string> names;
  names.reserve(objective_facts.size());
  for (const ObjectiveFacts& facts : objective_facts) names.emplace_back(facts.name);
  if (!objective) top.refuse("objective", json, text("Use ", one_of(names), "."));
  draft.objective = *objective;
}

void read_machines(const Json& json, Draft& draft, FieldRules& rules) {
  const double number = json.IsArray() ? json.Size() : number_in(json).value_or(0);
  if (number < 1 || number > limits::machines || number != static_cast<int>(number)) {
    top.refuse("machines", json,
               text("Use a whole number from 1 to ", limits::machines, ", or a list of names."));
  }
  if (json.IsArray() && draft.objective == Objective::machines) {
    top.refuse("machines", json, "The objective \"machines\" finds their number: remove the list.");
  }
  if ((number == 1 && !json.IsArray()) || !rules.counts("machines", json, top)) return;
  draft.machines = static_cast<int>(number);
  if (!json.IsArray()) return;
  std::set<std::string> seen;
  for (const Json& entry : json.GetArray()) {
    const std::optional<Id> name = id_in(entry);
    if (!name || !seen.insert(name->text).second) {
      top.fail("machines", text("\"machines\" holds ", shown(entry), name ? " twice" : "",
                                ". Give each machine a name of its own."));
    }
    draft.machine_names.push_back(name->text);
  }
}

void read_preemptive(const Json& json, Draft& draft, FieldRules& rules) {
  draft.preemptive = top.flag("preemptive", json) && rules.counts("preemptive", json, top);
}

void read_resumable(const Json& json, Draft& draft, FieldRules& rules) {
  draft.resumable = top.flag("resumable", json) && rules.counts("resumable", json, top);
}

void read_capacity(const Json& json, Draft& draft, FieldRules& rules) {
  if (top.number("capacity", json) == 1 || !rules.counts("capacity", json, top)) return;
  rules.require_heights_allowed("capacity", json, top);
  draft.capacity = top.number("capacity", json);
}

void read_budget(const Json& json, Draft& draft, FieldRules& rules) {
  if (!rules.counts("budget", json, top)) return;
  if (!json.IsArray()) return draft.budgets.push_back(top.number("budget", json));
  if (static_cast<int>(json.Size()) != draft.machines) {
    top.refuse("budget", json,
               text("With ", counted(draft.machines, "machine"),
                    ", give one shared budget or one for each."));
  }
  for (const Json& entry : json.GetArray()) draft.budgets.push_back(top.number("budget", entry));
}

struct Setting {
  std::string_view field;
  void (*read)(const Json&, Draft&, FieldRules&);
};

/// The instance's fields beside its jobs and edges. Each may depend on those before it.
constexpr auto settings = std::to_array<Setting>({
    {"version", read_version},
    {"name", read_name},
    {"objective", read_objective},
    {"machines", read_machines},
    {"preemptive", read_preemptive},
    {"resumable", read_resumable},
    {"changeover", read_changeover},
    {"capacity", read_capacity},
    {"budget", read_budget},
    {"hours", read_hours},
    {"closed", read_closed},
});

constexpr auto instance_fields = [] {
  std::array<std::string_view, settings.size() + 2> names{"jobs", "edges"};
  for (int i = 0; i < count(settings); ++i) names[i + 2] = settings[i].field;
  return names;
}();

DraftEdge read_edge(const Json& json, int position, FieldRules& rules) {
  DraftEdge edge{.id = read_id(json, position, "Edge")};
  const Place place{"Edge", &edge.id, position};
  const auto [id, from, to, weight, cost, extra, required, pin, kind] =
      rules.pick(json, edge_fields, place);
  if (required != nullptr && !required->IsFalse()) rules.counts("required", *required, place);
  if (pin != nullptr) rules.counts("pin", *pin, place);
  if (kind != nullptr) rules.counts("kind", *kind, place);
  const auto vertex = [&](const char* field, const Json* value) {
    if (value == nullptr)
      place.fail(field, text(in_quotes(field), " is missing. An edge needs both its ends."));
    const std::optional<Id> name = id_in(*value);
    if (!name) place.refuse(field, *value, "Use text or a number.");
    return name->text;
  };
  edge.from = vertex("from", from);
  edge.to = vertex("to", to);
  if (weight != nullptr) edge.weight = place.number("weight", *weight);
  if (cost != nullptr && place.number("cost", *cost) != 1 && rules.counts("cost", *cost, place)) {
    edge.cost = place.number("cost", *cost);
  }
  return edge;
}

void read_items(const Json* json, const Batches& more, Draft& draft, FieldRules& rules) {
  const bool matching = draft.objective == Objective::matching;
  const char* const field = matching ? "edges" : "jobs";
  if (json == nullptr) {
    top.fail(field, text("The instance has no ", in_quotes(field),
                         ". Add them as a list: ", in_quotes(field), ": [{…}, {…}]."));
  }
  if (!json->IsArray()) top.refuse(field, *json, "Use a list, in [ and ].");
  JobContext context(draft, rules);
  const auto read_list = [&](const Json& list) {
    if (draft.jobs.size() + draft.edges.size() + list.Size() > limits::jobs) {
      top.fail(field, text(in_quotes(field), " has more than ", limits::jobs,
                           " entries, which is the limit. Split the instance."));
    }
    for (const Json& item : list.GetArray()) {
      if (matching) {
        draft.edges.push_back(read_edge(item, count(draft.edges), rules));
      } else {
        draft.jobs.push_back(read_job(item, count(draft.jobs), context));
      }
    }
  };
  if (!matching)
    draft.jobs.reserve(std::min<std::size_t>(json->Size() * (more.count + 1), limits::jobs));
  read_list(*json);
  for (int i = 0; i < more.count; ++i) {
    std::string batch = more.next();
    read_list(parse_list(batch, field));
  }
}

/// `web/formats/seconds.ts` adds this where it has turned dates into seconds. It words the
/// reasons and places the working hours. Whatever has another shape is passed over.
std::optional<Clock> read_clock(const Json* json) {
  constexpr int most_shifts = 1000;
  const Json* const shifts =
      json != nullptr && json->IsObject() ? member(*json, "shifts") : nullptr;
  if (shifts == nullptr || !shifts->IsArray() || shifts->Size() > most_shifts) return std::nullopt;
  const Json* const dates = member(*json, "dates");
  Clock clock{.dates = dates != nullptr && dates->IsTrue()};
  for (const Json& pair : shifts->GetArray()) {
    if (!pair.IsArray() || pair.Size() != 2) return std::nullopt;
    clock.shifts.push_back({number_in(pair[0]).value_or(0), number_in(pair[1]).value_or(0)});
    // Some 30,000 years, which is far beyond any date.
    if (std::abs(clock.shifts.back().from) + std::abs(clock.shifts.back().add) > 1e12)
      return std::nullopt;
  }
  return clock;
}

}  // namespace

Draft read_draft(std::string source, const Batches& more) {
  const rapidjson::Document document = parse_json(source, "instance");
  Draft draft;
  draft.clock = read_clock(member(document, "$clock"));
  FieldRules rules(draft);
  const auto fields = rules.pick(document, instance_fields, top);
  for (int i = 0; i < count(settings); ++i) {
    if (fields[i + 2] != nullptr) settings[i].read(*fields[i + 2], draft, rules);
  }
  const Json* const jobs = fields[0];
  const Json* const edges = fields[1];
  const bool matching = draft.objective == Objective::matching;
  const Json* const other = matching ? jobs : edges;
  if (other != nullptr && !(other->IsArray() && other->Empty())) {
    rules.counts(matching ? "jobs" : "edges", *other, top);
  }
  read_items(matching ? edges : jobs, more, draft, rules);
  return draft;
}

}  // namespace slotwise::bindings
