#include "search/special/throughput/pools.hpp"

#include <algorithm>

#include "algorithm/window_lists.hpp"

namespace slotwise::throughput {
namespace {

bool needs_a_pool_each(const Instance& instance) {
  constexpr std::int64_t most_copies = 1'500'000;
  const auto& budgets = instance.budgets;
  const bool alike =
      std::all_of(budgets.begin(), budgets.end(), [&](Cost each) { return each == budgets[0]; });
  if (alike && instance.shape.machines != Machines::unrelated) return false;
  std::int64_t copies = 0;
  for (const Window& window : instance.windows)
    copies += window.machine == any_machine ? instance.machines - 1 : 0;
  return copies <= most_copies;
}

}  // namespace

Pools::Pools(const Instance& whole)
    : instance(whole), capacity(whole.shape.heights ? whole.capacity : 1) {
  by_release = sorted_by_release(whole, all_windows(whole));
  const auto copy = [&](int index) {
    return PoolWindow{whole.windows[index], index, need(whole.windows[index])};
  };
  if (!needs_a_pool_each(whole)) {
    all.push_back({.machines = whole.machines});
    all[0].windows.reserve(by_release.size());
    for (const int index : by_release) all[0].windows.push_back(copy(index));
    budgets.push_back(0);
    for (const Cost budget : whole.budgets) budgets[0] += real(budget);
    return;
  }

  const bool own_budgets = whole.shape.budget_per_machine;
  for (const Cost budget : whole.budgets) budgets.push_back(real(budget));
  if (budgets.empty()) budgets.push_back(0);
  std::vector<int> own(whole.machines);
  int shared = 0;
  for (const Window& window : whole.windows)
    ++(window.machine == any_machine ? shared : own[window.machine]);
  for (int machine = 0; machine < whole.machines; ++machine) {
    all.push_back({.account = own_budgets ? machine : 0});
    all.back().windows.reserve(shared + own[machine]);
  }
  for (const int index : by_release) {
    const Window& window = whole.windows[index];
    const int last = window.machine == any_machine ? whole.machines - 1 : window.machine;
    for (int machine = std::max(window.machine, 0); machine <= last; ++machine) {
      if (!own_budgets || window.cost <= whole.budgets[machine])
        all[machine].windows.push_back(copy(index));
    }
  }
}

}  // namespace slotwise::throughput
