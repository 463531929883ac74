#include "bindings/explain.hpp"

#include <algorithm>

#include "bindings/json_out.hpp"
#include "bindings/resolve.hpp"
#include "model/blockers.hpp"
#include "model/errors.hpp"
#include "model/limits.hpp"
#include "model/misfits.hpp"
#include "model/spelling.hpp"
#include "model/text.hpp"

namespace slotwise::bindings {
namespace {

/// A second or two, which only a choice among many jobs of different heights uses up.
constexpr std::int64_t most_work = 20'000'000;

void require_throughput(Objective objective) {
  if (objective == Objective::throughput) return;
  throw InputError(text("The objective ", in_quotes(name_of(objective)),
                        chooses_jobs(objective)
                            ? " cannot require a job, so the result's \"reasons\" say all there is"
                            : " leaves no job out, so there is nothing to explain",
                        ". Explaining is for \"throughput\"."),
                   -1, "objective");
}

int find_job(const Draft& draft, const Json* json) {
  const std::optional<Id> id = json == nullptr ? std::nullopt : id_in(*json);
  if (!id) throw InputError("No job is named. Give the id of one that is left out.");
  std::vector<std::string_view> ids;
  ids.reserve(draft.jobs.size());
  for (const DraftJob& job : draft.jobs) ids.emplace_back(job.id.text);
  const auto found = std::find(ids.begin(), ids.end(), id->text);
  if (found != ids.end()) return static_cast<int>(found - ids.begin());
  throw InputError(
      text("No job has the id ", in_quotes(id->text), ".",
           ids.empty() ? "" : text(" Did you mean ", in_quotes(nearest_word(id->text, ids)), "?")));
}

void require_left_out(const Resolved& resolved, int job) {
  const Instance& instance = resolved.instance;
  if (!resolved.verdict.valid()) {
    throw InputError(text("The result is no valid schedule of this instance. ",
                          resolved.verdict.problems.front(), " Solve it again first."));
  }
  for (const Run& run : resolved.schedule.runs) {
    if (run.job != job) continue;
    throw InputError(text(place_of(instance.jobs[job].id), " is not left out: it runs",
                          instance.on_machine(run.machine), " ",
                          instance.units.during(run.start, run.end),
                          ". Name one of the result's \"unscheduled\"."));
  }
}

std::string in_words(const Instance& instance, int job, const std::optional<Blockers>& blockers,
                     bool exhaustive) {
  if (instance.jobs[job].window_count == 0) return why_it_fits_nowhere(instance, job);
  if (!blockers) {
    return exhaustive ? "Taking jobs out makes no room for it."
                      : "The search for the jobs in its way was cut short.";
  }
  const Occupancy::Place& place = blockers->place;
  const std::string where = text(instance.on_machine(place.machine), " ",
                                 instance.units.during(place.start, place.end), ".");
  if (blockers->size == 0) return "Nothing is in its way: it can run" + where;
  return text("Without ", instance.names(blockers->jobs), ", it can run", where,
              exhaustive ? "" : " Fewer jobs may do: the search was cut short.");
}

}  // namespace

std::string explain_job(const Draft& draft, std::string source) {
  const rapidjson::Document result = parse_json(source, "result");
  require_throughput(draft.objective);
  const int job = find_job(draft, member(result, "id"));
  const Resolved resolved = resolve(draft, result);
  require_left_out(resolved, job);

  const Instance& instance = resolved.instance;
  BlockerSearch search(instance, resolved.schedule);
  const std::optional<Blockers> blockers =
      search.find({.job = job, .work = most_work, .most_listed = limits::jobs});
  JsonOut out;
  out.object([&] {
    out.key("job").whole(job);
    out.key("blockers").list(blockers ? blockers->jobs : std::vector<int>{}, [&](int blocker) {
      out.id(instance.jobs[blocker].id);
    });
    out.key("reason").string(in_words(instance, job, blockers, search.exhaustive()));
  });
  return out.finish();
}

}  // namespace slotwise::bindings
