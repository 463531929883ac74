#include "model/occupancy.hpp"

#include <algorithm>

#include "model/rules/closed_time.hpp"

namespace slotwise {
namespace {

using Stay = Occupancy::Stay;

/// The first stay from which on one may end after `time`.
int first_reaching(const std::vector<Stay>& lane, Time time) {
  const auto over = [&](const Stay& stay) { return stay.reach <= time; };
  return static_cast<int>(std::partition_point(lane.begin(), lane.end(), over) - lane.begin());
}

}  // namespace

Occupancy::Occupancy(const Instance& instance, const Schedule& schedule)
    : instance_(instance), lanes_(instance.machines) {
  for (const Time time : instance.changeovers.times)
    longest_changeover_ = std::max(longest_changeover_, time);
  for (const Run& run : schedule.runs) {
    if (run.end == run.start) continue;
    lanes_[run.machine].push_back({.job = run.job,
                                   .start = run.start,
                                   .end = run.end,
                                   .weight_so_far = instance.windows[run.window].weight});
  }
  const auto by_start = [](const Stay& a, const Stay& b) { return a.start < b.start; };
  for (std::vector<Stay>& lane : lanes_) {
    if (!std::is_sorted(lane.begin(), lane.end(), by_start))
      std::stable_sort(lane.begin(), lane.end(), by_start);
    int joined = 0;
    for (Stay stay : lane) {
      const Stay before = joined > 0 ? lane[joined - 1] : Stay{.job = -1};
      if (stay.job == before.job) {
        lane[joined - 1].end = lane[joined - 1].reach = stay.end;
        continue;
      }
      stay.reach = std::max(before.reach, stay.end);
      stay.weight_so_far += before.weight_so_far;
      stay.required_so_far = before.required_so_far + (instance.jobs[stay.job].required ? 1 : 0);
      lane[joined++] = stay;
    }
    lane.resize(joined);
  }
}

Time Occupancy::ready_for(const Stay* before, int job) const {
  const Changeovers& changeovers = instance_.changeovers;
  const int kind = instance_.jobs[job].kind;
  if (before == nullptr) return changeovers.first_start(kind);
  return before->end + changeovers.between(instance_.jobs[before->job].kind, kind);
}

bool Occupancy::find_rivals(Place& place) const {
  const std::vector<Stay>& lane = lanes_[place.machine];
  const auto begun = [&](const Stay& stay) { return stay.start < place.end; };
  place.first = first_reaching(lane, place.start);
  // The last rival is seldom far from the first.
  const auto first = lane.begin() + place.first;
  const auto near = first + std::min(4, count(lane) - place.first);
  const auto end = near == lane.end() || begun(*near) ? lane.end() : near;
  place.last = static_cast<int>(std::partition_point(first, end, begun) - lane.begin());
  if (!instance_.changeovers.any()) return true;
  const Stay own{.job = instance_.windows[place.window].job, .end = place.end};
  while (place.last < count(lane) &&
         !can_follow(&own, lane[place.last].job, lane[place.last].start))
    ++place.last;
  while (place.first > 0 && !can_follow(&lane[place.first - 1], own.job, place.start))
    --place.first;
  return place.first > 0 || can_follow(nullptr, own.job, place.start);
}

bool Occupancy::for_each_place(int window, int machine,
                               const std::function<bool(const Place&)>& visit) const {
  const Window& way = instance_.windows[window];
  if (way.length == 0) return visit({window, machine, way.release, way.release});
  const Calendar& calendar = instance_.calendar_of(machine);
  if (first_run(instance_, calendar, way).end > way.deadline) return true;
  const auto visit_from = [&](Time ready) {
    Window later = way;
    later.release = std::max(way.release, ready);
    const Period run = first_run(instance_, calendar, later);
    Place place{window, machine, run.start, run.end};
    return run.end > way.deadline || !find_rivals(place) || visit(place);
  };
  if (!visit_from(way.release)) return false;
  const Time as_first = ready_for(nullptr, way.job);
  if (as_first > way.release && !visit_from(as_first)) return false;
  const std::vector<Stay>& lane = lanes_[machine];
  for (int before = first_reaching(lane, way.release - longest_changeover_);
       before < count(lane) && lane[before].start < way.latest_start(); ++before) {
    const Time ready = ready_for(&lane[before], way.job);
    if (ready > way.release && !visit_from(ready)) return false;
  }
  return true;
}

}  // namespace slotwise
