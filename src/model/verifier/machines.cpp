// The rules for each machine: its capacity, its closed time and its changeovers.
#include <algorithm>
#include <queue>

#include "model/text.hpp"
#include "model/verifier/inspection.hpp"

namespace slotwise::verifier {
namespace {

void check_load_of(Inspection& inspection, std::span<const Run> lane) {
  const Instance& instance = inspection.instance;
  const Units& units = inspection.units;
  using Ending = std::pair<Time, int>;
  std::priority_queue<Ending, std::vector<Ending>, std::greater<>> running;
  Wide load = 0;
  for (const Run& run : lane) {
    for (; !running.empty() && running.top().first <= run.start; running.pop())
      load -= instance.jobs[running.top().second].height;
    load += instance.jobs[run.job].height;
    if (load > instance.capacity && !running.empty()) {
      inspection.object(
          text(inspection.who(run.job), " overlaps ", instance.name(running.top().second),
               instance.on_machine(run.machine), " at ", units.time(run.start),
               instance.shape.heights
                   ? text(", which takes the load to ", units.height(static_cast<Height>(load)),
                          ", over the capacity of ", units.height(instance.capacity), ".")
                   : "."));
    }
    running.emplace(run.end, run.job);
  }
}

}  // namespace

void check_load(Inspection& inspection) {
  if (inspection.instance.objective == Objective::coverage) return;
  for (const std::span<const Run> lane : inspection.lanes) check_load_of(inspection, lane);
}

void check_closed_time(Inspection& inspection) {
  const Instance& instance = inspection.instance;
  const Units& units = inspection.units;
  for (const std::span<const Run> lane : inspection.lanes) {
    const std::vector<Period>& closed = instance.calendar_of(lane.front().machine).closed();
    if (closed.empty()) continue;
    auto next = closed.begin();
    for (const Run& run : lane) {
      next = std::partition_point(next, closed.end(),
                                  [&](const Period& period) { return period.end <= run.start; });
      if (next != closed.end() && next->start < run.end) {
        inspection.object(text(inspection.who(run.job), " runs", instance.on_machine(run.machine),
                               " ", units.during(run.start, run.end), ", but the time ",
                               units.during(next->start, next->end), " is closed."));
      } else if (units.clock && values_ends(instance.objective) && run.end > instance.horizon) {
        inspection.object(text(inspection.who(run.job), " ends after ",
                               units.time(instance.horizon),
                               ", up to which the working hours are laid out."));
      }
    }
  }
}

void check_changeovers(Inspection& inspection) {
  const Instance& instance = inspection.instance;
  const Changeovers& changeovers = instance.changeovers;
  const Units& units = inspection.units;
  if (!changeovers.any()) return;
  for (const std::span<const Run> lane : inspection.lanes) {
    const Run& first = lane.front();
    const Time ready = changeovers.first[instance.jobs[first.job].kind];
    if (first.start < ready && ready > 0) {
      inspection.object(text(inspection.who(first.job), " is the first job",
                             instance.on_machine(first.machine), " and starts at ",
                             units.time(first.start), ", but its changeover lasts until ",
                             units.time(ready), "."));
    }
    for (int next = 1; next < count(lane); ++next) {
      const Run& before = lane[next - 1];
      const Run& run = lane[next];
      const Time needed =
          changeovers.between(instance.jobs[before.job].kind, instance.jobs[run.job].kind);
      const Time gap = run.start - before.end;
      if (run.job == before.job || gap < 0 || gap >= needed) continue;
      inspection.object(text(inspection.who(run.job), " starts", instance.on_machine(run.machine),
                             " at ", units.time(run.start), ", but ", instance.name(before.job),
                             " ends at ", units.time(before.end), " and the changeover takes ",
                             units.length(needed), "."));
    }
  }
}

}  // namespace slotwise::verifier
