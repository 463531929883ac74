#include "search/plan/earlier.hpp"

#include <map>
#include <tuple>

#include "search/plan/timing.hpp"
#include "support/order.hpp"

namespace slotwise::search {
namespace {

/// For each machine, the first that it can change names with.
std::vector<int> kinds_of_machines(const Instance& instance, int machines) {
  std::vector<int> kinds(machines);
  if (instance.objective == Objective::machines) return kinds;
  std::vector<bool> named(machines);
  for (const Window& window : instance.windows) {
    if (window.machine != any_machine) named[window.machine] = true;
  }
  std::map<std::pair<int, Cost>, int> first;
  for (int machine = 0; machine < machines; ++machine) {
    const int calendar = instance.calendar_indices.empty() ? 0 : instance.calendar_indices[machine];
    const Cost budget = instance.budgets.size() > 1 ? instance.budgets[machine] : 0;
    kinds[machine] =
        named[machine] ? machine : first.try_emplace({calendar, budget}, machine).first->second;
  }
  return kinds;
}

}  // namespace

std::vector<Run> earlier_spans(const Instance& instance, const std::vector<EarlierRun>& earlier) {
  const int machines =
      instance.objective == Objective::machines ? count(instance.jobs) : instance.machines;
  std::vector<Run> spans;
  for (const EarlierRun& run : earlier) {
    if (run.machine < 0 || run.machine >= machines) continue;
    const Job& job = instance.jobs[run.job];
    int best = -1;
    std::pair<Time, Weight> least;
    for (int index = job.first_window; index < job.end_window(); ++index) {
      const Window& window = instance.windows[index];
      const std::pair misfit(
          std::max({Time{0}, window.release - run.start, run.start - window.latest_start()}),
          -window.weight);
      if (window.runs_on(run.machine) && (best < 0 || misfit < least))
        std::tie(best, least) = std::pair(index, misfit);
    }
    if (best >= 0) spans.push_back(run_at(instance, best, run.machine, run.start));
  }
  return spans;
}

void rename_machines(const Instance& instance, const std::vector<EarlierRun>& earlier,
                     std::vector<Run>& runs) {
  int machines = instance.machines;
  for (const Run& run : runs) machines = std::max(machines, run.machine + 1);
  const std::vector<int> kinds = kinds_of_machines(instance, machines);
  std::vector<const EarlierRun*> old(instance.jobs.size());
  for (const EarlierRun& run : earlier) {
    if (run.machine >= 0 && run.machine < machines) old[run.job] = &run;
  }
  // A job that has its old start counts for more than any number of those that have not.
  std::map<std::pair<int, int>, std::int64_t> votes;
  for (const Run& run : runs) {
    const EarlierRun* was = old[run.job];
    if (was != nullptr && kinds[was->machine] == kinds[run.machine])
      votes[{run.machine, was->machine}] += was->start == run.start ? count(runs) : 1;
  }
  const std::vector<std::pair<std::pair<int, int>, std::int64_t>> pairs(votes.begin(), votes.end());

  // Names change hands in pairs, so that each stays with one machine of its kind.
  std::vector<int> names = indices(machines);
  std::vector<int> holders = names;
  std::vector<bool> settled(machines);
  for (const int i : sorted_by(indices(count(pairs)), [&](int at) { return -pairs[at].second; })) {
    const auto [machine, name] = pairs[i].first;
    const int holder = holders[name];
    if (settled[machine] || settled[holder]) continue;
    std::swap(holders[names[machine]], holders[name]);
    std::swap(names[machine], names[holder]);
    settled[machine] = true;
  }
  for (Run& run : runs) run.machine = names[run.machine];
}

}  // namespace slotwise::search
