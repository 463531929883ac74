#include "search/proofs/problem.hpp"

#include <algorithm>

#include "goals/goals.hpp"
#include "search/proofs/rules.hpp"
#include "support/order.hpp"

namespace slotwise::search::proofs {
namespace {

int calendar_index(const Instance& instance, int machine) {
  return instance.calendar_indices.empty() ? 0 : instance.calendar_indices[machine];
}

/// Groups of interchangeable machines, none with more machines than there are jobs.
std::vector<std::vector<int>> groups_of(const Problem& problem, int machines) {
  const Instance& instance = problem.instance;
  const bool all_differ = count(instance.budgets) > 1 || !problem.allows(rules::symmetric_machines);
  std::vector<bool> differs(machines, all_differ);
  for (const Window& window : instance.windows) {
    if (window.machine != any_machine) differs[window.machine] = true;
  }
  std::vector<std::vector<int>> groups;
  std::vector<int> group_by_calendar(instance.calendars.size(), -1);
  for (int machine = 0; machine < machines; ++machine) {
    int& group = group_by_calendar[calendar_index(instance, machine)];
    if (differs[machine] || group < 0) {
      if (!differs[machine]) group = count(groups);
      groups.push_back({machine});
    } else if (count(groups[group]) < count(instance.jobs)) {
      groups[group].push_back(machine);
    }
  }
  return groups;
}

std::vector<Resource> resources_of(const Problem& problem, int machines) {
  const bool pooled = problem.order == Order::by_time && problem.allows(rules::pooled_machines);
  const Height capacity = problem.has_heights ? problem.instance.capacity : 1;
  std::vector<Resource> resources;
  for (const std::vector<int>& group : groups_of(problem, machines)) {
    const int calendar = calendar_index(problem.instance, group.front());
    if (pooled) resources.push_back({group, count(group), 0, calendar});
    for (int i = 0; i < count(group) && !pooled; ++i)
      resources.push_back(
          {{group[i]}, capacity, count(group) - 1 - i, calendar, problem.has_heights});
  }
  return resources;
}

std::vector<int> twins_of(const Problem& problem) {
  const Instance& instance = problem.instance;
  std::vector<int> twins = indices(count(instance.jobs));
  if (!problem.allows(rules::symmetric_jobs)) return twins;
  std::vector<std::vector<std::int64_t>> fields;
  for (int job = 0; job < count(twins); ++job) {
    const Job& own = instance.jobs[job];
    std::vector<std::int64_t>& list = fields.emplace_back(own.after.begin(), own.after.end());
    list.push_back(-1);
    list.insert(list.end(), problem.successors(job).begin(), problem.successors(job).end());
    list.insert(list.end(), {-1, own.height, own.kind, instance.must_run(job) ? 1 : 0});
    for (const Window& window : instance.windows_of(job)) {
      list.insert(list.end(), {window.machine, window.release, window.deadline, window.length,
                               window.weight, window.cost, window.due});
    }
  }
  std::vector<int> order = twins;
  std::stable_sort(order.begin(), order.end(), [&](int a, int b) { return fields[a] < fields[b]; });
  for (int i = 1; i < count(order); ++i) {
    if (fields[order[i]] == fields[order[i - 1]]) twins[order[i]] = twins[order[i - 1]];
  }
  return twins;
}

}  // namespace

Time Problem::shift_end(int resource, Time time) const {
  const Calendar& calendar = instance.calendar_of(resources[resource].machine());
  const int next = calendar.next_closed(time);
  return next < count(calendar.closed()) ? calendar.closed()[next].start : end_of_time;
}

Problem::Problem(const Instance& instance, int machines, Order order)
    : instance(instance),
      order(order),
      timing(instance),
      detours(instance),
      has_heights(instance.features.has(Feature::heights)),
      successors(slotwise::successors(instance)),
      jobs(topological_order(instance)) {
  goals::All::with(instance.objective, [this](auto goal) {
    loss = goal.loss;
    total = goal.total;
  });
  twins = twins_of(*this);
  resources = resources_of(*this, machines);

  for (const Job& job : instance.jobs)
    leads.push_back(detours.least_into.empty() ? Time{0} : detours.least_into[job.kind]);
  Time padding = 0;
  for (const Time least : detours.least_into) padding = std::max(padding, least);
  for (const Calendar& calendar : instance.calendars) {
    std::vector<Period> closed = calendar.closed();
    for (Period& period : closed) period.end -= padding;
    padded_calendars.emplace_back(std::move(closed));
  }
}

}  // namespace slotwise::search::proofs
