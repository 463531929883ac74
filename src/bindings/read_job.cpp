#include "bindings/read_job.hpp"

#include <algorithm>
#include <tuple>

#include "model/limits.hpp"
#include "model/text.hpp"

namespace slotwise::bindings {
namespace {

using namespace std::string_view_literals;

/// The first five of both lists are those of `Timing`.
constexpr std::array job_fields{"release"sv, "deadline"sv, "length"sv, "weight"sv,    "cost"sv,
                                "id"sv,      "height"sv,   "after"sv,  "intervals"sv, "windows"sv};
constexpr std::array window_fields{"release"sv, "deadline"sv, "length"sv,
                                   "weight"sv,  "cost"sv,     "machine"sv};
enum Field { release, deadline, length, weight, cost, id, height, after, intervals, windows };
constexpr int timing_fields = 5;
constexpr int machine_field = 5;

/// Each is missing, a value for all machines, or a list with one for each.
using Timing = std::array<const Json*, timing_fields>;

class JobReader {
 public:
  JobReader(JobContext& context, DraftJob& job, int position)
      : context_(context),
        draft_(context.draft),
        rules_(context.rules),
        job_(job),
        place_{"Job", &job.id, position} {}

  void read(const Json& json) {
    const auto fields = rules_.pick(json, job_fields, place_);
    Timing timing{};
    std::copy_n(fields.begin(), timing_fields, timing.begin());
    if (fields[height] != nullptr) read_height(*fields[height]);
    if (fields[after] != nullptr) read_after(*fields[after]);
    if (fields[intervals] != nullptr) {
      for (const Field rival : {release, deadline, length, windows}) {
        if (fields[rival] == nullptr) continue;
        place_.fail("intervals",
                    text("it has both \"intervals\" and ", in_quotes(job_fields[rival]),
                         ". The intervals say when it runs: remove one of the two."));
      }
      read_intervals(*fields[intervals], timing);
    } else if (fields[windows] != nullptr) {
      read_windows(*fields[windows], timing);
    } else {
      add_windows(timing, any_machine);
    }
  }

 private:
  void read_height(const Json& json) {
    const double number = place_.number("height", json);
    if (number != 1 && rules_.counts("height", json, place_)) job_.height = number;
  }

  void read_after(const Json& json) {
    if ((json.IsArray() && json.Empty()) || !rules_.counts("after", json, place_)) return;
    const auto entries =
        json.IsArray() ? std::span(json.Begin(), json.Size()) : std::span(&json, 1);
    for (const Json& entry : entries) {
      const std::optional<Id> earlier = id_in(entry);
      if (!earlier) place_.refuse("after", entry, R"(Use a list of ids, such as ["a", "b"].)");
      job_.after.push_back(earlier->text);
    }
  }

  std::string shown_time(const Json& json) const {
    return draft_.clock && json.IsNumber() ? draft_.clock->time(json.GetDouble()) : shown(json);
  }

  void read_intervals(const Json& json, Timing timing) {
    constexpr auto mend = "Use a list of [start, end] pairs, such as [[0, 2], [6, 8]].";
    rules_.counts("intervals", json, place_);
    if (!json.IsArray()) place_.refuse("intervals", json, mend);
    job_.windows.reserve(json.Size());
    for (const Json& pair : json.GetArray()) {
      if (!pair.IsArray() || pair.Size() != 2) {
        place_.fail("intervals", text("\"intervals\" holds ", shown(pair), ". ", mend));
      }
      if (place_.number("intervals", pair[0]) > place_.number("intervals", pair[1])) {
        place_.fail("intervals",
                    text("\"intervals\" holds [", shown_time(pair[0]), ", ", shown_time(pair[1]),
                         "], which ends before it starts. Put the start first."));
      }
      ++listed_;
      timing[release] = &pair[0];
      timing[deadline] = &pair[1];
      add_windows(timing, any_machine);
    }
  }

  void read_windows(const Json& json, const Timing& inherited) {
    constexpr auto mend = R"(Use a list of objects, such as [{"release": 0, "deadline": 5}].)";
    rules_.counts("windows", json, place_);
    if (!json.IsArray()) place_.refuse("windows", json, mend);
    job_.windows.reserve(json.Size());
    for (const Json& window : json.GetArray()) {
      if (!window.IsObject())
        place_.fail("windows", text("\"windows\" holds ", shown(window), ". ", mend));
      place_.window = ++listed_;
      const auto fields = rules_.pick(window, window_fields, place_);
      Timing timing = inherited;
      for (int field = 0; field < timing_fields; ++field) {
        if (fields[field] != nullptr) timing[field] = fields[field];
      }
      const Json* const machine = fields[machine_field];
      add_windows(timing, machine == nullptr ? any_machine : read_machine(*machine));
    }
  }

  void require_given_machines(std::string_view field, const Json& json) const {
    if (draft_.objective != Objective::machines) return;
    place_.refuse(
        field, json,
        "The objective \"machines\" counts identical machines, so nothing may be given for "
        "one in particular.");
  }

