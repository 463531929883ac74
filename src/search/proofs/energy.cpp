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

Time Energy::switches(const Node& node) {
  const Instance& instance = problem_.instance;
  // A longer changeover might pass in closed time.
  if (instance.changeovers.kinds < 2 || instance.features.has(Feature::closed_time)) return 0;
  const Detours& detours = problem_.detours;
  reached_.assign(instance.changeovers.kinds, 0);
  // The first needed job on a machine may have its changeover before the machine counts as open.
  int firsts = 0;
  for (int resource = 0; resource < count(opens_); ++resource) {
    if (opens_[resource] < end_of_time) firsts += node.copies(problem_, resource);
  }
  beginnings_.clear();
  for (const JobState& state : node.jobs) {
    if (state.is_open() && (!state.needed || state.shortest == 0)) return 0;
  }
  for (const Task& task : tasks_) {
    const int kind = instance.jobs[task.job].kind;
    if (std::exchange(reached_[kind], 1) == 0)
      beginnings_.push_back(detours.least_switch_into[kind] - detours.least_into[kind]);
  }
  std::sort(beginnings_.begin(), beginnings_.end());
  Time extra = 0;
  for (int i = 0; i < count(beginnings_) - firsts; ++i) extra += beginnings_[i];
  return extra;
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

bool Energy::is_overloaded_from(const Node& node, Time from, Time switches) {
  const bool pauses = problem_.instance.features.has(Feature::resumable);
  bends_.clear();
  for (const Task& task : tasks_) {
    const Time inside = task.length - std::max<Time>(0, from - task.release);
    if (inside <= 0) continue;
    // A job that pauses can have work on both sides of the stretch, and none in it.
    const Time begins = std::max(from, task.deadline - (pauses ? inside : task.length));
    bends_.push_back({begins, task.need});
    bends_.push_back({begins + inside, -task.need});
  }
  std::sort(bends_.begin(), bends_.end(), [](Bend a, Bend b) { return a.time < b.time; });
  Wide work = 0;
  Wide known_room = 0;
  Height slope = 0;
  Time now = from;
  for (const Bend& bend : bends_) {
    work += Wide{slope} * (bend.time - now);
    if (work > known_room && bend.time > now) known_room = room(node, from, bend.time);
    if (work > known_room) return true;
    now = bend.time;
    slope += bend.need;
  }
  return switches > 0 && work + switches > room(node, from, now);
}

bool Energy::is_overloaded(const Node& node, int beginnings, Work& work) {
  collect(node);
  if (tasks_.empty()) return false;
  const Time extra = switches(node);
  beginnings_.clear();
  for (const Task& task : tasks_) beginnings_.push_back(task.release);
  if (beginnings > 1) {
    sort_distinct(beginnings_);
  } else {
    beginnings_ = {*std::min_element(beginnings_.begin(), beginnings_.end())};
  }
  const int stride = 1 + (count(beginnings_) - 1) / beginnings;
  for (int i = 0; i < count(beginnings_); i += stride) {
    work += 60 * count(tasks_) + 20 * count(opens_);
    if (is_overloaded_from(node, beginnings_[i], i == 0 ? extra : Time{0})) return true;
  }
  return false;
}

}  // namespace slotwise::search::proofs
