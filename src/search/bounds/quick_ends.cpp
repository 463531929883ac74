// The first bounds for the goals that value ends, in about O(n log n).
#include <algorithm>

#include "search/bounds/bin_packing.hpp"
#include "search/bounds/loss.hpp"
#include "search/bounds/mean_busy_time.hpp"
#include "search/make_method.hpp"
#include "search/tuning/bounds.hpp"

namespace slotwise::bounds {
namespace {

/// If no job ever waited for a machine. This holds for any goal.
Value each_job_alone(const Instance& instance, const HeadsAndTails& jobs) {
  const Loss loss(instance.objective);
  Value total = 0;
  for (int job = 0; job < count(instance.jobs); ++job) {
    Value least = INT64_MAX;
    for (const Window& window : instance.windows_of(job))
      least = std::min(least, loss.of(window, jobs.earliest(window).end));
    if (least < INT64_MAX) total = loss.combine(total, least);
  }
  return total;
}

/// How early the machines open: 0 leaves changeovers out. With closed time either may be better.
std::vector<Time> openings_to_try(const Instance& instance, Time longest_changeover) {
  if (longest_changeover == 0 || !instance.features.has(Feature::closed_time))
    return {longest_changeover};
  return {longest_changeover, 0};
}

/// Jackson's preemptive schedule, which runs the task with the longest tail, gives the least value.
Value jackson(const Supply& supply, const std::vector<PooledTask>& tasks,
              const std::vector<Time>& tails) {
  Value most = 0;
  run_by_priority(supply, tasks,
                  sorted_by(indices(count(tasks)), [&](int task) { return -tails[task]; }),
                  [&](int task, Wide /*from*/, Wide to, bool last) {
                    if (last) most = std::max<Value>(most, supply.end_of(to) + tails[task]);
                  });
  return most;
}

Value jackson_on_all(const Instance& instance, const HeadsAndTails& jobs, PooledMachine pooled,
                     bool with_changeovers) {
  std::vector<Time> tails;
  Time first_start = end_of_time;
  for (int job = 0; job < count(instance.jobs); ++job) {
    tails.push_back(jobs[job].tail);
    first_start = std::min(first_start, jobs[job].start);
  }
  if (with_changeovers) {
    const int rate = *std::min_element(pooled.rates.begin(), pooled.rates.end());
    pooled.tasks.push_back({first_start, Wide{jobs.changeovers.entering_kinds()} * rate});
    tails.push_back(*std::min_element(tails.begin(), tails.end()));
  }
  return jackson(pooled.supply, pooled.tasks, tails);
}

Value jackson_on_each(const Instance& instance, const HeadsAndTails& jobs, Time early) {
  std::vector<std::vector<PooledTask>> tasks(instance.machines);
  std::vector<std::vector<Time>> tails(instance.machines);
  for (int job = 0; job < count(instance.jobs); ++job) {
    const HeadsAndTails::Limits& own = jobs[job];
    if (own.machine == any_machine) continue;
    const Time lead = early > 0 ? own.lead : 0;
    tasks[own.machine].push_back({own.start - lead, own.length + lead});
    tails[own.machine].push_back(own.tail);
  }
  Value most = 0;
  for (int machine = 0; machine < instance.machines; ++machine) {
    if (count(tasks[machine]) < 2) continue;
    const Supply supply({{&instance.calendar_of(machine)}}, early);
    most = std::max(most, jackson(supply, tasks[machine], tails[machine]));
  }
  return most;
}

/// A value leaves each machine only so much time between the first head and the last tail. If the
/// jobs need more bins of that size than there are machines, no schedule has that value or less.
Value raise_by_packing(const Instance& instance, const HeadsAndTails& jobs, Value bound) {
  if (count(instance.jobs) > tuned::most_jobs_per_bin * instance.machines) return bound;
  const bool with_leads = !instance.features.has(Feature::closed_time);
  std::vector<Time> sizes;
  Time head = end_of_time;
  Time tail = end_of_time;
  for (int job = 0; job < count(instance.jobs); ++job) {
    if (jobs[job].length == 0) continue;
    const Time lead = with_leads ? jobs[job].lead : 0;
    sizes.push_back(jobs[job].length + lead);
    head = std::min(head, jobs[job].start - lead);
    tail = std::min(tail, jobs[job].tail);
  }
  if (sizes.empty()) return bound;
  std::sort(sizes.begin(), sizes.end());
  const auto impossible = [&](Value value) {
    Time capacity = with_leads ? value - tail - head : 0;
    for (const Calendar& calendar : instance.calendars)
      capacity =
          std::max(capacity, calendar.open_before(value - tail) - calendar.open_before(head));
    return capacity < sizes.back() || bins_needed(sizes, capacity) > instance.machines;
  };
  if (!impossible(bound)) return bound;
  for (Value possible = instance.horizon; bound < possible;) {
    const Value middle = bound + (possible - bound) / 2;
    if (impossible(middle)) {
      bound = middle + 1;
    } else {
      possible = middle;
    }
  }
  return bound;
}

void bound_latest_end(search::Search& search, const HeadsAndTails& jobs) {
  const Instance& instance = search.instance;
  Incumbent& incumbent = search.incumbent;
  for (int job = 0; job < count(instance.jobs); ++job) {
    if (jobs[job].end + jobs[job].tail > *incumbent.bound())
      incumbent.tighten(jobs[job].end + jobs[job].tail, "What comes before and after one job");
  }
  const std::vector<int>& rates = search.shared<Rates>().rates;
  for (const Time early : openings_to_try(instance, jobs.changeovers.longest_entry())) {
    const PooledMachine pooled = pool_machines(instance, jobs, rates, early);
    incumbent.tighten(jackson_on_all(instance, jobs, pooled, early > 0), "Pooling the machines");
    if (instance.machines > 1)
      incumbent.tighten(jackson_on_each(instance, jobs, early), "The busiest machine");
  }
  if (!incumbent.done() && count(instance.jobs) <= tuned::most_jobs_packed)
    incumbent.tighten(raise_by_packing(instance, jobs, *incumbent.bound()), "Packing whole jobs");
}

void bound_sum_of_ends(search::Search& search, const HeadsAndTails& jobs) {
  const Instance& instance = search.instance;
  const auto& [passes, rates] = search.shared<Rates>();
  for (const Time early : openings_to_try(instance, jobs.changeovers.longest_lead())) {
    const PooledMachine pooled = pool_machines(instance, jobs, rates, early);
    const MeanBusyTimes& times = search.shared<PooledSchedule>().times =
        mean_busy_times(instance, jobs, pooled, passes);
    search.incumbent.tighten(times.bound, "Pooling the machines");
    search.hints.middles = times.mean_busy_time;
    ++search.hints.version;
    if (search.incumbent.done()) return;
    // With releases, shifting weight can lose more than it gains.
    if (instance.shape.precedence)
      search.incumbent.tighten(mean_busy_times(instance, jobs, pooled, 0).bound,
                               "Pooling the machines");
  }
}

bool bound_ends(search::Search& search, Effort& /*effort*/) {
  const Instance& instance = search.instance;
  if (!values_ends(instance.objective) || instance.jobs.empty()) return false;
  const auto& jobs = search.shared<HeadsAndTails>();
  search.incumbent.tighten(each_job_alone(instance, jobs), "Giving each job a machine of its own");
  if (latest_ends.has(instance.objective)) bound_latest_end(search, jobs);
  if (linear_sums.has(instance.objective)) bound_sum_of_ends(search, jobs);
  return false;
}

}  // namespace
}  // namespace slotwise::bounds

namespace slotwise::search {

extern const MethodType quick_bounds_on_ends{.name = "quick bounds on ends",
                                             .role = Role::start,
                                             .objectives = goals::All::objectives,
                                             .supports = bounds::every_feature,
                                             .make = make_stateless<bounds::bound_ends>};

}  // namespace slotwise::search
