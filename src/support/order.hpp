// Orders that are the same on every platform: `std::sort` and heaps leave ties to the library.
#pragma once

#include <algorithm>
#include <functional>
#include <numeric>
#include <queue>
#include <utility>
#include <vector>

namespace slotwise {

/// 0, 1, …, size − 1.
inline std::vector<int> indices(int size) {
  std::vector<int> all(size);
  std::iota(all.begin(), all.end(), 0);
  return all;
}

/// The items by increasing key; the smaller item goes first among equals.
template <class Key>
std::vector<int> sorted_by(std::vector<int> items, Key key) {
  std::vector<std::pair<std::decay_t<decltype(key(0))>, int>> keyed;
  keyed.reserve(items.size());
  for (const int item : items) keyed.emplace_back(key(item), item);
  std::sort(keyed.begin(), keyed.end());
  for (std::size_t i = 0; i < items.size(); ++i) items[i] = keyed[i].second;
  return items;
}

/// Gives the least first. Put an index in the entry, so that no two are equal.
template <class Entry>
using MinHeap = std::priority_queue<Entry, std::vector<Entry>, std::greater<>>;

}  // namespace slotwise