  int read_machine(const Json& json) const {
    require_given_machines("machine", json);
    const std::vector<std::string>& names = draft_.machine_names;
    if (json.IsString()) {
      const auto named = context_.machine_by_name.find(text_of(json));
      if (named != context_.machine_by_name.end()) return named->second;
    }
    const double index = number_in(json).value_or(-1);
    if (index >= 0 && index < draft_.machines && index == static_cast<int>(index))
      return static_cast<int>(index);
    place_.refuse("machine", json,
                  text("Use an index from 0 to ", draft_.machines - 1,
                       names.empty() ? ", or list more under \"machines\"."
                                     : text(", or one of the names ", listed(names), ".")));
  }

  /// A field's value on one machine; nothing where it is missing or does not count.
  std::optional<double> value(const Timing& timing, Field field, int machine) const {
    const Json* json = timing[field];
    if (json != nullptr && json->IsArray()) json = &(*json)[machine];
    if (json == nullptr || json->IsNull()) return std::nullopt;
    if (field == deadline && !rules_.counts("deadline", *json, place_)) return std::nullopt;
    const double number = place_.number(job_fields[field], *json);
    const bool optional = field == weight || field == cost;
    if (optional && (number == 1 || !rules_.counts(job_fields[field], *json, place_)))
      return std::nullopt;
    return number;
  }

  /// Nothing where the job cannot run on that machine.
  std::optional<DraftWindow> window_on(const Timing& timing, int machine) const {
    DraftWindow window{.release = value(timing, release, machine).value_or(0),
                       .deadline = value(timing, deadline, machine),
                       .length = value(timing, length, machine),
                       .weight = value(timing, weight, machine).value_or(1),
                       .cost = value(timing, cost, machine).value_or(1),
                       .machine = machine,
                       .listed = listed_};
    if (timing[length] != nullptr && !window.length) return std::nullopt;
    if (draft_.objective != Objective::completion && !window.deadline) {
      place_.fail("deadline", text("\"deadline\" is missing, and the objective ",
                                   in_quotes(name_of(draft_.objective)),
                                   " needs one. Add it, or set \"objective\" to \"completion\"."));
    }
    if (!window.deadline && !window.length)
      window.length = length_from_deadline(timing, machine, window.release);
    return window;
  }

  /// For completion time, where a deadline counts for nothing else.
  double length_from_deadline(const Timing& timing, int machine, double from) const {
    const Json* json = timing[deadline];
    if (json == nullptr)
      place_.fail("length", "\"length\" is missing. Add how long the job takes.");
    if (json->IsArray()) json = &(*json)[machine];
    const double until = place_.number("deadline", *json);
    if (until < from)
      place_.refuse("deadline", *json, "That is before its release. Correct one of the two.");
    return std::stod(decimal(until - from, limits::decimal_places));
  }

  void add_windows(const Timing& timing, int machine) {
    bool per_machine = false;
    for (int field = 0; field < timing_fields; ++field) {
      if (timing[field] == nullptr || !timing[field]->IsArray()) continue;
      require_given_machines(job_fields[field], *timing[field]);
      if (static_cast<int>(timing[field]->Size()) != draft_.machines) {
        place_.refuse(job_fields[field], *timing[field],
                      text("With ", counted(draft_.machines, "machine"),
                           ", give one value or one for each, or correct \"machines\"."));
      }
      per_machine = true;
    }
    // Counted before they are made: a short file can hand one long list to many windows.
    context_.windows += per_machine && machine == any_machine ? draft_.machines : 1;
    if (context_.windows > limits::windows) {
      place_.fail("windows", text("with it, the jobs have more than ", limits::windows,
                                  " windows, which is the limit. Split the instance."));
    }
    if (!per_machine || machine != any_machine) {
      if (const auto window = window_on(timing, machine)) job_.windows.push_back(*window);
      return;
    }
    const int first = count(job_.windows);
    if (first == 0) job_.windows.reserve(std::min(draft_.machines, 16));
    for (int each = 0; each < draft_.machines; ++each) {
      if (const auto window = window_on(timing, each)) job_.windows.push_back(*window);
    }
    merge_if_identical(first);
  }

  /// The same window on every machine is one window on any.
  void merge_if_identical(int first) {
    if (count(job_.windows) - first < draft_.machines) return;
    const auto terms = [](const DraftWindow& w) {
      return std::tie(w.release, w.deadline, w.length, w.weight, w.cost);
    };
    const auto same = [&](const DraftWindow& w) { return terms(w) == terms(job_.windows[first]); };
    if (!std::all_of(job_.windows.begin() + first, job_.windows.end(), same)) return;
    job_.windows.resize(first + 1);
    job_.windows.back().machine = any_machine;
  }

  JobContext& context_;
  const Draft& draft_;
  FieldRules& rules_;
  DraftJob& job_;
  Place place_;
  int listed_ = -1;
};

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

JobContext::JobContext(const Draft& draft, FieldRules& rules) : draft(draft), rules(rules) {
  for (const std::string& name : draft.machine_names)
    machine_by_name.emplace(name, count(machine_by_name));
}

DraftJob read_job(const Json& json, int position, JobContext& context) {
  DraftJob job{.id = read_id(json, position, "Job")};
  JobReader(context, job, position).read(json);
  return job;
}

}  // namespace slotwise::bindings
