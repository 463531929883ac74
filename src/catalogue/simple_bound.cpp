#include "catalogue/simple_bound.hpp"

#include <algorithm>
#include <cassert>

#include "algorithm/totals.hpp"
#include "goals/goals.hpp"

namespace slotwise {
namespace {

/// No job covers more than its length, and no machine more than the horizon.
Value most_covered(const Instance& instance) {
  Wide lengths = 0;
  for (int job = 0; job < count(instance.jobs); ++job) {
    Time longest = 0;
    for (const Window& window : instance.windows_of(job))
      longest = std::max(longest, window.length);
    lengths += longest;
  }
  return static_cast<Value>(std::min(lengths, Wide{instance.machines} * instance.horizon));
}

/// Each chosen edge weighs at most the mean of the heaviest edges at its two ends.
Value most_matched(const Instance& instance) {
  std::vector<Weight> heaviest(instance.vertices.size());
  for (const Edge& edge : instance.edges) {
    for (const int end : {edge.from, edge.to}) heaviest[end] = std::max(heaviest[end], edge.weight);
  }
  Value twice = 0;
  for (const Weight weight : heaviest) twice += weight;
  return twice / 2;
}

/// All the work must fit before the horizon.
Value fewest_machines(const Instance& instance) {
  Time work = 0;
  for (int job = 0; job < count(instance.jobs); ++job) {
    Time shortest = end_of_time;
    for (const Window& window : instance.windows_of(job))
      shortest = std::min(shortest, window.length);
    work += shortest;
  }
  return work == 0 ? 0 : (work + instance.horizon - 1) / instance.horizon;
}

/// As if each job had a machine to itself.
template <goals::Goal G>
Value least_loss(const Instance& instance) {
  Value total = 0;
  for (int job = 0; job < count(instance.jobs); ++job) {
    Value least = INT64_MAX;
    for (const Window& window : instance.windows_of(job))
      least = std::min(least, G::loss(window, window.release + window.length));
    total = goals::combine<G>(total, least);
  }
  return total;
}

}  // namespace

Value simple_bound(const Instance& instance) {
  const Objective objective = instance.objective;
  if (objective == Objective::throughput) return total_weight(instance);
  if (objective == Objective::coverage) return most_covered(instance);
  if (objective == Objective::matching) return most_matched(instance);
  if (objective == Objective::machines) return fewest_machines(instance);
  assert(values_ends(objective));
  return goals::All::with(objective, [&]<goals::Goal G>(G) { return least_loss<G>(instance); });
}

}  // namespace slotwise
