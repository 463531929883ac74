// Turns a list into a sorted set.
#pragma once

#include <algorithm>
#include <vector>

namespace slotwise {

template <class Item>
void sort_distinct(std::vector<Item>& items) {
  std::sort(items.begin(), items.end());
  items.erase(std::unique(items.begin(), items.end()), items.end());
}

}  // namespace slotwise
