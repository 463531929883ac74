#include "search/proofs/node.hpp"

#include <algorithm>
#include <cassert>

namespace slotwise::search::proofs {

void end_after(const Problem& problem, Option& option, Time time) {
  if (time >= option.latest.end) {
    option.state = Option::State::excluded;
  } else if (time >= option.earliest.end) {
    const Window& window = problem.instance.windows[option.window];
    const int machine = machine_of(problem, option);
    const Time from = problem.timing.latest_start(window, machine, time) + 1;
    option.earliest = problem.timing.earliest(window, machine, from);
  }
}

Time Node::ready_for(const Problem& problem, int resource, int job) const {
  const ResourceState& state = resources[resource];
  if (!problem.resources[resource].is_shared())
    return problem.timing.ready(state.last_job, state.free, job);
  // The load only falls from the last start on.
  Height room = problem.resources[resource].capacity - problem.need(job);
  for (auto other = running.rbegin(); other != running.rend(); ++other) {
    if (other->resource != resource) continue;
    room -= other->need;
    if (room < 0) return other->end;
  }
  return state.free;
}

void Node::time_next(const Problem& problem, Option& option) const {
  Time ready = jobs[option.job].ready;
  if (option.length > 0) ready = std::max(ready, ready_for(problem, option.resource, option.job));
  option.next = problem.timing.earliest(problem.instance.windows[option.window],
                                        machine_of(problem, option), ready);
}

void Node::become_root(const Problem& problem) {
  const Instance& instance = problem.instance;
  *this = {};
  jobs.resize(instance.jobs.size());
  resources.resize(problem.resources.size());
  budgets_left = instance.budgets;
  const auto add = [&](int job, int index, int resource) {
    const Window& window = instance.windows[index];
    Option option{.job = job, .window = index, .resource = resource, .length = window.length};
    const int machine = machine_of(problem, option);
    if (!window.runs_on(machine)) return;
    option.earliest = problem.timing.earliest(window, machine, 0);
    option.latest = {problem.timing.latest_start(window, machine, window.deadline),
                     window.deadline};
    time_next(problem, option);
    options.push_back(option);
  };
  for (const int job : problem.jobs) {
    jobs[job].needed = instance.must_run(job);
    jobs[job].waiting = count(instance.jobs[job].after);
    required_left += instance.must_run(job) ? 1 : 0;
    for (int index = instance.jobs[job].first_window; index < instance.jobs[job].end_window();
         ++index) {
      if (resources.empty() && instance.windows[index].length == 0) add(job, index, no_resource);
      for (int resource = 0; resource < count(resources); resource += copies(problem, resource))
        add(job, index, resource);
    }
  }
}

void Node::place(const Problem& problem, const Option& chosen) {
  const Window& window = problem.instance.windows[chosen.window];
  const auto [start, end] = chosen.next;
  assert(jobs[chosen.job].waiting == 0 && end <= window.deadline);
  jobs[chosen.job].placed = true;
  for (const int later : problem.successors(chosen.job)) {
    --jobs[later].waiting;
    jobs[later].ready = std::max(jobs[later].ready, end);
  }
  loss = problem.combine(loss, problem.loss(window, end));
  required_left -= problem.instance.must_run(chosen.job) ? 1 : 0;
  if (!budgets_left.empty()) budgets_left[problem.account(chosen.resource)] -= window.cost;
  if (chosen.length == 0) return;

  const bool shared = problem.resources[chosen.resource].is_shared();
  resources[chosen.resource] = {chosen.job, shared ? start : end};
  if (!shared) return;
  std::erase_if(running, [&](const Running& other) {
    return other.resource == chosen.resource && other.end <= chosen.next.start;
  });
  const auto later = std::find_if(running.begin(), running.end(), [&](const Running& other) {
    return other.end > chosen.next.end;
  });
  running.insert(later, {chosen.resource, problem.need(chosen.job), end});
}

void Node::become_child(const Problem& problem, const Node& parent, const Option& chosen) {
  jobs = parent.jobs;
  resources = parent.resources;
  running = parent.running;
  budgets_left = parent.budgets_left;
  loss = parent.loss;
  required_left = parent.required_left;
  place(problem, chosen);

  const int used = chosen.length > 0 ? chosen.resource : no_resource;
  const bool has_copy = used != no_resource && parent.copies(problem, used) > 1;
  const bool shared = used != no_resource && problem.resources[used].is_shared();
  options.clear();
  for (Option option : parent.options) {
    if (option.job == chosen.job) continue;
    if (jobs[option.job].ready > option.next.start) time_next(problem, option);
    if (option.resource == used && option.length > 0) {
      if (has_copy) {
        options.emplace_back(option).resource = used + 1;
        time_next(problem, options.back());
      }
      // If both fit side by side, this one could as well have come first, which has been tried.
      const bool commutes = shared && option.next.start <= chosen.next.start &&
                            parent.jobs[option.job].waiting == 0 &&
                            ready_for(problem, used, option.job) == chosen.next.start;
      if (option.state == Option::State::postponed && !commutes) option.state = Option::State::open;
      time_next(problem, option);
    }
    options.push_back(option);
  }
}

}  // namespace slotwise::search::proofs
