#include "search/special/machines/subsets.hpp"

#include <algorithm>
#include <bit>

#include "papers/machines/workload.hpp"
#include "search/make_method.hpp"
#include "search/special/machines/fleet.hpp"

namespace slotwise::machines {
namespace {

struct State {
  /// When the last machine is free. With no machine yet, that is never.
  Time end = INT64_MAX;
  int machines = 0;
  /// The place in the list of the last job's window.
  int last = 0;
};

State extended(const State& state, const Window& window, int place) {
  if (state.end > window.latest_start()) {
    return {window.release + window.length, state.machines + 1, place};
  }
  return {std::max(state.end, window.release) + window.length, state.machines, place};
}

}  // namespace

std::optional<std::vector<Run>> best_by_subsets(const Instance& instance,
                                                const std::vector<int>& windows, Effort& effort) {
  const std::vector<int> offsets = job_offsets(instance, windows);
  const int jobs = count(offsets) - 1;
  const std::int64_t work = 2 * count(windows);
  if (jobs > most_subset_jobs || (work << jobs) >= effort.left()) return std::nullopt;

  std::vector<State> states(1U << jobs);
  for (unsigned set = 1; set < states.size(); ++set) {
    if (!effort.spend(work)) return std::nullopt;
    State best{.machines = jobs + 1};
    for (unsigned left = set; left != 0; left &= left - 1) {
      const int job = std::countr_zero(left);
      for (int i = offsets[job]; i < offsets[job + 1]; ++i) {
        const State state = extended(states[set ^ (1U << job)], instance.windows[windows[i]], i);
        if (std::pair(state.machines, state.end) < std::pair(best.machines, best.end)) best = state;
      }
    }
    states[set] = best;
  }

  std::vector<Run> runs;
  for (unsigned set = (1U << jobs) - 1; set != 0;) {
    const State& state = states[set];
    const int window = windows[state.last];
    runs.push_back(run_at(instance, window, 0, state.end - instance.windows[window].length));
    set ^= 1U << (std::upper_bound(offsets.begin() + 1, offsets.end(), state.last) -
                  offsets.begin() - 1);
  }
  return runs;
}

namespace {

bool solve_by_subsets(search::Search& search, Effort& effort) {
  const Fleet& fleet = search.shared<Fleet>();
  if (fleet.jobs > most_subset_jobs) return false;
  // The other methods often end sooner, so they have a little time first.
  if ((2 * Work{count(fleet.windows())} << fleet.jobs) > 5 * effort.left()) return true;
  effort.run_over();
  std::optional<std::vector<Run>> runs = best_by_subsets(search.instance, fleet.windows(), effort);
  if (!runs) return false;
  fleet.offer(std::move(*runs), "Dynamic programming");
  search.incumbent.tighten(fleet.value(), "Dynamic programming");
  return false;
}

}  // namespace
}  // namespace slotwise::machines

namespace slotwise::search {

extern const MethodType machine_subsets{
    .name = "machine subsets",
    .role = Role::easy_class,
    .objectives = {Objective::machines},
    .supports = {},
    .make = make_stateless<machines::solve_by_subsets>,
};

}  // namespace slotwise::search
