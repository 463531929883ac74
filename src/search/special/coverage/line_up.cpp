#include "search/special/coverage/line_up.hpp"

#include <algorithm>

#include "algorithm/budgets_left.hpp"
#include "search/tuning/coverage.hpp"
#include "support/order.hpp"

namespace slotwise::coverage {

namespace tuned = search::tuning::coverage;

namespace {

struct Pass {
  Schedule schedule;
  Time covered = 0;
  /// The runs that were worth the price of their cost, but came when the budget was spent.
  int unpaid = 0;
};

Pass pass_at(const Instance& instance, const std::vector<int>& order,
             const std::vector<Window>& windows, double cost_price) {
  Pass pass;
  BudgetsLeft budgets_left(instance);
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
    const double price = cost_price * real(window.cost);
    if (placed[window.job] || real(window.length) < price) continue;
    while (behind.top().first < reached[behind.top().second]) requeue(reached[behind.top().second]);
    const int machine = window.machine == any_machine ? behind.top().second : window.machine;
    const Time start = std::max(reached[machine], window.release);
    const Time gain = std::min(window.length, window.deadline - start);
    if (gain <= 0 || real(gain) < price) continue;
    if (!budgets_left.affords(machine, window.cost)) {
      ++pass.unpaid;
      // Let a machine with a budget of its own have the next turn.
      if (window.machine == any_machine) requeue(start + gain);
      continue;
    }
    budgets_left.spend(machine, window.cost);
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
  double cost_price = guess;
  for (int halving = 1; halving <= (guess > 0 ? tuned::bisections : 1); ++halving) {
    Pass pass = pass_at(instance, windows, copies, cost_price);
    cost_price += (pass.unpaid > count(instance.budgets) ? guess : -guess) / (1 << halving);
    if (pass.covered > best.covered) best = std::move(pass);
  }
  return best.schedule;
}

}  // namespace slotwise::coverage
