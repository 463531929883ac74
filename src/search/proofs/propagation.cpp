#include "search/proofs/propagation.hpp"

#include <algorithm>

#include "search/tuning/proofs.hpp"
#include "support/divide_up.hpp"

namespace slotwise::search::proofs {

void Propagation::find_next_turns(const Node& node) {
  second_turn_.assign(node.resources.size(), end_of_time);
  for (const Option& option : node.options) {
    if (!option.can_be_next()) continue;
    const Time turn = problem_.resources[option.resource].is_shared()
                          ? std::max(option.next.start, option.earliest.start)
                          : std::max(option.next.end, option.earliest.end);
    second_turn_[option.resource] = std::min(second_turn_[option.resource], turn);
  }
}

/// When the resource can start the option at the earliest, as its next job or a later one.
Time Propagation::first_chance(const Node& node, const Option& option) const {
  const bool is_open = option.state == Option::State::open;
  const Detours& detours = problem_.detours;
  if (option.length == 0 || (is_open && detours.triangular)) return option.next.start;
  const Time second = second_turn_[option.resource] + problem_.least_changeover(option.job);
  if (detours.triangular) return std::max(option.next.start, second);

  const std::vector<Job>& jobs = problem_.instance.jobs;
  const ResourceState& resource = node.resources[option.resource];
  const int kind = jobs[option.job].kind;
  const Time detour =
      resource.last_job == no_job
          ? detours.shortest.first_start(kind)
          : resource.free + detours.shortest.between(jobs[resource.last_job].kind, kind);
  const Time later = std::max(detour, second);
  return is_open ? std::min(option.next.start, later) : later;
}

bool Propagation::update(const Node& node, Option& option) {
  const Window& window = problem_.instance.windows[option.window];
  if (!node.budgets_left.empty() &&
      window.cost > node.budgets_left[problem_.account(option.resource)])
    return false;
  if (option.is_possible()) {
    const JobState& job = node.jobs[option.job];
    lower_end(option, job.latest.end);
    const Time from = std::max({job.ready, job.earliest.start, first_chance(node, option)});
    if (from > option.latest.start) {
      changed_ |= option.can_be_next();
      option.state = Option::State::excluded;
    } else if (from > option.earliest.start) {
      option.earliest = problem_.timing.earliest(window, machine_of(problem_, option), from);
    }
    if (option.earliest.end > option.latest.end) option.state = Option::State::excluded;
  }
  // Were it next in a completion, it could move to `next`, and that would be a completion too.
  const bool too_early = option.next.start < option.earliest.start &&
                         node.jobs[option.job].waiting == 0 && !node.is_supposed;
  if (option.state == Option::State::open && (too_early || option.next.end > option.latest.end)) {
    option.state = option.length > 0 ? Option::State::postponed : Option::State::excluded;
    changed_ = true;
  }
  return option.is_possible() || option.next.end <= window.deadline;
}

void Propagation::add_to_sums(Node& node, const Option& option) const {
  if (option.length == 0) return;
  ResourceState& resource = node.resources[option.resource];
  resource.earliest_start = std::min(resource.earliest_start, option.earliest.start);
  resource.latest = {std::max(resource.latest.start, option.latest.start),
                     std::max(resource.latest.end, option.latest.end)};
}

bool Propagation::push_forwards(Node& node) {
  work_ += 50 + 32 * count(node.options) + 5 * count(node.jobs) + 5 * count(node.resources);
  find_next_turns(node);
  for (ResourceState& resource : node.resources)
    resource = {resource.last_job, resource.free, end_of_time, {-1, -1}};
  int read = 0;
  int kept = 0;
  for (const int job : problem_.jobs) {
    JobState& state = node.jobs[job];
    if (state.placed) continue;
    JobState sums{.needed = state.needed,
                  .waiting = state.waiting,
                  .ready = state.ready,
                  .earliest = {end_of_time, end_of_time},
                  .latest = {-1, -1},
                  .shortest = end_of_time,
                  .least_loss = state.needed ? INT64_MAX : 0};
    for (; read < count(node.options) && node.options[read].job == job; ++read) {
      Option& option = node.options[read];
      if (!update(node, option)) continue;
      if (kept++ != read) node.options[kept - 1] = option;
      if (!option.is_possible()) continue;
      add_to_sums(node, option);
      const Window& window = problem_.instance.windows[option.window];
      ++sums.options;
      sums.earliest = {std::min(sums.earliest.start, option.earliest.start),
                       std::min(sums.earliest.end, option.earliest.end)};
      sums.latest = {std::max(sums.latest.start, option.latest.start),
                     std::max(sums.latest.end, option.latest.end)};
      sums.shortest = std::min(sums.shortest, option.length);
      sums.least_loss = std::min(sums.least_loss, problem_.loss(window, option.earliest.end));
    }
    if (sums.options == 0 && sums.needed) return false;
    state = sums;
    for (const int later : problem_.successors(job)) {
      Time& start = node.jobs[later].earliest.start;
      start = std::max(start, sums.earliest.end);
    }
  }
  node.options.resize(kept);
  return true;
}

void Propagation::lower_end(Option& option, Time end) {
  if (end >= option.latest.end) return;
  const Window& window = problem_.instance.windows[option.window];
  option.latest = {problem_.timing.latest_start(window, machine_of(problem_, option), end), end};
  changed_ |= end < option.earliest.end || (end < option.next.end && option.can_be_next());
}

/// No job may lose so much that the others, each at its least, pass the target.
bool Propagation::limit_losses(Node& node, Value target) {
  Value least = node.loss;
  for (const JobState& job : node.jobs) {
    if (!job.placed) least = problem_.combine(least, job.least_loss);
  }
  if (least > target) return false;
  for (Option& option : node.options) {
    if (!option.is_possible()) continue;
    JobState& job = node.jobs[option.job];
    const Window& window = problem_.instance.windows[option.window];
    const Value allowed =
        problem_.total == goals::Total::sum ? target - least + job.least_loss : target;
    job.needed |= allowed < 0;
    const Time end = option.latest.end;
    const Value loss = problem_.loss(window, end);
    if (loss <= allowed) continue;
    // A guess that is exact where the loss is linear. It is checked, so any loss is safe.
    const Value slope = loss - problem_.loss(window, end - 1);
    const Time guess = slope > 0 ? end - divide_up(loss - allowed, slope) : Time{-1};
    if (problem_.loss(window, guess + 1) > allowed) lower_end(option, guess);
  }
  return true;
}

bool Propagation::fits_budgets(const Node& node) const {
  if (node.budgets_left.empty()) return true;
  Wide left = 0;
  for (const Cost budget : node.budgets_left) left += budget;
  for (int i = 0; i < count(node.options);) {
    const int job = node.options[i].job;
    Cost cheapest = INT64_MAX;
    for (; i < count(node.options) && node.options[i].job == job; ++i)
      cheapest = std::min(cheapest, problem_.instance.windows[node.options[i].window].cost);
    if (node.jobs[job].needed) left -= cheapest;
  }
  return left >= 0;
}

void Propagation::push_backwards(Node& node) {
  work_ += 20 * count(node.options);
  for (int i = count(node.options) - 1; i >= 0;) {
    const int job = node.options[i].job;
    Time end = node.jobs[job].latest.end;
    for (const int later : problem_.successors(job))
      end = std::min(end, node.jobs[later].latest.start);
    Period latest{-1, -1};
    for (; i >= 0 && node.options[i].job == job; --i) {
      Option& option = node.options[i];
      if (!option.is_possible()) continue;
      lower_end(option, end);
      latest = {std::max(latest.start, option.latest.start),
                std::max(latest.end, option.latest.end)};
    }
    node.jobs[job].latest = latest;
  }
}

/// Edge finding counts open ticks, in which a job that pauses is as long wherever it runs.
bool Propagation::sequence_machine(Node& node, int resource) {
  std::vector<Task>& tasks = bound_to_[resource];
  const Calendar& calendar =
      problem_.padded_calendars[problem_.resources[resource].padded_calendar];
  const bool closes = !calendar.always_open();
  for (Task& task : tasks) {
    if (closes) task.release = calendar.open_before(task.release);
    if (closes) task.deadline = calendar.open_before(task.deadline);
  }
  work_ += Work{count(tasks)} * (50 + 6 * count(tasks));
  if (!edge_finder_.narrow(tasks)) return false;
  for (const Task& task : tasks) {
    JobState& job = node.jobs[task.job];
    const Time start = (closes ? calendar.end_of_work(task.release) : task.release) +
                       problem_.least_changeover(task.job);
    const Time end = closes ? calendar.start_after_work(task.deadline) : task.deadline;
    changed_ |= start > job.earliest.start || end < job.latest.end;
    job.earliest.start = std::max(job.earliest.start, start);
    job.latest.end = std::min(job.latest.end, end);
  }
  return true;
}

bool Propagation::sequence_machines(Node& node) {
  bound_to_.resize(node.resources.size());
  for (std::vector<Task>& tasks : bound_to_) tasks.clear();
  int previous = no_job;
  int same = 0;
  for (int i = 0, resource = 0; i < count(node.options); ++i) {
    const Option& option = node.options[i];
    const JobState& job = node.jobs[option.job];
    if (!option.is_possible() || !job.needed || job.shortest == 0) continue;
    if (std::exchange(previous, option.job) != option.job) resource = option.resource, same = 0;
    same += option.resource == resource ? 1 : 0;
    if (same < job.options || option.resource != resource || node.copies(problem_, resource) > 1)
      continue;
    // Of the jobs that take over half of a shared resource, no two run at once.
    if (2 * problem_.need(option.job) <= problem_.resources[resource].capacity) continue;
    const Time changeover = problem_.least_changeover(option.job);
    bound_to_[resource].push_back(
        {option.job, job.earliest.start - changeover, job.latest.end, job.shortest + changeover});
  }
  for (int resource = 0; resource < count(bound_to_); ++resource) {
    const int tasks = count(bound_to_[resource]);
    if (tasks < 2 || tasks > tuning::proofs::most_tasks_for_edges) continue;
    if (!sequence_machine(node, resource)) return false;
  }
  return true;
}

bool Propagation::begin(Node& node, Value target) {
  changed_ = false;
  return push_forwards(node) && limit_losses(node, target);
}

bool Propagation::finish(Node& node, Value target, int stretches) {
  for (int round = 1;; ++round) {
    push_backwards(node);
    if (!changed_ && !sequence_machines(node)) return false;
    if (!changed_ || round == tuning::proofs::most_rounds) break;
    if (!begin(node, target)) return false;
  }
  return fits_budgets(node) && (stretches == 0 || !energy_.is_overloaded(node, stretches, work_));
}

}  // namespace slotwise::search::proofs
