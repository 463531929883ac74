#include "bindings/read_schedule.hpp"

#include <cmath>

#include "model/errors.hpp"
#include "model/text.hpp"

namespace slotwise::bindings {
namespace {

Entry read_entry(const Json& json, int position, const Draft& draft) {
  const Id numbered{std::to_string(position + 1), true};
  const Place place{"Schedule entry", &numbered};
  if (!json.IsObject())
    place.fail("", text("it is ", shown(json), ". Use {job, machine, start, end}."));
  const auto needed = [&](const char* field) -> const Json& {
    const Json* const value = member(json, field);
    if (value == nullptr) place.fail(field, text(in_quotes(field), " is missing. Add it."));
    return *value;
  };
  const auto index = [&](const char* field, int standard) {
    const Json* const value = member(json, field);
    if (value == nullptr) return standard;
    const double number = place.number(field, *value);
    if (std::abs(number) > 2e9 || number != std::floor(number))
      place.refuse(field, *value, "Use an index, from 0.");
    return static_cast<int>(number);
  };
  const std::optional<Id> job = id_in(needed("job"));
  if (!job) place.refuse("job", needed("job"), "Use a job's id.");
  return {*job, index("machine", 0), place.time("start", needed("start"), draft),
          place.time("end", needed("end"), draft), index("window", -1)};
}

}  // namespace

std::vector<Entry> read_entries(const Json& result, const Draft& draft, std::string_view what) {
  const bool matching = draft.objective == Objective::matching;
  const char* const field = matching ? "chosen" : "schedule";
  const Json* const list = result.IsObject() ? member(result, field) : nullptr;
  if (list == nullptr || !list->IsArray()) {
    throw InputError(
        text(what, " has no list under ", in_quotes(field), ". Give what `solve` returned."));
  }
  std::vector<Entry> entries;
  entries.reserve(list->Size());
  for (const Json& json : list->GetArray()) {
    entries.push_back(matching ? Entry{id_in(json).value_or(Id{shown(json)})}
                               : read_entry(json, count(entries), draft));
  }
  return entries;
}

}  // namespace slotwise::bindings
