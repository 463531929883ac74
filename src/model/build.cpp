#include "model/build.hpp"

#include <algorithm>
#include <numeric>

#include "model/errors.hpp"
#include "model/horizon.hpp"
#include "model/id_index.hpp"
#include "model/precedence.hpp"
#include "model/rules/pins.hpp"
#include "model/rules/windows.hpp"
#include "model/scaling.hpp"
#include "model/text.hpp"

namespace slotwise {
namespace {

template <class Item>
IdIndex index_ids(const std::vector<Item>& items, const char* noun) {
  IdIndex positions(count(items));
  for (int item = 0; item < count(items); ++item) {
    const int first = positions.add(items[item].id.text);
    if (first == item) continue;
    throw InputError(
        text(place_of(items[item].id, noun), ": this \"id\" is used twice, at positions ",
             first + 1, " and ", item + 1, ". Give each an id of its own."),
        item, "id");
  }
  return positions;
}

std::vector<int> predecessors(const DraftJob& job, int position, const IdIndex& positions) {
  std::vector<int> after;
  for (const std::string& id : job.after) {
    const std::optional<int> found = positions.find(id);
    if (!found) {
      throw InputError(text(place_of(job.id), ": \"after\" names ", in_quotes(id),
                            ", and no job has that id. Correct it, or add that job."),
                       position, "after");
    }
    after.push_back(*found);
  }
  std::sort(after.begin(), after.end());
  after.erase(std::unique(after.begin(), after.end()), after.end());
  return after;
}

Changeovers changeovers_in_ticks(const DraftChangeovers& draft, const Units& units) {
  Changeovers changeovers{.kinds = count(draft.times)};
  for (const std::vector<double>& row : draft.times) {
    for (const double time : row) changeovers.times.emplace_back(whole_ticks(units.lengths, time));
  }
  for (const double time : draft.first)
    changeovers.first.push_back(std::max<Time>(0, whole_ticks(units.times, time)));
  changeovers.first.resize(changeovers.kinds);
  const auto all_zero = [](const std::vector<Time>& times) {
    return std::all_of(times.begin(), times.end(), [](Time time) { return time == 0; });
  };
  return all_zero(changeovers.times) && all_zero(changeovers.first) ? Changeovers{} : changeovers;
}

void add_jobs(const Draft& draft, Instance& instance) {
  const IdIndex positions = index_ids(draft.jobs, "Job");
  const auto largest_budget = std::max_element(instance.budgets.begin(), instance.budgets.end());
  const auto affordable = [&](const Window& window) {
    if (instance.budgets.empty()) return true;
    const bool own_budget = instance.budgets.size() > 1 && window.machine != any_machine;
    return window.cost <= (own_budget ? instance.budgets[window.machine] : *largest_budget);
  };
  instance.jobs.reserve(draft.jobs.size());
  std::size_t windows = 0;
  for (const DraftJob& job : draft.jobs) windows += job.windows.size();
  instance.windows.reserve(windows);
  std::vector<Window> own;
  for (int position = 0; position < count(draft.jobs); ++position) {
    const DraftJob& source = draft.jobs[position];
    const bool pinned = source.pin_start || source.pin_machine != any_machine;
    instance.jobs.push_back({.id = source.id,
                             .height = whole_ticks(instance.units.heights, source.height),
                             .after = predecessors(source, position, positions),
                             .first_window = count(instance.windows),
                             .kind = instance.changeovers.any() ? source.kind : 0,
                             .required = source.required || pinned,
                             .pin = {.machine = source.pin_machine}});
    Job& job = instance.jobs.back();
    if (source.pin_start) job.pin.start = whole_ticks(instance.units.times, *source.pin_start);
    own.clear();
    for (const DraftWindow& window : source.windows)
      own.push_back(window_in_ticks(instance, window, position));
    if (pinned) narrow_to_pin(instance, position, own);
    for (const Window& window : own) {
      const bool low_enough = job.height <= instance.capacity || window.length == 0;
      const bool fits = window.slack() >= 0 && low_enough && affordable(window);
      (fits ? instance.windows : instance.misfits).push_back(window);
    }
    job.window_count = count(instance.windows) - job.first_window;
  }
}

void add_edges(const Draft& draft, Instance& instance) {
  index_ids(draft.edges, "Edge");
  IdIndex positions(2 * count(draft.edges));
  const auto vertex = [&](const std::string& name) {
    const int position = positions.add(name);
    if (position == count(instance.vertices)) instance.vertices.push_back(name);
    return position;
  };
  for (const DraftEdge& edge : draft.edges) {
    if (edge.from == edge.to) {
      throw InputError(text(place_of(edge.id, "Edge"), ": \"from\" and \"to\" are both ",
                            in_quotes(edge.to), ". An edge joins two different ends."),
                       count(instance.edges), "to");
    }
    instance.edges.push_back({.id = edge.id,
                              .from = vertex(edge.from),
                              .to = vertex(edge.to),
                              .weight = whole_ticks(instance.units.weights, edge.weight),
                              .cost = whole_ticks(instance.units.costs, edge.cost)});
  }
}

/// Sets the horizon and the calendars, and narrows the windows to what those leave.
void add_time(const Draft& draft, std::span<const double> more_times, Instance& instance) {
  const Closures closures(draft, instance.units);
  const bool endless = values_ends(instance.objective);
  if (endless) {
    set_open_horizon(instance, closures, more_times);
  } else {
    require_totals_in_range(instance);
  }
  if (closures.any()) {
    closures.add_calendars(
        instance, std::max(last_deadline(instance.windows), last_deadline(instance.misfits)));
    fit_windows_to_calendars(instance, closures.has_hours());
  }
  close_pinned_windows(instance);
  if (!endless) instance.horizon = last_deadline(instance.windows);
}

Time common_step(const Instance& instance) {
  Time step = 0;
  for (const Window& window : instance.windows) {
    if (step != 1) step = gcd(step, gcd(window.release, window.length));
  }
  return std::max<Time>(step, 1);
}

}  // namespace

Instance build(const Draft& draft, std::span<const double> more_times) {
  Instance instance{.objective = draft.objective,
                    .machines = draft.machines,
                    .machine_names = draft.machine_names,
                    .preemptive = draft.preemptive,
                    .resumable = draft.resumable,
                    .warnings = draft.warnings};
  instance.units = choose_units(draft, more_times, instance.warnings);
  instance.units.clock = draft.clock;
  instance.capacity = whole_ticks(instance.units.heights, draft.capacity);
  for (const double budget : draft.budgets) {
    instance.budgets.push_back(whole_ticks(instance.units.costs, budget));
  }
  instance.changeovers = changeovers_in_ticks(draft.changeovers, instance.units);
  add_jobs(draft, instance);
  add_edges(draft, instance);
  add_time(draft, more_times, instance);
  refuse_colliding_pins(instance);
  if (instance.preemptive) instance.preemption_step = common_step(instance);
  instance.shape = classify(instance);
  instance.features = features_of(instance);
  if (instance.shape.precedence) topological_order(instance);
  return instance;
}

}  // namespace slotwise
