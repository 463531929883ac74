#include "search/proofs/tours.hpp"

#include <algorithm>

#include "search/tuning/proofs.hpp"

namespace slotwise::search::proofs {
namespace {

/// From kind to kind, by way of any others.
std::vector<Time> extra_steps(const Problem& problem) {
  const int kinds = problem.instance.changeovers.kinds;
  std::vector<Time> steps = problem.instance.changeovers.times;
  for (int i = 0; i < count(steps); ++i)
    steps[i] = std::max<Time>(0, steps[i] - problem.detours.least_into[i % kinds]);
  for (int via = 0; via < kinds; ++via) {
    for (int i = 0; i < count(steps); ++i)
      steps[i] = std::min(steps[i], steps[i - i % kinds + via] + steps[via * kinds + i % kinds]);
  }
  return steps;
}

std::vector<Time> on_one_machine(const Problem& problem) {
  const int kinds = problem.instance.changeovers.kinds;
  const std::vector<Time> steps = extra_steps(problem);
  const auto bit = [](int kind) { return 1U << static_cast<unsigned>(kind); };
  std::vector<Time> least(bit(kinds));
  std::vector<Time> ending(least.size() * kinds, end_of_time);
  for (unsigned set = 1; set < least.size(); ++set) {
    least[set] = end_of_time;
    for (int last = 0; last < kinds; ++last) {
      if ((set & bit(last)) == 0) continue;
      const unsigned rest = set ^ bit(last);
      Time& own = ending[set * kinds + last];
      if (rest == 0) own = 0;
      for (int before = 0; before < kinds; ++before)
        own = std::min(own, ending[rest * kinds + before] + steps[before * kinds + last]);
      least[set] = std::min(least[set], own);
    }
  }
  return least;
}

}  // namespace

Tours::Tours(const Problem& problem) : instance_(problem.instance) {
  const int kinds = instance_.changeovers.kinds;
  if (kinds < 2 || kinds > tuning::proofs::most_kinds_for_tours ||
      instance_.features.has(Feature::closed_time))
    return;
  extra_.push_back(on_one_machine(problem));
  while (count(extra_) < std::min(kinds - 1, count(problem.resources))) {
    std::vector<Time> more = extra_.back();
    for (unsigned set = 1; set < more.size(); ++set) {
      for (unsigned part = set; part != 0; part = (part - 1) & set)
        more[set] = std::min(more[set], extra_.front()[part] + extra_.back()[set ^ part]);
    }
    extra_.push_back(std::move(more));
  }
}

}  // namespace slotwise::search::proofs
