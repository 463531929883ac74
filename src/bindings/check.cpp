#include "bindings/check.hpp"

#include <algorithm>
#include <cmath>
#include <tuple>

#include "bindings/json_in.hpp"
#include "bindings/json_out.hpp"
#include "model/build.hpp"
#include "model/errors.hpp"
#include "model/id_index.hpp"
#include "model/scaling.hpp"
#include "model/text.hpp"
#include "model/verify.hpp"

namespace slotwise::bindings {
namespace {

/// One entry of a schedule, in the user's terms.
struct Entry {
  Id job;
  int machine = 0;
  double start = 0;
  double end = 0;
  int window = -1;
};

Entry read_entry(const Json& json, int position) {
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
  return {*job, index("machine", 0), place.number("start", needed("start")),
          place.number("end", needed("end")), index("window", -1)};
}

/// The window that suits a run best, so that the verifier judges it at its most favourable.
std::optional<int> window_for(const Instance& instance, const Run& run, int listed) {
  const auto merit = [&](int index) {
    const Window& window = instance.windows[index];
    const bool inside = run.start >= window.release && run.end <= window.deadline;
    return std::tuple(window.runs_on(run.machine), inside, run.end - run.start == window.length,
                      window.weight, -window.cost);
  };
  std::optional<int> best;
  for (int index = instance.jobs[run.job].first_window; index < instance.jobs[run.job].end_window();
       ++index) {
    const int own = instance.windows[index].listed;
    if (listed >= 0 && own >= 0 && own != listed) continue;
    if (!best || merit(index) > merit(*best)) best = index;
  }
  return best;
}

class Resolver {
 public:
  explicit Resolver(const Instance& instance) : instance_(instance), items_(instance.item_count()) {
    for (int item = 0; item < instance.item_count(); ++item) items_.add(instance.id_of(item).text);
  }

  void add_edge(const Json& json) {
    if (const auto edge = find(id_in(json).value_or(Id{shown(json)}), "Edge"))
      schedule_.edges.push_back(*edge);
  }

  void add_run(const Entry& entry) {
    const std::optional<int> job = find(entry.job, "Job");
    if (!job) return;
    Run run{.job = *job,
            .machine = entry.machine,
            .start = whole_ticks(instance_.units.times, entry.start),
            .end = whole_ticks(instance_.units.times, entry.end)};
    if (const auto window = window_for(instance_, run, entry.window)) {
      run.window = *window;
      schedule_.runs.push_back(run);
    } else if (instance_.jobs[*job].window_count == 0) {
      problems_.push_back(text(place_of(entry.job), " is scheduled, but fits nowhere."));
    } else {
      problems_.push_back(
          text(place_of(entry.job), " cannot run in a window of index ", entry.window, "."));
    }
  }

  Verdict judge() const {
    Verdict verdict = verify(instance_, schedule_);
    verdict.problems.insert(verdict.problems.begin(), problems_.begin(), problems_.end());
    return verdict;
  }

 private:
  std::optional<int> find(const Id& id, const char* noun) {
    const std::optional<int> item = items_.find(id.text);
    if (!item) problems_.push_back(text(place_of(id, noun), " is not in the instance."));
    return item;
  }

  const Instance& instance_;
  IdIndex items_;
  Schedule schedule_;
  std::vector<std::string> problems_;
};

/// What a result says of itself must agree with its schedule.
void check_claims(const Instance& instance, const Json& result, Verdict& verdict) {
  const std::string worth = instance.units.value(verdict.value);
  const double value = std::stod(worth);
  const auto claim = [&](const char* field) -> std::optional<double> {
    const Json* const json = member(result, field);
    if (json == nullptr) return std::nullopt;
    const double number = Place{}.number(field, *json);
    return std::abs(number - value) > 1e-12 * value ? std::optional(number) : std::nullopt;
  };
  if (const auto stated = claim("value")) {
    verdict.problems.push_back(text("The result states a value of ", exact_decimal(*stated),
                                    ", but its schedule is worth ", worth, "."));
  }
  const auto bound = claim("bound");
  if (bound && (*bound < value) == maximises(instance.objective)) {
    verdict.problems.push_back(text("The result states a bound of ", exact_decimal(*bound),
                                    ", which its own schedule beats with ", worth, "."));
  }
}

}  // namespace

std::string check_result(const Draft& draft, std::string source) {
  const rapidjson::Document result = parse_json(source, "result");
  const bool matching = draft.objective == Objective::matching;
  const char* const field = matching ? "chosen" : "schedule";
  const Json* const list = member(result, field);
  if (list == nullptr || !list->IsArray()) {
    throw InputError(
        text("The result has no list under ", in_quotes(field), ". Give what `solve` returned."));
  }
  std::vector<Entry> entries;
  std::vector<double> times;
  for (int i = 0; !matching && i < static_cast<int>(list->Size()); ++i) {
    entries.push_back(read_entry((*list)[i], i));
    times.insert(times.end(), {entries.back().start, entries.back().end});
  }

  const Instance instance = build(draft, times);
  Resolver resolver(instance);
  for (const Entry& entry : entries) resolver.add_run(entry);
  for (int i = 0; matching && i < static_cast<int>(list->Size()); ++i)
    resolver.add_edge((*list)[i]);
  Verdict verdict = resolver.judge();
  const bool has_value = verdict.valid();
  if (has_value) check_claims(instance, result, verdict);

  JsonOut out;
  out.object([&] {
    out.key("valid").flag(verdict.valid());
    out.key("value").ticks(instance.units.values,
                           has_value ? std::optional(verdict.value) : std::nullopt);
    out.key("problems").strings(verdict.problems);
  });
  return out.finish();
}

}  // namespace slotwise::bindings
