// Timing a list of jobs. `job_list_paths.cpp` has its critical paths and tails.
#include "search/plan/job_list.hpp"

#include "search/tuning/plan.hpp"
#include "support/order.hpp"

namespace slotwise::search {

JobList::JobList(const Modes& all_modes, Random& source)
    : Solution(all_modes, source),
      predecessors(modes.instance, false),
      successors(modes.instance, true),
      pools_machines_(modes.machines > 1 && modes.instance.shape.machines != Machines::unrelated &&
                      !modes.instance.changeovers.any() && modes.instance.calendars.size() == 1 &&
                      modes.moved_at_first == 0),
      takes_maximum_(!modes.losses.sums_ends),
      keeps_tails_(takes_maximum_ && !pools_machines_),
      tasks_(modes.jobs()),
      warp_penalty_(modes.unit / modes.mean_length),
      worst_before_(modes.jobs() + 1),
      worst_from_(modes.jobs() + 1),
      slope_from_(modes.jobs() + 1),
      tails_(modes.jobs()),
      after_(modes.jobs()),
      machines_(modes.machines),
      ends_(modes.jobs()),
      dragged_(modes.jobs()),
      dragged_machines_(modes.machines) {}

void JobList::load(const std::vector<Run>& spans) {
  for (const Run& span : spans) {
    tasks_[span.job] = {.mode = &modes.of_run(span), .machine = span.machine};
    tasks_[span.job].period = {span.start, span.end};
  }
  for (int job = 0; job < modes.jobs(); ++job) {
    Task& task = tasks_[job];
    if (task.mode == nullptr) {
      task.mode = &modes.ranked(job, 0);
      task.machine = modes.draw_machine(*task.mode, random);
      task.period.start = task.mode->release;
    }
    book(*task.mode, task.machine);
    if (takes_maximum_) task.due = modes.losses.last_end(*task.mode, 0);
  }
  order_ = topological_order(modes.instance);
  sort_by_start();
}

/// Keeps the list near the order of time, so that a short way along it is a small change.
void JobList::sort_by_start() {
  std::vector<Time> starts(order_.size());
  for (const int job : order_) {
    starts[job] = tasks_[job].period.start;
    for (const int earlier : predecessors(job))
      starts[job] = std::max(starts[job], starts[earlier]);
  }
  ListEdit edit;
  for (const int position : sorted_by(indices(size()), [&](int at) { return starts[order_[at]]; }))
    edit.order.push_back(order_[position]);
  work += 60 * Work{size()};
  apply(edit);
}

std::vector<Run> JobList::spans() const {
  std::vector<Run> spans;
  spans.reserve(order_.size());
  for (const Task& task : tasks_) {
    spans.push_back(
        {task.mode->job, task.mode->window, task.machine, task.period.start, task.period.end});
  }
  return spans;
}

void JobList::adapt_penalties(double tolerated) {
  adapt(warp_penalty_, modes.unit / modes.mean_length, adaptation(!late().empty(), tolerated));
  if (late().empty() && modes.machines > 1 &&
      random.chance(tuning::plan::list_sorting * std::min(1.0, 100.0 / size())))
    sort_by_start();
}

void JobList::open(int first, int last, ListEdit& edit) const {
  edit.from = first;
  edit.order.assign(order_.begin() + first, order_.begin() + last + 1);
  edit.mode = nullptr;
}

void JobList::drag(ListEdit& edit, int job, int direction, bool keeps_machine_orders) {
  std::vector<int>& order = edit.order;
  const auto first = static_cast<int>(std::find(order.begin(), order.end(), job) - order.begin());
  const Neighbours& ties = direction > 0 ? predecessors : successors;
  moving_.clear();
  int filled = first;
  for (int at = first; at >= 0 && at < count(order); at += direction) {
    const int other = order[at];
    char& on_its_machine = dragged_machines_[tasks_[other].machine];
    bool follows = at == first || on_its_machine != 0;
    for (const int tie : ties(other)) follows = follows || dragged_[tie] != 0;
    if (follows) {
      dragged_[other] = 1;
      if (keeps_machine_orders && at != first) on_its_machine = 1;
      moving_.push_back(other);
    } else {
      order[std::exchange(filled, filled + direction)] = other;
    }
  }
  for (const int other : moving_) {
    dragged_[other] = dragged_machines_[tasks_[other].machine] = 0;
    order[std::exchange(filled, filled + direction)] = other;
  }
  work += 10 + 6 * Work{count(order)};
}

void JobList::find_machines_at(int position) {
  std::fill(machines_.begin(), machines_.end(), Machine{});
  int at = position - 1;
  for (int unseen = modes.machines; at >= 0 && unseen > 0; --at) {
    const Task& task = tasks_[order_[at]];
    if (machines_[task.machine].last != no_job || task.mode->length == 0) continue;
    machines_[task.machine] = {task.period.end, order_[at], task.mode->kind};
    --unseen;
  }
  old_machines_ = machines_;
  work += 3 * Work{position - at + modes.machines};
}

/// The one that is free last by then or, if none is, first. Its old machine wins a tie.
int JobList::best_machine(const Mode& mode, Time ready, int old) const {
  if (mode.machine != any_machine) return mode.machine;
  const auto misfit = [&](int machine) {
    const Time free = machines_[machine].free;
    return free > ready ? free : ready - free - end_of_time;
  };
  int best = old;
  Time least = misfit(old);
  for (int machine = 0; machine < modes.machines; ++machine) {
    best = misfit(machine) < least ? machine : best;
    least = std::min(least, misfit(machine));
  }
  return best;
}

/// Runs the task next.
inline void JobList::time_job(Task& task) {
  const Mode& mode = *task.mode;
  Time ready = mode.release;
  task.cause = no_job;
  for (const int earlier : predecessors(mode.job)) {
    task.cause = ends_[earlier] >= ready ? earlier : task.cause;
    ready = std::max(ready, ends_[earlier]);
  }
  if (pools_machines_ && mode.length > 0) task.machine = best_machine(mode, ready, task.machine);
  Machine& machine = machines_[task.machine];
  task.before = no_job;
  if (mode.length > 0) {
    const Time free = machine.free + modes.timing.changeover(machine.kind, mode.kind);
    task.before = machine.last;
    task.cause = free > ready ? machine.last : task.cause;
    ready = std::max(ready, free);
  }
  task.warp = 0;
  if (mode.deadline < end_of_time) {
    task.warp =
        std::max<Time>(0, ready - modes.timing.latest_start(mode, task.machine, mode.deadline));
  }
  task.period = modes.timing.earliest(mode, task.machine, ready - task.warp);
  task.loss = takes_maximum_ ? std::max<Time>(0, task.period.end - task.due).get()
                             : modes.losses.of_job(mode, task.period.end);
  ends_[mode.job] = task.period.end;
  if (mode.length > 0) machine = {task.period.end, mode.job, mode.kind};
}

/// Whether the rest of the list is unlikely to win this much back, after that position.
bool JobList::is_hopeless(int position, double excess) const {
  if (!late().empty()) return false;
  if (takes_maximum_ || excess <= 0) return excess > 0;
  double lead = 0;
  for (int machine = 0; machine < modes.machines; ++machine) {
    const double sooner = real(old_machines_[machine].free - machines_[machine].free);
    lead = pools_machines_ ? lead + sooner / modes.machines : std::max(lead, sooner);
  }
  return excess > lead * slope_from_[position + 1];
}

void JobList::take_new_mode(const ListEdit& edit, Task& task) const {
  if (edit.mode == nullptr || edit.mode->job != task.mode->job) return;
  task.mode = edit.mode;
  task.machine = edit.machine;
  if (takes_maximum_) task.due = modes.losses.last_end(*task.mode, 0);
}

Work JobList::work_of_a_try() const {
  const bool scans = pools_machines_ || !takes_maximum_;
  return 14 + (scans ? 2 * modes.machines : 0) + (modes.timing.closes() ? 20 : 0);
}

bool JobList::try_edit(const ListEdit& edit, double tolerance) {
  const int to = edit.from + count(edit.order);
  find_machines_at(edit.from);
  tried_.clear();
  // The change in energy, apart from that of a largest loss.
  double energy = edit.mode == nullptr ? 0 : edit.mode->energy - mode_of(edit.mode->job)->energy;
  Value worst = worst_before_[edit.from];
  const auto change = [&] { return takes_maximum_ ? energy + real(worst - score_.loss) : energy; };
  const auto are_as_before = [](const Machine& a, const Machine& b) {
    return a.free == b.free && a.last == b.last;
  };
  // Up to here some job has a predecessor whose end has changed.
  int reach = to;
  int at = edit.from;
  bool hopeless = false;
  for (bool settled = false; at < size() && !settled && !hopeless; ++at) {
    const int job = at < to ? edit.order[at - edit.from] : order_[at];
    const Task& old = tasks_[job];
    Task& task = tried_.emplace_back(old);
    take_new_mode(edit, task);
    time_job(task);
    energy += warp_penalty_ * real(task.warp - old.warp);
    energy += takes_maximum_ ? 0 : real(task.loss - old.loss);
    worst = std::max(worst, task.loss);
    if (const Task& was = tasks_[order_[at]]; was.mode->length > 0)
      old_machines_[was.machine] = {was.period.end, order_[at], was.mode->kind};
    if (task.period.end != old.period.end) {
      for (const int later : successors(job)) reach = std::max(reach, tasks_[later].position + 1);
    } else if (at + 1 >= reach) {
      settled =
          std::equal(machines_.begin(), machines_.end(), old_machines_.begin(), are_as_before);
    }
    if (at >= to && has_tails()) worst = std::max(worst, (task.period.start + tails_[job]).get());
    hopeless =
        at >= to + (takes_maximum_ ? 0 : modes.machines) && is_hopeless(at, change() - tolerance);
  }
  work += count(tried_) * work_of_a_try();
  worst = std::max(worst, worst_from_[at]);
  if (!hopeless && change() <= tolerance) {
    keep(edit.from, to);
    return true;
  }
  for (const Task& task : tried_) ends_[task.mode->job] = tasks_[task.mode->job].period.end;
  return false;
}

void JobList::apply(const ListEdit& edit) {
  find_machines_at(edit.from);
  std::copy(edit.order.begin(), edit.order.end(), order_.begin() + edit.from);
  for (int at = edit.from; at < size(); ++at) {
    Task& task = tasks_[order_[at]];
    const Time warp = task.warp;
    score_.loss -= task.loss;
    time_job(task);
    score_.loss += task.loss;
    task.position = at;
    if (task.warp != warp) late_.set(order_[at], task.warp > 0);
  }
  work += Work{size() - edit.from} *
          (9 + (pools_machines_ ? 2 * modes.machines : 0) + (modes.timing.closes() ? 20 : 0));
  update_maxima(edit.from, size());
  if (keeps_tails_) update_tails(edit.from + count(edit.order));
  critical_is_stale_ = true;
}

/// Keeps the tasks that were tried, for an edit of the positions [from, to).
void JobList::keep(int from, int to) {
  int position = from;
  for (const Task& tried : tried_) {
    const int job = tried.mode->job;
    Task& task = tasks_[job];
    if (tried.mode != task.mode) {
      unbook(job, task.machine);
      book(*tried.mode, tried.machine);
    }
    late_.set(job, tried.warp > 0);
    score_.loss += tried.loss - task.loss;
    task = tried;
    task.position = position;
    order_[position++] = job;
  }
  work += 6 * Work{count(tried_)};
  update_maxima(from, position);
  if (keeps_tails_) update_tails(to);
  critical_is_stale_ = true;
}

}  // namespace slotwise::search
