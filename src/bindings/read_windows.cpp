#include "bindings/read_windows.hpp"

#include <algorithm>
#include <tuple>

#include "model/limits.hpp"
#include "model/text.hpp"

namespace slotwise::bindings {
namespace {

using namespace std::string_view_literals;

/// The first five are those of `Timing`.
constexpr std::array window_fields{"release"sv, "deadline"sv, "length"sv,
                                   "weight"sv,  "cost"sv,     "machine"sv};
enum Field { release, deadline, length, weight, cost };
constexpr int timing_fields = std::tuple_size_v<Timing>;
constexpr int machine_field = 5;

class WindowReader {
 public:
  WindowReader(JobContext& context, DraftJob& job, const Place& place)
      : context_(context), draft_(context.draft), rules_(context.rules), job_(job), place_(place) {}

  void read(const Timing& timing, const Json* intervals, const Json* windows) {
    if (intervals != nullptr) {
      for (const Field rival : {release, deadline, length}) {
        if (timing[rival] != nullptr) refuse_beside_intervals(window_fields[rival]);
      }
      if (windows != nullptr) refuse_beside_intervals("windows");
      read_intervals(*intervals, timing);
    } else if (windows != nullptr) {
      read_listed_windows(*windows, timing);
    } else {
      add_windows(timing, any_machine);
    }
  }

 private:
  [[noreturn]] void refuse_beside_intervals(std::string_view field) const {
    place_.fail("intervals", text("it has both \"intervals\" and ", in_quotes(field),
                                  ". The intervals say when it runs: remove one of the two."));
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
        place_.fail("intervals", text("\"intervals\" holds [", shown_time(pair[0], draft_), ", ",
                                      shown_time(pair[1], draft_),
                                      "], which ends before it starts. Put the start first."));
      }
      ++listed_;
      timing[release] = &pair[0];
      timing[deadline] = &pair[1];
      add_windows(timing, any_machine);
    }
  }

  void read_listed_windows(const Json& json, const Timing& inherited) {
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
      add_windows(timing, context_.machines.read(fields[machine_field], place_));
    }
  }

  /// A field's value on one machine; nothing where it is missing or does not count.
  std::optional<double> value(const Timing& timing, Field field, int machine) const {
    const Json* json = timing[field];
    if (json != nullptr && json->IsArray()) json = &(*json)[machine];
    if (json == nullptr || json->IsNull()) return std::nullopt;
    if (field == deadline && !rules_.counts("deadline", *json, place_)) return std::nullopt;
    const double number = place_.number(window_fields[field], *json);
    const bool optional = field == weight || field == cost;
    if (optional && (number == 1 || !rules_.counts(window_fields[field], *json, place_)))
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
    if (!values_ends(draft_.objective) && !window.deadline) {
      place_.fail("deadline", text("\"deadline\" is missing, and the objective ",
                                   in_quotes(name_of(draft_.objective)),
                                   " needs one. Add it, or set \"objective\" to \"completion\"."));
    }
    if (!window.deadline && !window.length)
      window.length = length_from_deadline(timing, machine, window.release);
    return window;
  }

  /// Where a deadline counts for nothing else.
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
      context_.machines.require_given_machines(window_fields[field], *timing[field], place_);
      if (static_cast<int>(timing[field]->Size()) != draft_.machines) {
        place_.refuse(window_fields[field], *timing[field],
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

void read_windows(const Timing& timing, const Json* intervals, const Json* windows, DraftJob& job,
                  const Place& place, JobContext& context) {
  WindowReader(context, job, place).read(timing, intervals, windows);
}

}  // namespace slotwise::bindings
