// Orders that are the same on every platform: `std::sort` and heaps leave ties to the library.
#pragma once

#include <algorithm>
#include <cstdint>
#include <functional>
#include <numeric>
#include <queue>
#include <utility>
#include <vector>

#include "model/measure.hpp"

namespace slotwise {

/// 0, 1, …, size − 1.
inline std::vector<int> indices(int size) {
  std::vector<int> all(size);
  std::iota(all.begin(), all.end(), 0);
  return all;
}

/// A whole number that is ordered as the doubles are.
std::int64_t rank_of(double key);

/// Sorts as `std::sort` would, in linear time.
void sort_ranked(std::vector<std::pair<std::int64_t, int>>& ranked);

/// The items by increasing key; the smaller item goes first among equals.
template <class Key>
std::vector<int> sorted_by(std::vector<int> items, Key key) {
  using Given = std::decay_t<decltype(key(0))>;
  constexpr bool ranks =
      is_measure<Given> || (std::is_signed_v<Given> && sizeof(Given) <= sizeof(std::int64_t));
  std::vector<std::pair<std::conditional_t<ranks, std::int64_t, Given>, int>> keyed;
  keyed.reserve(items.size());
  for (const int item : items) {
    if constexpr (std::is_floating_point_v<Given>) {
      keyed.emplace_back(rank_of(key(item)), item);
    } else {
      keyed.emplace_back(key(item), item);
    }
  }
  if constexpr (ranks) {
    sort_ranked(keyed);
  } else {
    std::sort(keyed.begin(), keyed.end());
  }
  for (std::size_t i = 0; i < items.size(); ++i) items[i] = keyed[i].second;
  return items;
}

/// Gives the least first. Put an index in the entry, so that no two are equal.
template <class Entry>
using MinHeap = std::priority_queue<Entry, std::vector<Entry>, std::greater<>>;

}  // namespace slotwise
