#include "model/horizon.hpp"

#include <algorithm>

#include "model/errors.hpp"
#include "model/limits.hpp"
#include "model/scaling.hpp"
#include "model/text.hpp"

namespace slotwise {
namespace {

constexpr auto too_large =
    "the totals grow too large to compute exactly. Use larger units, fewer decimal places, or "
    "times that start nearer to 0.";

Time longest(const std::vector<Time>& times) {
  return times.empty() ? Time{0} : *std::max_element(times.begin(), times.end());
}

/// Sums over the jobs, each with its largest entries. Doubles, since they may be out of range.
struct Totals {
  explicit Totals(const Instance& instance)
      : changeover(longest(instance.changeovers.times)),
        last_release(real(longest(instance.changeovers.first))) {}

  Time changeover;
  double last_release;
  double weight = 0;
  double cost = 0;
  double height = 0;
  /// With a changeover for each job.
  double length = 0;
  /// How long before time 0 a job is due.
  double overdue = 0;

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
        if (window.due < 0) overdue = std::max(overdue, -real(window.due));
      }
    }
    weight += real(most.weight);
    cost += real(most.cost);
    length += real(most.length + changeover);
    last_release = std::max(last_release, real(most.release));
  }

  /// The field whose sum is too large, if any.
  const char* excess(const Instance& instance, double horizon) const {
    if (weight * static_cast<double>(instance.units.weights.step) > limits::number) return "weight";
    if (cost > limits::total) return "cost";
    if (height > limits::total) return "height";
    if (length > limits::total) return "length";
    if (!values_ends(instance.objective)) return nullptr;
    if (horizon * static_cast<double>(instance.units.times.step) > limits::number) return "length";
    return weight * (horizon + overdue) > limits::total ? "weight" : nullptr;
  }
};

Totals totals_in_range(const Instance& instance) {
  Totals totals(instance);
  for (int item = 0; item < instance.item_count(); ++item) {
    totals.add(instance, item);
    const char* field = totals.excess(instance, totals.last_release + totals.length);
    if (field == nullptr) continue;
    const char* noun = instance.objective == Objective::matching ? "Edge" : "Job";
    throw InputError(
        text(place_of(instance.id_of(item), noun), ": with its \"", field, "\", ", too_large), item,
        field);
  }
  return totals;
}

}  // namespace

void require_totals_in_range(const Instance& instance) { totals_in_range(instance); }

Time last_deadline(std::span<const Window> windows) {
  Time last = 0;
  for (const Window& window : windows) last = std::max(last, window.deadline);
  return last;
}

void set_open_horizon(Instance& instance, const Closures& closures,
                      std::span<const double> more_times) {
  const Totals totals = totals_in_range(instance);
  double horizon = totals.last_release + totals.length;
  if (closures.any()) {
    auto released = static_cast<Time>(totals.last_release);
    for (const double time : more_times)
      released = std::max<Time>(released, whole_ticks(instance.units.times, time));
    horizon = closures.horizon(instance, released, totals.changeover);
    const char* const field = closures.has_hours() ? "hours" : "closed";
    if (totals.excess(instance, horizon) != nullptr)
      throw InputError(text("With the waits that \"", field, "\" brings, ", too_large), -1, field);
  }
  instance.horizon = static_cast<Time>(horizon);
  for (Window& window : instance.windows) window.deadline = instance.horizon;
}

}  // namespace slotwise
