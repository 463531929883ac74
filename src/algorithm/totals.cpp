#include "algorithm/totals.hpp"

#include <algorithm>

namespace slotwise {
namespace {

Weight heaviest_window(const Instance& instance, int job) {
  Weight heaviest = 0;
  for (const Window& window : instance.windows_of(job))
    heaviest = std::max(heaviest, window.weight);
  return heaviest;
}

}  // namespace

Weight total_weight(const Instance& instance) {
  Weight total = 0;
  for (int job = 0; job < count(instance.jobs); ++job) total += heaviest_window(instance, job);
  return total;
}

Weight total_weight(const Instance& instance, const std::vector<bool>& among) {
  Weight total = 0;
  for (int job = 0; job < count(instance.jobs); ++job)
    total += among[job] ? heaviest_window(instance, job) : 0;
  return total;
}

Weight weight_of(const Instance& instance, const std::vector<Run>& runs) {
  Weight total = 0;
  for (const Run& run : runs) total += instance.windows[run.window].weight;
  return total;
}

Weight weight_of(const Instance& instance, const Schedule& schedule) {
  Weight total = weight_of(instance, schedule.runs);
  for (const int edge : schedule.edges) total += instance.edges[edge].weight;
  return total;
}

Cost cost_of(const Instance& instance, const Schedule& schedule) {
  Cost total = 0;
  for (const Run& run : schedule.runs) total += instance.windows[run.window].cost;
  for (const int edge : schedule.edges) total += instance.edges[edge].cost;
  return total;
}

}  // namespace slotwise
