#include "search/proofs/energy.hpp"

#include <algorithm>

#include "support/distinct.hpp"

namespace slotwise::search::proofs {

void Energy::collect(const Node& node) {
  tasks_.clear();
  for (int job = 0; job < count(node.jobs); ++job) {
    const JobState& state = node.jobs[job];
    if (state.placed || !state.needed || state.shortest == 0) continue;
    const Time changeover = problem_.least_changeover(job);
    tasks_.push_back({job, state.earliest.start - changeover, state.latest.end,
                      state.shortest + changeover, problem_.need(job)});
  }
  opens_.assign(node.resources.size(), end_of_time);
  for (const Option& option : node.options) {
    if (!option.is_possible() || option.length == 0 || !node.jobs[option.job].needed) continue;
    Time& opens = opens_[option.resource];
    opens = std::min(opens, option.earliest.start - problem_.least_changeover(option.job));
  }
}

Wide Energy::room(const Node& node, Time from, Time until) const {
  const auto open_ticks = [&](int resource, Time end) -> Wide {
    const Time start = std::max(from, opens_[resource]);
    end = std::min({end, until, node.resources[resource].latest.end});
    if (end <= start) return 0;
    const Calendar& calendar =
        problem_.padded_calendars[problem_.resources[resource].padded_calendar];
    if (calendar.always_open()) return end - start;
    return calendar.open_before(end) - calendar.open_before(start);
  };
  Wide room = 0;
  for (int resource = 0; resource < count(opens_); ++resource) {
    room += open_ticks(resource, until) * problem_.resources[resource].capacity *
            node.copies(problem_, resource);
  }
  for (const Running& job : node.running) {
    // What comes free after the last start is of no use.
    const bool blocks = job.end > node.resources[job.resource].latest.start;
    room -= open_ticks(job.resource, blocks ? until : job.end) * job.need;
  }
  return room;
}

bool Energy::is_overloaded_from(const Node& node, Time from) {
  const bool pauses = problem_.instance.features.has(Feature::resumable);
  bends_.clear();
  for (const Task& task : tasks_) {
    const Time inside = task.length - std::max<Time>(0, from - task.release);
    if (inside <= 0) continue;
    // A job that pauses can have work on both sides of the stretch, and none in it.
    const Time begins = std::max(from, task.deadline - (pauses ? inside : task.length));
    bends_.push_back({begins, task.need});
    bends_.push_back(
        {begins + inside, -task.need, inside == task.length ? tours_.kind_of(task.job) : 0});
  }
  std::sort(bends_.begin(), bends_.end(), [](Bend a, Bend b) { return a.time < b.time; });

  int machines = 0;
  unsigned kinds = 0;
  for (int resource = 0; resource < count(opens_); ++resource) {
    if (opens_[resource] == end_of_time) continue;
    const ResourceState& state = node.resources[resource];
    machines += node.copies(problem_, resource);
    if (state.last_job != no_job && std::max(from, opens_[resource]) == state.free)
      kinds |= tours_.kind_of(state.last_job);
  }
  Wide work = 0;
  Wide known_room = 0;
  Height slope = 0;
  Time now = from;
  Time switching = 0;
  for (int i = 0; i < count(bends_); ++i) {
    const Bend& bend = bends_[i];
    work += Wide{slope} * (bend.time - now);
    now = bend.time;
    slope += bend.need;
    if (bend.kind != 0) switching = tours_.extra(kinds |= bend.kind, machines);
    if (i + 1 < count(bends_) && bends_[i + 1].time == now) continue;
    if (work + switching > known_room) known_room = room(node, from, now);
    if (work + switching > known_room) return true;
  }
  return false;
}

bool Energy::is_overloaded(const Node& node, int beginnings, Work& work) {
  collect(node);
  if (tasks_.empty()) return false;
  beginnings_.clear();
  for (const Task& task : tasks_) beginnings_.push_back(task.release);
  if (beginnings > 1) {
    sort_distinct(beginnings_);
  } else {
    beginnings_ = {*std::min_element(beginnings_.begin(), beginnings_.end())};
  }
  const int stride = 1 + (count(beginnings_) - 1) / beginnings;
  for (int i = 0; i < count(beginnings_); i += stride) {
    work += 80 * count(tasks_) + 20 * count(opens_);
    if (is_overloaded_from(node, beginnings_[i])) return true;
  }
  return false;
}

}  // namespace slotwise::search::proofs
