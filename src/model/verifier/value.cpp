// What a schedule is worth, by each objective.
#include <algorithm>

#include "model/verifier/inspection.hpp"

namespace slotwise::verifier {
namespace {

/// What a job adds, given its window and its end.
using Term = Wide (*)(const Window&, Time);

Wide weight_term(const Window& window, Time /*end*/) { return window.weight; }
Wide end_term(const Window& /*window*/, Time end) { return end; }
Wide late_term(const Window& window, Time end) { return std::max<Time>(0, end - window.due); }
template <Term term>
Wide weighted(const Window& window, Time end) {
  return window.weight * term(window, end);
}

Wide sum_of(const Inspection& inspection, Term term) {
  Wide sum = 0;
  for (const Progress& job : inspection.progress) {
    if (job.first != nullptr) sum += term(inspection.instance.windows[job.first->window], job.end);
  }
  return sum;
}

Wide largest_of(const Inspection& inspection, Term term) {
  Wide largest = 0;
  for (const Progress& job : inspection.progress) {
    if (job.first != nullptr)
      largest = std::max(largest, term(inspection.instance.windows[job.first->window], job.end));
  }
  return largest;
}

Wide covered_time(const Inspection& inspection) {
  Wide covered = 0;
  for (const std::span<const Run> lane : inspection.lanes) {
    Time reached = lane.front().start;
    for (const Run& run : lane) {
      covered += std::max<Time>(0, run.end - std::max(reached, run.start));
      reached = std::max(reached, run.end);
    }
  }
  return covered;
}

Wide matched_weight(const Inspection& inspection) {
  Wide weight = 0;
  for (const int chosen : inspection.edges) weight += inspection.instance.edges[chosen].weight;
  return weight;
}

}  // namespace

Wide value_of(const Inspection& inspection) {
  switch (inspection.instance.objective) {
    case Objective::throughput: return sum_of(inspection, weight_term);
    case Objective::coverage: return covered_time(inspection);
    case Objective::completion: return sum_of(inspection, weighted<end_term>);
    case Objective::machines: return count(inspection.lanes);
    case Objective::matching: return matched_weight(inspection);
    case Objective::makespan: return largest_of(inspection, end_term);
    case Objective::tardiness: return sum_of(inspection, weighted<late_term>);
    case Objective::lateness: return largest_of(inspection, late_term);
  }
  return 0;
}

}  // namespace slotwise::verifier
