#include "algorithm/window_index.hpp"

#include <algorithm>
#include <bit>
#include <numeric>

#include "support/order.hpp"

namespace slotwise {

int WindowIndex::better(const Tournament& tree, int a, int b) const {
  if (a == none || b == none) return a == none ? b : a;
  const Entry& one = entries_[a];
  const Entry& other = entries_[b];
  const Time lead = other.key - one.key + (tree.from_first ? other.first - one.first : 0);
  return lead > 0 || (lead == 0 && one.window < other.window) ? a : b;
}

void WindowIndex::fill(Tournament& tree, const std::vector<int>& places) const {
  tree.nodes.reserve(2 * places.size());
  tree.nodes.assign(places.size(), none);
  tree.nodes.insert(tree.nodes.end(), places.begin(), places.end());
  for (int node = size() - 1, left = 2 * node; node > 0; --node, left -= 2)
    tree.nodes[node] = better(tree, tree.nodes[left], tree.nodes[left + 1]);
}

void WindowIndex::put(Tournament& tree, int slot, int place) const {
  for (int node = size() + slot; node > 0 && tree.nodes[node] != place; node /= 2) {
    tree.nodes[node] = place;
    place = better(tree, place, tree.nodes[node ^ 1]);
  }
}

int WindowIndex::best_in(const Tournament& tree, int from, int to) const {
  int best = none;
  for (from += size(), to += size(); from < to; from /= 2, to /= 2) {
    if (from % 2 == 1) best = better(tree, best, tree.nodes[from++]);
    if (to % 2 == 1) best = better(tree, best, tree.nodes[--to]);
  }
  return best;
}

WindowIndex::WindowIndex(std::vector<Entry> entries)
    : entries_(std::move(entries)),
      slots_(size()),
      node_start_(size() + 2),
      places_(size()),
      lasts_(size()) {
  const std::vector<int> by_last =
      sorted_by(indices(size()), [&](int place) { return -entries_[place].last; });
  std::vector<int> nodes(size());
  int opened = size();
  for (const int place : by_last) {
    while (entries_[opened - 1].first > entries_[place].last) --opened;
    const int low_bits =
        static_cast<int>(std::bit_floor(static_cast<unsigned>(place ^ opened))) - 1;
    nodes[place] = opened & ~low_bits;
    ++node_start_[nodes[place] + 1];
  }
  std::partial_sum(node_start_.begin(), node_start_.end(), node_start_.begin());

  std::vector<int> next = node_start_;
  for (int place = 0; place < size(); ++place) {
    slots_[place].by_first = next[nodes[place]]++;
    places_[slots_[place].by_first] = place;
  }
  fill(rising_, places_);
  next = node_start_;
  std::vector<int> closing(size());
  for (const int place : by_last) {
    const int slot = slots_[place].by_last = next[nodes[place]]++;
    lasts_[slot] = entries_[place].last;
    closing[slot] = place;
  }
  fill(falling_, closing);
  fill(to_come_, indices(size()));
}

int WindowIndex::opened_by(Time now) const {
  const auto is_open = [&](const Entry& entry) { return entry.first <= now; };
  return static_cast<int>(std::partition_point(entries_.begin(), entries_.end(), is_open) -
                          entries_.begin());
}

int WindowIndex::best_open(Time now) const {
  const int opened = opened_by(now);
  int best = none;
  for (int bit = opened & -opened; bit > 0 && bit <= size(); bit *= 2) {
    const int node = (opened & ~(2 * bit - 1)) | bit;
    if (node > size()) continue;
    const int from = node_start_[node];
    const int to = node_start_[node + 1];
    if (from == to || lasts_[from] < now || places_[from] >= opened) continue;
    int found = none;
    if (node <= opened) {
      const auto closed = std::partition_point(lasts_.begin() + from, lasts_.begin() + to,
                                               [&](Time last) { return last >= now; });
      found = best_in(falling_, from, static_cast<int>(closed - lasts_.begin()));
    } else {
      const auto later = std::lower_bound(places_.begin() + from, places_.begin() + to, opened);
      found = best_in(rising_, from, static_cast<int>(later - places_.begin()));
    }
    best = better(rising_, best, found);
  }
  return best;
}

int WindowIndex::best_to_come(Time now) const { return best_in(to_come_, opened_by(now), size()); }

void WindowIndex::set(int place, bool present) {
  const int entry = present ? place : none;
  put(rising_, slots_[place].by_first, entry);
  put(falling_, slots_[place].by_last, entry);
  put(to_come_, place, entry);
}

}  // namespace slotwise
