#include "papers/completion/rules/timetable.hpp"

#include <algorithm>
#include <cassert>

#include "model/text.hpp"

namespace slotwise::completion {

Timetable::Timetable(const Instance& instance)
    : instance_(instance), free_(instance.machines), ends_(instance.jobs.size()) {
  for (int machine = 0; machine < instance.machines; ++machine) by_free_.emplace(0, machine);
  schedule_.runs.reserve(instance.jobs.size());
}

Time Timetable::unblocked(int job) const {
  Time last = 0;
  if (!instance_.shape.precedence) return last;
  for (const int earlier : instance_.jobs[job].after) last = std::max(last, ends_[earlier]);
  return last;
}

Run Timetable::earliest_on(int window, int machine, Time not_before) const {
  const Window& way = instance_.windows[window];
  const Time start = std::max({not_before, way.release, way.length > 0 ? free_[machine] : 0});
  return run_at(instance_, window, machine, std::max(start, unblocked(way.job)));
}

Run Timetable::earliest(int job, Time not_before) const {
  const Time ready = std::max(not_before, unblocked(job));
  // Of the machines that are free in time, the last to become so: it leaves the least idle.
  const auto snuggest = [&](Time start) {
    const auto late = by_free_.lower_bound({start + 1, 0});
    if (late == by_free_.begin()) return late->second;
    return by_free_.lower_bound({std::prev(late)->first, 0})->second;
  };
  // With a window for each job, not looking the job up saves a cache miss on large instances.
  const bool single = instance_.windows.size() == instance_.jobs.size();
  const int first = single ? job : instance_.jobs[job].first_window;
  const int last = single ? job + 1 : instance_.jobs[job].end_window();
  Run best;
  for (int window = first; window < last; ++window) {
    const Window& way = instance_.windows[window];
    const Time start = std::max(ready, way.release);
    const int machine = way.machine == any_machine ? snuggest(start) : way.machine;
    const Run run = run_at(instance_, window, machine,
                           way.length > 0 ? std::max(start, free_[machine]) : start);
    if (window == first || prefers(run, best)) best = run;
  }
  return best;
}

bool Timetable::prefers(const Run& a, const Run& b) const {
  return std::pair(cost_of(a), a.end) < std::pair(cost_of(b), b.end);
}

Value Timetable::cost_of(const Run& run) const {
  const Window& way = instance_.windows[run.window];
  if (instance_.objective == Objective::completion) return way.weight * run.end;
  if (instance_.objective == Objective::makespan) return run.end;
  assert(instance_.objective == Objective::lateness);
  return std::max<Time>(run.end - way.due, 0);
}

Value Timetable::value_with(const Run& run) const {
  if (instance_.objective == Objective::completion) return value_ + cost_of(run);
  return std::max(value_, cost_of(run));
}

std::string Timetable::effect_of(const Run& run) const {
  const Units& units = instance_.units;
  const Value cost = cost_of(run);
  if (instance_.objective == Objective::completion) {
    return text(", and adds ", units.weight(instance_.windows[run.window].weight), " × ",
                units.time(run.end), " = ", units.value(cost), ".");
  }
  if (instance_.objective == Objective::makespan)
    return cost > value_ ? ", and is the last to end so far." : ".";
  if (cost == 0) return ", and is on time.";
  return text(", and is ", units.length(cost), " late", cost > value_ ? ", the most so far." : ".");
}

void Timetable::add(const Run& run) {
  schedule_.runs.push_back(run);
  ends_[run.job] = run.end;
  value_ = value_with(run);
  if (run.end == run.start || run.end <= free_[run.machine]) return;
  auto entry = by_free_.extract({free_[run.machine], run.machine});
  entry.value().first = free_[run.machine] = run.end;
  by_free_.insert(std::move(entry));
}

Step Timetable::step(const Run& run, int line, const std::string& why) const {
  const Units& units = instance_.units;
  const Window& way = instance_.windows[run.window];
  const char* wait = "";
  if (run.start > free_[run.machine]) {
    if (run.start == unblocked(run.job)) wait = ", once its predecessors have ended";
    if (run.start == way.release) wait = ", once it is released";
  }
  return {.kind = StepKind::place,
          .line = line,
          .reason = text(why, " It runs ", units.during(run.start, run.end),
                         instance_.on_machine(run.machine), wait, effect_of(run)),
          .runs = {piece(run)},
          .now = run.start,
          .figures = {{"value", units.values.to_user(real(value_with(run)))}}};
}

}  // namespace slotwise::completion
