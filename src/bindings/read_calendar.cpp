#include "bindings/read_calendar.hpp"

#include <algorithm>
#include <cctype>
#include <cmath>
#include <utility>

#include "bindings/read_machine.hpp"
#include "model/rules/hours.hpp"
#include "model/text.hpp"

namespace slotwise::bindings {
namespace {

using namespace std::string_view_literals;

constexpr std::array closed_fields{"machine"sv, "start"sv, "end"sv};
constexpr std::array hours_fields{"machine"sv, "start"sv, "end"sv, "days"sv};
constexpr std::array weekdays{"monday"sv, "tuesday"sv,  "wednesday"sv, "thursday"sv,
                              "friday"sv, "saturday"sv, "sunday"sv};
constexpr unsigned every_day = 0x7F;

/// Gives `read` each object of the list, with its place. An empty list is the field's default.
template <class Read>
void for_each_entry(const char* field, const Json& json, FieldRules& rules, const char* sample,
                    Read read) {
  if ((json.IsArray() && json.Empty()) || !rules.counts(field, json, {})) return;
  if (!json.IsArray()) Place{}.refuse(field, json, text("Use a list, such as [", sample, "]."));
  const std::string noun = in_quotes(field) + " entry";
  int position = 0;
  for (const Json& entry : json.GetArray()) {
    const Id numbered{std::to_string(++position), true};
    const Place place{.noun = noun.c_str(), .id = &numbered, .within = field};
    if (!entry.IsObject())
      place.fail(field, text("it is ", shown(entry), ". Use an object, such as ", sample, "."));
    read(entry, place);
  }
}

double needed_time(const char* field, const Json* json, const Draft& draft, const Place& place) {
  if (json == nullptr)
    place.fail(field, text(in_quotes(field), R"( is missing. Give both "start" and "end".)"));
  return place.time(field, *json, draft);
}

unsigned read_days(const Json& json, const Place& place) {
  constexpr auto mend = R"(Use a list of days from "mon" to "sun", such as ["mon", "tue"].)";
  if (!json.IsArray() || json.Empty()) place.refuse("days", json, mend);
  unsigned days = 0;
  for (const Json& entry : json.GetArray()) {
    std::string word(entry.IsString() ? text_of(entry) : "");
    for (char& letter : word) letter = static_cast<char>(std::tolower(letter & 0xFF));
    const auto day = std::find_if(weekdays.begin(), weekdays.end(), [&](auto name) {
      return word.size() >= 3 && name.starts_with(word);
    });
    if (day == weekdays.end())
      place.fail("days", text("\"days\" holds ", shown(entry), ". ", mend));
    days |= 1U << static_cast<unsigned>(day - weekdays.begin());
  }
  return days;
}

double time_of_day(const char* field, const Json* json, const Draft& draft, const Place& place) {
  const double seconds = needed_time(field, json, draft, place);
  const bool is_end = field == "end"sv;
  if (seconds >= 0 && (is_end ? seconds <= seconds_per_day : seconds < seconds_per_day))
    return seconds;
  place.fail(field, text(in_quotes(field), " is ", Clock{}.time(seconds),
                         ". Use a time of day from 00:00 to ", is_end ? "24:00" : "23:59",
                         ": an end at or before the start is on the next day."));
}

/// Only the offsets in the instance tell when the clocks change, which is in the small hours.
void warn_of_late_change(Draft& draft) {
  for (const Clock::Shift& shift : std::span(draft.clock->shifts).subspan(1)) {
    const double since_midnight = std::fmod(shift.from + shift.add, seconds_per_day);
    if (since_midnight > 0 && since_midnight <= seconds_per_day / 6) continue;
    return draft.warnings.push_back(
        text("For \"hours\", the clocks are taken to change at ", draft.clock->time(shift.from),
             ", the first time that is written with the other offset. If they change sooner, add "
             "a minute of \"closed\" time at the change, with that offset."));
  }
}

}  // namespace

void read_closed(const Json& json, Draft& draft, FieldRules& rules) {
  const MachineReader machines(draft);
  const auto* const sample = draft.clock
                                 ? R"({"start": "2027-03-17T00:00", "end": "2027-03-18T00:00"})"
                                 : R"({"start": 8, "end": 12})";
  bool warned = false;
  for_each_entry("closed", json, rules, sample, [&](const Json& entry, const Place& place) {
    const auto [machine, start, end] = rules.pick(entry, closed_fields, place);
    const DraftClosed closed{.start = needed_time("start", start, draft, place),
                             .end = needed_time("end", end, draft, place),
                             .machine = machines.read(machine, place)};
    if (closed.end < closed.start) {
      place.fail("end",
                 text("\"end\" is ", shown_time(*end, draft), ", which is before its start, ",
                      shown_time(*start, draft), ". Correct one of the two."));
    }
    if (closed.end > closed.start) return draft.closed.push_back(closed);
    if (std::exchange(warned, true)) return;
    draft.warnings.push_back(text(place.prefix(), "it starts and ends at ", shown_time(*end, draft),
                                  ", and so closes nothing. \"end\" is when work can go on."));
  });
}

void read_hours(const Json& json, Draft& draft, FieldRules& rules) {
  const MachineReader machines(draft);
  constexpr auto sample = R"({"days": ["mon", "tue"], "start": "08:00", "end": "17:00"})";
  for_each_entry("hours", json, rules, sample, [&](const Json& entry, const Place& place) {
    if (!draft.clock || draft.clock->shifts.empty()) {
      Place{}.fail("hours",
                   "\"hours\" needs dates or clock times, but the jobs' times are plain numbers. "
                   "Write those like \"2027-03-15T08:00\" and \"90 min\", or list the time off "
                   "under \"closed\".");
    }
    const auto [machine, start, end, days] = rules.pick(entry, hours_fields, place);
    draft.hours.push_back({.days = days == nullptr ? every_day : read_days(*days, place),
                           .start = time_of_day("start", start, draft, place),
                           .end = time_of_day("end", end, draft, place),
                           .machine = machines.read(machine, place)});
    if (draft.hours.back().days != every_day && !draft.clock->dates) {
      place.fail("days",
                 "it has \"days\", but the jobs have no dates, so no day of the week is known. "
                 "Give a job a release such as \"2027-03-15T08:00\", or remove \"days\".");
    }
  });
  if (!draft.hours.empty()) warn_of_late_change(draft);
}

}  // namespace slotwise::bindings
