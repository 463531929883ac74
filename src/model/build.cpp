#include "model/build.hpp"

#include <algorithm>
#include <numeric>

#include "model/errors.hpp"
#include "model/id_index.hpp"
#include "model/limits.hpp"
#include "model/precedence.hpp"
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

Window to_ticks(const Instance& instance, const DraftWindow& draft, int job) {
  const Units& units = instance.units;
  Window window{.job = job,
                .machine = instance.machines == 1 ? any_machine : draft.machine,
                .listed = draft.listed,
                .release = whole_ticks(units.times, draft.release),
                .weight = whole_ticks(units.weights, draft.weight),
                .cost = whole_ticks(units.costs, draft.cost)};
  if (draft.deadline) window.deadline = whole_ticks(units.times, *draft.deadline);
  window.length = draft.length ? Time{whole_ticks(units.lengths, *draft.length)}
                               : window.deadline - window.release;
  if (!draft.deadline) window.deadline = window.release + window.length;
  if (window.length < 0) {
    throw InputError(text(place_of(instance.jobs[job].id), ": \"deadline\" is ",
                          units.time(window.deadline), ", which is before its release, ",
                          units.time(window.release), ". Correct one of the two."),
                     job, "deadline");
  }
  return window;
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
  for (int position = 0; position < count(draft.jobs); ++position) {
    const DraftJob& source = draft.jobs[position];
    instance.jobs.push_back({.id = source.id,
                             .height = whole_ticks(instance.units.heights, source.height),
                             .after = predecessors(source, position, positions),
                             .first_window = count(instance.windows)});
    Job& job = instance.jobs.back();
    for (const DraftWindow& alternative : source.windows) {
      const Window window = to_ticks(instance, alternative, position);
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

/// Sums over the jobs, each with its largest entries. Doubles, since they may be out of range.
struct Totals {
  double weight = 0;
  double cost = 0;
  double height = 0;
  double length = 0;
  double last_release = 0;

  void add(const Instance& instance, int item) {
    Window most{.weight = 0, .cost = 0};
    if (instance.objective == Objective::matching) {
      most = {.weight = instance.edges[item].weight, .cost = instance.edges[item].cost};
    } else {
      height += real(instance.jobs[item].height);
      for (const Window& window : instance.windows_of(item)) {
        most.release = std::max(most.release, window.release);
        most.length = std::max(most.length, window.length);
        most.weight = std::max(most.weight, window.weight);
        most.cost = std::max(most.cost, window.cost);
      }
    }
    weight += real(most.weight);
    cost += real(most.cost);
    length += real(most.length);
    last_release = std::max(last_release, real(most.release));
  }

  /// The field whose sum is too large, if any.
  const char* excess(const Instance& instance) const {
    if (weight * static_cast<double>(instance.units.weights.step) > limits::number) return "weight";
    if (cost > limits::total) return "cost";
    if (height > limits::total) return "height";
    if (length > limits::total) return "length";
    if (instance.objective != Objective::completion) return nullptr;
    const double horizon = last_release + length;
    if (horizon * static_cast<double>(instance.units.times.step) > limits::number) return "length";
    return weight * horizon > limits::total ? "weight" : nullptr;
  }
};

Totals total_within_limits(const Instance& instance) {
  Totals totals;
  for (int item = 0; item < instance.item_count(); ++item) {
    totals.add(instance, item);
    const char* field = totals.excess(instance);
    if (field == nullptr) continue;
    const char* noun = instance.objective == Objective::matching ? "Edge" : "Job";
    throw InputError(text(place_of(instance.id_of(item), noun), ": with its \"", field,
                          "\", the totals grow too large to compute exactly. Use larger units, "
                          "fewer decimal places, or times that start nearer to 0."),
                     item, field);
  }
  return totals;
}

void set_horizon(Instance& instance, const Totals& totals) {
  if (instance.objective != Objective::completion) {
    for (const Window& window : instance.windows) {
      instance.horizon = std::max(instance.horizon, window.deadline);
    }
    return;
  }
  instance.horizon = static_cast<Time>(totals.last_release + totals.length);
  Time step = 0;
  for (Window& window : instance.windows) {
    window.deadline = instance.horizon;
    if (step != 1) step = gcd(step, gcd(window.release, window.length));
  }
  instance.preemption_step = std::max<Time>(step, 1);
}

}  // namespace

Instance build(const Draft& draft, std::span<const double> more_times) {
  Instance instance{.objective = draft.objective,
                    .machines = draft.machines,
                    .machine_names = draft.machine_names,
                    .preemptive = draft.preemptive,
                    .warnings = draft.warnings};
  instance.units = choose_units(draft, more_times, instance.warnings);
  instance.units.clock = draft.clock;
  instance.capacity = whole_ticks(instance.units.heights, draft.capacity);
  for (const double budget : draft.budgets) {
    instance.budgets.push_back(whole_ticks(instance.units.costs, budget));
  }
  add_jobs(draft, instance);
  add_edges(draft, instance);
  set_horizon(instance, total_within_limits(instance));
  instance.shape = classify(instance);
  instance.features = features_of(instance);
  if (instance.shape.precedence) topological_order(instance);
  return instance;
}

}  // namespace slotwise
