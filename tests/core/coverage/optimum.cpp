#include "coverage/optimum.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <cstdint>

namespace slotwise::testing {
namespace {

/// A bit for each tick.
using Ticks = std::uint64_t;

Ticks ticks(Time start, Time end) { return (Ticks{1} << end.get()) - (Ticks{1} << start.get()); }

struct Choice {
  int machine;
  Ticks ticks;
  Cost cost;
};

struct BruteForce {
  std::vector<std::vector<Choice>> choices;
  std::vector<Ticks> covered;
  std::vector<Cost> left;
  Value best = 0;

  Value gain(const Choice& choice) const {
    return __builtin_popcountll(choice.ticks & ~covered[choice.machine]);
  }

  /// What the jobs from this one on could add if each were alone.
  Value hope(int first) const {
    Value sum = 0;
    for (int job = first; job < count(choices); ++job) {
      Value most = 0;
      for (const Choice& choice : choices[job]) most = std::max(most, gain(choice));
      sum += most;
    }
    return sum;
  }

  void go(int job, Value value) {
    best = std::max(best, value);
    if (value + hope(job) <= best) return;
    for (const Choice& choice : choices[job]) {
      Cost& budgets_left = left[left.size() > 1 ? choice.machine : 0];
      const Value added = gain(choice);
      if (choice.cost > budgets_left || added == 0) continue;
      const Ticks before = covered[choice.machine];
      covered[choice.machine] |= choice.ticks;
      budgets_left -= choice.cost;
      go(job + 1, value + added);
      budgets_left += choice.cost;
      covered[choice.machine] = before;
    }
    go(job + 1, value);
  }
};

}  // namespace

Value coverage_optimum(const Instance& instance) {
  REQUIRE(instance.horizon < 64);
  const bool budget = !instance.budgets.empty();
  BruteForce force{.choices = std::vector<std::vector<Choice>>(instance.jobs.size()),
                   .covered = std::vector<Ticks>(instance.machines),
                   .left = budget ? instance.budgets : std::vector<Cost>{0}};
  for (const Window& window : instance.windows) {
    for (int machine = 0; machine < instance.machines; ++machine) {
      for (Time start = window.release; window.runs_on(machine) && start <= window.latest_start();
           ++start) {
        force.choices[window.job].push_back(
            {machine, ticks(start, start + window.length), budget ? window.cost : 0});
      }
    }
  }
  force.go(0, 0);
  return force.best;
}

}  // namespace slotwise::testing
