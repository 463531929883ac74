#include "papers/completion/relaxations/load_cuts.hpp"

#include <algorithm>

#include "support/distinct.hpp"
#include "support/order.hpp"

namespace slotwise::completion {
namespace {

/// The sums over a set that its inequality needs.
struct Sums {
  double length = 0;
  double squares = 0;

  void add(const Task& task) {
    length += real(task.length);
    squares += real(task.length) * real(task.length);
  }
  double least(Time from, int machines) const {
    return real(from) * length + (length * length + squares) / (2.0 * machines);
  }
};

/// The jobs released at `from` or later, up to place `last` in the order.
struct Prefix {
  double earliness = 0;
  Time from = 0;
  int last = -1;
};

std::vector<Time> first_releases(const std::vector<Task>& tasks, Cuts family) {
  if (family == Cuts::from_zero) return {0};
  std::vector<Time> releases;
  releases.reserve(tasks.size());
  for (const Task& task : tasks) releases.push_back(task.release);
  sort_distinct(releases);
  return releases;
}

}  // namespace

std::vector<LoadCut> violated_cuts(const std::vector<Task>& tasks, int machines, Cuts family,
                                   const std::vector<double>& ends, double tolerance, Stop& stop) {
  std::vector<int> order = sorted_by(indices(count(tasks)), [&](int job) { return ends[job]; });
  std::erase_if(order, [&](int job) { return tasks[job].length == 0; });
  // Neighbouring prefixes say nearly the same, and every dense row slows the simplex method.
  const int stretch = std::max(4, count(order) / 100);
  std::vector<Prefix> worst(order.size() / stretch + 1);
  for (const Time from : first_releases(tasks, family)) {
    if (stop.requested_after(4 * count(order))) return {};
    Sums sums;
    double given = 0;
    for (int place = 0; place < count(order); ++place) {
      const Task& task = tasks[order[place]];
      if (task.release < from) continue;
      sums.add(task);
      given += real(task.length) * ends[order[place]];
      const double earliness = (sums.least(from, machines) - given * (1 + 1e-9)) / sums.length;
      Prefix& rival = worst[place / stretch];
      if (earliness > std::max(tolerance, rival.earliness)) rival = {earliness, from, place};
    }
  }
  std::vector<LoadCut> cuts;
  for (const Prefix& prefix : worst) {
    if (prefix.last < 0) continue;
    LoadCut& cut = cuts.emplace_back();
    Sums sums;
    for (int place = 0; place <= prefix.last; ++place) {
      if (tasks[order[place]].release < prefix.from) continue;
      cut.jobs.push_back(order[place]);
      sums.add(tasks[order[place]]);
    }
    std::sort(cut.jobs.begin(), cut.jobs.end());
    cut.length = sums.length;
    cut.least = sums.least(prefix.from, machines);
  }
  return cuts;
}

}  // namespace slotwise::completion
