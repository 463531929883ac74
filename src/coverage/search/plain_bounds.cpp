#include "coverage/search/plain_bounds.hpp"

#include <algorithm>

namespace slotwise::coverage {

Value time_in_windows(const Instance& instance) {
  // Twice the time, plus one for a release.
  std::vector<Time> events;
  events.reserve(2 * instance.windows.size());
  for (const Window& window : instance.windows) {
    if (window.length > 0)
      events.insert(events.end(), {2 * window.release + 1, 2 * window.deadline});
  }
  std::sort(events.begin(), events.end());
  Wide total = 0;
  int open = 0;
  for (int i = 0; i + 1 < count(events); ++i) {
    open += events[i] % 2 == 1 ? 1 : -1;
    total += Wide{events[i + 1] / 2 - events[i] / 2} * std::min(open, instance.machines);
  }
  return static_cast<Value>(std::min<Wide>(total, INT64_MAX));
}

Knapsack fill_knapsack(const Instance& instance) {
  struct Item {
    Time length = 0;
    Cost cost = INT64_MAX;
  };
  std::vector<Item> items(instance.jobs.size());
  for (const Window& window : instance.windows) {
    Item& item = items[window.job];
    item = {std::max(item.length, window.length), std::min(item.cost, window.cost)};
  }
  std::erase_if(items, [](const Item& item) { return item.length == 0; });
  Wide left = 0;
  for (const Cost budget : instance.budgets) left += budget;
  if (instance.shape.budget) {
    // Rounding keeps the order of two products or ties them, and only a tie needs the slow test.
    std::stable_sort(items.begin(), items.end(), [](const Item& a, const Item& b) {
      const double own = real(a.length) * real(b.cost);
      const double theirs = real(b.length) * real(a.cost);
      return own != theirs || own < 0x1p53 ? own > theirs
                                           : Wide{a.length} * b.cost > Wide{b.length} * a.cost;
    });
  }
  Value total = 0;
  for (const Item& item : items) {
    if (instance.shape.budget && item.cost > left) {
      return {total + static_cast<Value>(left * item.length / item.cost),
              real(item.length) / real(item.cost)};
    }
    left -= item.cost;
    total += item.length;
  }
  return {total};
}

}  // namespace slotwise::coverage
