#include "search/special/coverage/line_up.hpp"

#include <algorithm>

#include "algorithm/purse.hpp"
#include "support/order.hpp"

namespace slotwise::coverage {
namespace {

struct Pass {
  Schedule schedule;
  Time covered = 0;
  /// The runs that were worth their toll, but came when the money had gone.
  int unpaid = 0;
};

Pass pass_at(const Instance& instance, const std::vector<int>& order,
             const std::vector<Window>& windows, double toll) {
  Pass pass;
  Purse purse(instance);
  std::vector<bool> placed(instance.jobs.size());
  std::vector<Time> reached(instance.machines);
  // An entry that is behind its machine is brought up to date when it comes first.
  MinHeap<std::pair<Time, int>> behind;
  for (int machine = 0; machine < instance.machines; ++machine) behind.emplace(0, machine);
  const auto requeue = [&](Time time) {
    const int machine = behind.top().second;
    behind.pop();
    behind.emplace(time, machine);
  };

  for (int i = 0; i < count(windows); ++i) {
    const Window& window = windows[i];
    const double price = toll * real(window.cost);
    if (placed[window.job] || real(window.length) < price) continue;
    while (behind.top().first < reached[behind.top().second]) requeue(reached[behind.top().second]);
    const int machine = window.machine == any_machine ? behind.top().second : window.machine;
    const Time start = std::max(reached[machine], window.release);
    const Time gain = std::min(window.length, window.deadline - start);
    if (gain <= 0 || real(gain) < price) continue;
    if (!purse.affords(machine, window.cost)) {
      ++pass.unpaid;
      // Let a machine with money of its own have the next turn.
      if (window.machine == any_machine) requeue(start + gain);
      continue;
    }
    purse.spend(machine, window.cost);
    placed[window.job] = true;
    reached[machine] = start + gain;
    pass.covered += gain;
    pass.schedule.runs.push_back(
        {window.job, order[i], machine, start + gain - window.length, start + gain});
  }
  return pass;
}

}  // namespace

Schedule line_up(const Instance& instance, const std::vector<int>& windows, double guess) {
  // A copy in order spares each pass a cache miss for every window.
  std::vector<Window> copies;
  copies.reserve(windows.size());
  for (const int window : windows) copies.push_back(instance.windows[window]);
  Pass best;
  double toll = guess;
  for (int halving = 1; halving <= (guess > 0 ? 7 : 1); ++halving) {
    Pass pass = pass_at(instance, windows, copies, toll);
    toll += (pass.unpaid > count(instance.budgets) ? guess : -guess) / (1 << halving);
    if (pass.covered > best.covered) best = std::move(pass);
  }
  return best.schedule;
}

}  // namespace slotwise::coverage
