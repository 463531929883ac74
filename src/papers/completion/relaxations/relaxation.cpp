#include "papers/completion/relaxations/relaxation.hpp"

#include <algorithm>
#include <cmath>

#include "model/text.hpp"
#include "support/order.hpp"

namespace slotwise::completion {
namespace {

/// Each job as a bar that ends at its C̄. They overlap where the LP cheats.
std::vector<Piece> bars_at(const Instance& instance, const std::vector<Task>& tasks,
                           const std::vector<double>& ends) {
  // These LPs do not choose machines, so each bar goes to the lane that clears first.
  MinHeap<std::pair<Time, int>> lanes;
  for (int lane = 0; lane < std::min(instance.machines, count(tasks)); ++lane)
    lanes.emplace(0, lane);
  std::vector<Piece> bars;
  for (const int job : sorted_by(indices(count(tasks)), [&](int j) { return ends[j]; })) {
    const Time end = std::max<Time>(std::llround(ends[job]), tasks[job].length);
    const int lane = lanes.top().second;
    lanes.pop();
    lanes.emplace(end, lane);
    bars.push_back({job, lane, end - tasks[job].length, end});
  }
  return bars;
}

}  // namespace

Bound bound_at(const std::vector<Task>& tasks, const std::vector<double>& ends) {
  // Kahan's summation.
  double sum = 0;
  double lost = 0;
  for (int job = 0; job < count(tasks); ++job) {
    const double term = real(tasks[job].weight) * ends[job] - lost;
    const double next = sum + term;
    lost = (next - sum) - term;
    sum = next;
  }
  return Bound::from_real(Objective::completion, sum);
}

Step solution_step(const Instance& instance, const std::vector<Task>& tasks,
                   const std::vector<double>& ends, int cuts) {
  double value = 0;
  for (int job = 0; job < count(tasks); ++job) value += real(tasks[job].weight) * ends[job];
  return {.kind = StepKind::fractional,
          .line = lp_line::solve,
          .reason = text(cuts == 0 ? "With no cuts added" : "After " + counted(cuts, "cut"),
                         ", the LP's value is ", instance.units.value_near(value), "."),
          .runs = bars_at(instance, tasks, ends),
          .labels = labels_at(instance, ends),
          .figures = {{"LP", instance.units.values.to_user(value)}}};
}

std::vector<Label> labels_at(const Instance& instance, const std::vector<double>& ends) {
  std::vector<Label> labels;
  labels.reserve(ends.size());
  for (const double end : ends)
    labels.push_back({count(labels), "C̄ = " + instance.units.time_near(end)});
  return labels;
}

}  // namespace slotwise::completion
