#include "machines/optimum.hpp"

#include <algorithm>

namespace slotwise::testing {
namespace {

constexpr Time never = INT64_MAX;

/// For each set of jobs, the soonest that one machine can be done with it.
std::vector<Time> soonest_ends(const Instance& instance) {
  std::vector<Time> ends(1 << instance.jobs.size(), never);
  ends[0] = 0;
  for (int set = 0; set < count(ends); ++set) {
    if (ends[set] == never) continue;
    for (const Window& window : instance.windows) {
      const Time end = std::max(ends[set], window.release) + window.length;
      Time& best = ends[set | 1 << window.job];
      if (end <= window.deadline) best = std::min(best, end);
    }
  }
  return ends;
}

std::vector<examples::Recipe> for_machines(std::vector<examples::Recipe> recipes, int jobs) {
  for (examples::Recipe& recipe : recipes) {
    recipe.objective = Objective::machines;
    recipe.jobs = jobs;
  }
  return recipes;
}

}  // namespace

Value machines_optimum(const Instance& instance) {
  const std::vector<Time> ends = soonest_ends(instance);
  int lasting = count(ends) - 1;
  for (const Window& window : instance.windows) {
    if (window.length == 0) lasting &= ~(1 << window.job);
  }
  std::vector<int> fewest(ends.size(), count(instance.jobs));
  fewest[0] = 0;
  for (int set = 1; set <= lasting; ++set) {
    for (int part = set; part > set / 2; part = (part - 1) & set) {
      if (ends[part] != never) fewest[set] = std::min(fewest[set], fewest[set ^ part] + 1);
    }
  }
  return fewest[lasting];
}

std::vector<examples::Recipe> window_classes(int jobs) {
  return for_machines(
      {{.last_release = 20, .longest = 8, .most_slack = 14},
       {.most_slack = 3},
       {.most_slack = 0},
       {.last_release = 2, .shortest = 3, .longest = 7, .most_slack = 9},
       {.last_release = 8, .shortest = 0, .longest = 4},
       {.last_release = 90'000, .shortest = 9000, .longest = 60'000, .most_slack = 70'000}},
      jobs);
}

std::vector<examples::Recipe> list_classes(int jobs) {
  return for_machines({{.most_slack = 0, .choices = 3},
                       {.shortest = 2, .most_slack = 0, .choices = 4, .lengths_differ = true},
                       {.shortest = 0, .most_slack = 3, .choices = 2, .lengths_differ = true},
                       {.last_release = 90'000,
                        .shortest = 20'000,
                        .longest = 60'000,
                        .most_slack = 30'000,
                        .choices = 3,
                        .lengths_differ = true}},
                      jobs);
}

}  // namespace slotwise::testing
