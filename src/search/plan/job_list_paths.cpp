// What a list of jobs knows about the jobs that are still to come: losses, tails and critical
// paths.
#include "search/plan/job_list.hpp"
#include "search/tuning/plan.hpp"

namespace slotwise::search {

/// After the tasks at [from, to) have changed.
void JobList::update_maxima(int from, int to) {
  int at = to - 1;
  if (!takes_maximum_) {
    for (bool settled = false; at >= 0 && !settled; --at) {
      const Task& task = tasks_[order_[at]];
      const double slope =
          slope_from_[at + 1] + real(modes.losses.slope(*task.mode, task.period.end));
      settled = std::exchange(slope_from_[at], slope) == slope && at <= from;
    }
    work += 5 * Work{to - at};
    return;
  }
  for (; at >= 0; --at) worst_from_[at] = std::max(worst_from_[at + 1], tasks_[order_[at]].loss);
  for (at = from; at < size(); ++at)
    worst_before_[at + 1] = std::max(worst_before_[at], tasks_[order_[at]].loss);
  score_.loss = worst_from_[0];
  work += Work{size() + to - from};
}

/// From the job's end on, without the job after it on its machine.
inline Time JobList::own_tail(int job) const {
  Time tail = -tasks_[job].due;
  for (const int later : successors(job)) tail = std::max(tail, tails_[later]);
  return tail;
}

/// Of the jobs before that position.
void JobList::update_tails(int to) {
  std::fill(machines_.begin(), machines_.end(), Machine{});
  for (int at = to, unseen = modes.machines; at < size() && unseen > 0; ++at, work += 3) {
    const Task& task = tasks_[order_[at]];
    if (machines_[task.machine].last != no_job || task.mode->length == 0) continue;
    machines_[task.machine] = {0, order_[at], task.mode->kind};
    --unseen;
  }
  for (int at = to - 1; at >= 0; --at) {
    const int job = order_[at];
    const Mode& mode = *tasks_[job].mode;
    Time tail = own_tail(job);
    if (mode.length > 0) {
      Machine& next = machines_[tasks_[job].machine];
      after_[job] = next.last;
      if (next.last != no_job)
        tail = std::max(tail, modes.timing.changeover(mode.kind, next.kind) + tails_[next.last]);
      next = {0, job, mode.kind};
    }
    tails_[job] = tail + mode.length;
  }
  work += 7 * Work{to};
}

bool JobList::may_close_cycle(int job, int passed) const {
  const Task& other = tasks_[passed];
  if (tasks_[job].position < other.position) {
    const auto leads_to_it = [&](int later) {
      return tasks_[later].period.end <= other.period.start && tails_[later] > tails_[passed];
    };
    return std::any_of(successors(job).begin(), successors(job).end(), leads_to_it);
  }
  const auto follows_it = [&](int earlier) {
    return tasks_[earlier].period.start >= other.period.end && tails_[earlier] < tails_[passed];
  };
  return std::any_of(predecessors(job).begin(), predecessors(job).end(), follows_it);
}

Value JobList::estimate_order(int before, std::span<const int> jobs, int after) {
  const auto kind_of = [&](int job) { return job == no_job ? no_kind : tasks_[job].mode->kind; };
  starts_.clear();
  Time free = before == no_job ? Time{0} : ends_[before];
  for (const int job : jobs) {
    const Mode& mode = *tasks_[job].mode;
    Time start = std::max(mode.release, free + modes.timing.changeover(kind_of(before), mode.kind));
    for (const int earlier : predecessors(job)) start = std::max(start, ends_[earlier]);
    starts_.push_back(start);
    free = start + mode.length;
    before = job;
  }
  Time worst = 0;
  Time tail = after == no_job ? -end_of_time : tails_[after];
  for (int i = count(jobs) - 1; i >= 0; --i) {
    const Mode& mode = *tasks_[jobs[i]].mode;
    tail += modes.timing.changeover(mode.kind, kind_of(after));
    tail = std::max(tail, own_tail(jobs[i])) + mode.length;
    worst = std::max(worst, starts_[i] + tail);
    after = jobs[i];
  }
  work += 25 + 18 * Work{count(jobs)};
  return worst.get();
}

const std::vector<int>& JobList::critical_path() {
  if (!critical_is_stale_ && !random.chance(has_tails() ? tuning::plan::path_renewal : 1))
    return critical_;
  int job = no_job;
  if (!late().empty()) {
    job = late().draw(random);
  } else if (takes_maximum_) {
    // The last of the worst jobs before a random position or, if there is none, the first of all.
    int at = random.chance(0.5) ? size() - 1 : random.below(size());
    for (; worst_before_[at + 1] < score_.loss; ++work) ++at;
    for (; tasks_[order_[at]].loss < score_.loss; ++work) --at;
    job = order_[at];
  } else {
    const double slope = random.fraction() * slope_from_[0];
    const auto is_above = [&](double from) { return from > slope; };
    const auto next = std::partition_point(slope_from_.begin() + 1, slope_from_.end(), is_above);
    job = order_[next - slope_from_.begin() - 1];
  }
  critical_.clear();
  for (; job != no_job && count(critical_) < tuning::plan::longest_path; job = tasks_[job].cause)
    critical_.push_back(job);
  work += 20 + 3 * Work{count(critical_)};
  critical_is_stale_ = false;
  return critical_;
}

}  // namespace slotwise::search
