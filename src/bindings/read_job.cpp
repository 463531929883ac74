#include "bindings/read_job.hpp"

#include <algorithm>

#include "bindings/read_windows.hpp"
#include "model/text.hpp"

namespace slotwise::bindings {
namespace {

using namespace std::string_view_literals;

void read_height(const Json& json, DraftJob& job, const Place& place, JobContext& context) {
  const double number = place.number("height", json);
  if (number == 1 || !context.rules.counts("height", json, place)) return;
  context.rules.require_heights_allowed("height", json, place);
  job.height = number;
}

void read_after(const Json& json, DraftJob& job, const Place& place, JobContext& context) {
  if ((json.IsArray() && json.Empty()) || !context.rules.counts("after", json, place)) return;
  const auto entries = json.IsArray() ? std::span(json.Begin(), json.Size()) : std::span(&json, 1);
  for (const Json& entry : entries) {
    const std::optional<Id> earlier = id_in(entry);
    if (!earlier) place.refuse("after", entry, R"(Use a list of ids, such as ["a", "b"].)");
    job.after.push_back(earlier->text);
  }
}

void read_required(const Json& json, DraftJob& job, const Place& place, JobContext& context) {
  job.required = place.flag("required", json) && context.rules.counts("required", json, place);
}

void read_pin(const Json& json, DraftJob& job, const Place& place, JobContext& context) {
  static constexpr std::array fields{"machine"sv, "start"sv};
  constexpr auto mend = R"(Use an object with a "machine", a "start" or both.)";
  if (!context.rules.counts("pin", json, place)) return;
  if (!json.IsObject()) place.refuse("pin", json, mend);
  Place pin = place;
  pin.within = "pin";
  const auto [machine, start] = context.rules.pick(json, fields, pin);
  if (machine == nullptr && start == nullptr) pin.fail("", text("it pins nothing. ", mend));
  job.pin_machine = context.machines.read(machine, pin);
  if (start != nullptr) job.pin_start = pin.time("start", *start, context.draft);
}

void read_kind(const Json& json, DraftJob& job, const Place& place, JobContext& context) {
  if (!context.rules.counts("kind", json, place)) return;
  const std::optional<Id> name = id_in(json);
  const auto kind = name ? context.kind_by_name.find(name->text) : context.kind_by_name.end();
  if (kind == context.kind_by_name.end()) {
    place.refuse("kind", json,
                 text("Use one of the changeover's kinds, which are ",
                      listed(context.draft.changeovers.kinds), ", or add it to them."));
  }
  job.kind = kind->second;
}

void read_extra(const Json& json, DraftJob& /*job*/, const Place& place, JobContext& /*context*/) {
  if (!json.IsObject()) place.refuse("extra", json, R"(Use text by name: {"Customer": "Borg"}.)");
}

/// A job that names no kind is of the kind that its id names. One that takes no time needs none.
int kind_by_id(const DraftJob& job, const Place& place, const JobContext& context) {
  const auto kind = context.kind_by_name.find(job.id.text);
  if (kind != context.kind_by_name.end()) return kind->second;
  const auto takes_no_time = [](const DraftWindow& window) {
    return window.length ? *window.length == 0 : window.deadline == window.release;
  };
  if (std::all_of(job.windows.begin(), job.windows.end(), takes_no_time)) return 0;
  place.fail("kind", text("\"kind\" is missing, and its id is none of the changeover's kinds. ",
                          "Give it one of those, which are ",
                          listed(context.draft.changeovers.kinds), "."));
}

struct Property {
  std::string_view field;
  void (*read)(const Json&, DraftJob&, const Place&, JobContext&);
};

/// A job's fields beside its id and its windows.
constexpr auto properties = std::to_array<Property>({
    {"kind", read_kind},
    {"height", read_height},
    {"after", read_after},
    {"required", read_required},
    {"pin", read_pin},
    {"extra", read_extra},
});

/// Positions in `job_fields`, whose first five are those of `Timing`.
constexpr int intervals_field = 6;
constexpr int windows_field = 7;
constexpr int first_property = 8;
constexpr int kind_field = first_property;

constexpr auto job_fields = [] {
  std::array<std::string_view, first_property + properties.size()> names{
      "release", "deadline", "length", "weight", "cost", "id", "intervals", "windows"};
  for (int i = 0; i < count(properties); ++i) names[first_property + i] = properties[i].field;
  return names;
}();

}  // namespace

Id read_id(const Json& item, int position, const char* noun) {
  const Json* const json = item.IsObject() ? member(item, "id") : nullptr;
  if (std::optional<Id> own = json != nullptr ? id_in(*json) : std::nullopt) return std::move(*own);
  Id numbered{std::to_string(position + 1), true};
  const Place place{noun, &numbered, position};
  if (!item.IsObject()) {
    place.fail("", text("it is ", shown(item), ". Use an object, with its fields in { and }."));
  }
  if (json != nullptr) place.refuse("id", *json, "Use text or a number.");
  return numbered;
}

JobContext::JobContext(const Draft& draft, FieldRules& rules)
    : draft(draft), rules(rules), machines(draft) {
  for (int kind = 0; kind < count(draft.changeovers.kinds); ++kind)
    kind_by_name.emplace(draft.changeovers.kinds[kind], kind);
}

DraftJob read_job(const Json& json, int position, JobContext& context) {
  DraftJob job{.id = read_id(json, position, "Job")};
  const Place place{"Job", &job.id, position};
  const auto fields = context.rules.pick(json, job_fields, place);
  for (int i = 0; i < count(properties); ++i) {
    if (const Json* const value = fields[first_property + i])
      properties[i].read(*value, job, place, context);
  }
  Timing timing{};
  std::copy_n(fields.begin(), timing.size(), timing.begin());
  read_windows(timing, fields[intervals_field], fields[windows_field], job, place, context);
  if (fields[kind_field] == nullptr && !context.kind_by_name.empty())
    job.kind = kind_by_id(job, place, context);
  return job;
}

}  // namespace slotwise::bindings
