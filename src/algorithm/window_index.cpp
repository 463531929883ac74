#include "algorithm/window_index.hpp"

#include <algorithm>
#include <bit>
#include <numeric>

#include "support/order.hpp"

namespace slotwise {

void WindowIndex::LeastTree::assign(const std::vector<int>& ranks) {
  nodes_.assign(ranks.size(), absent);
  nodes_.insert(nodes_.end(), ranks.begin(), ranks.end());
  for (int node = count(ranks) - 1, left = 2 * node; node > 0; --node, left -= 2)
    nodes_[node] = std::min(nodes_[left], nodes_[left + 1]);
}

void WindowIndex::LeastTree::set(int slot, int rank) {
  for (int node = count(nodes_) / 2 + slot; node > 0 && nodes_[node] != rank; node /= 2) {
    nodes_[node] = rank;
    rank = std::min(rank, nodes_[node ^ 1]);
  }
}

int WindowIndex::LeastTree::least(int from, int to) const {
  int rank = absent;
  const int leaves = count(nodes_) / 2;
  for (from += leaves, to += leaves; from < to; from /= 2, to /= 2) {
    if (from % 2 == 1) rank = std::min(rank, nodes_[from++]);
    if (to % 2 == 1) rank = std::min(rank, nodes_[--to]);
  }
  return rank;
}

WindowIndex::WindowIndex(std::vector<Entry> entries)
    : entries_(std::move(entries)),
      slots_(size()),
      node_start_(size() + 2),
      places_(size()),
      lasts_(size()) {
  const std::vector<int> by_window =
      sorted_by(indices(size()), [&](int place) { return entries_[place].window; });
  const auto ranked = [&](auto key) {
    std::vector<int> order =
        sorted_by(indices(size()), [&](int i) { return key(entries_[by_window[i]]); });
    for (int& item : order) item = by_window[item];
    return order;
  };
  by_key_ = ranked([](const Entry& entry) { return entry.key; });
  by_later_key_ = ranked([](const Entry& entry) { return entry.first + entry.key; });
  for (int rank = 0; rank < size(); ++rank) {
    slots_[by_key_[rank]].rank = rank;
    slots_[by_later_key_[rank]].later_rank = rank;
  }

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

  std::vector<int> ranks(size());
  std::vector<int> next = node_start_;
  for (int place = 0; place < size(); ++place) {
    const int slot = slots_[place].by_first = next[nodes[place]]++;
    places_[slot] = place;
    ranks[slot] = slots_[place].rank;
  }
  rising_.assign(ranks);
  next = node_start_;
  for (const int place : by_last) {
    const int slot = slots_[place].by_last = next[nodes[place]]++;
    lasts_[slot] = entries_[place].last;
    ranks[slot] = slots_[place].rank;
  }
  falling_.assign(ranks);
  for (int place = 0; place < size(); ++place) ranks[place] = slots_[place].later_rank;
  to_come_.assign(ranks);
}

int WindowIndex::opened_by(Time now) const {
  const auto is_open = [&](const Entry& entry) { return entry.first <= now; };
  return static_cast<int>(std::partition_point(entries_.begin(), entries_.end(), is_open) -
                          entries_.begin());
}

int WindowIndex::best_open(Time now) const {
  const int opened = opened_by(now);
  int best = LeastTree::absent;
  for (int bit = opened & -opened; bit > 0 && bit <= size(); bit *= 2) {
    const int node = (opened & ~(2 * bit - 1)) | bit;
    if (node > size()) continue;
    const int from = node_start_[node];
    const int to = node_start_[node + 1];
    if (node <= opened) {
      const auto closed = std::partition_point(lasts_.begin() + from, lasts_.begin() + to,
                                               [&](Time last) { return last >= now; });
      best = std::min(best, falling_.least(from, static_cast<int>(closed - lasts_.begin())));
    } else {
      const auto later = std::lower_bound(places_.begin() + from, places_.begin() + to, opened);
      best = std::min(best, rising_.least(from, static_cast<int>(later - places_.begin())));
    }
  }
  return best == LeastTree::absent ? none : by_key_[best];
}

int WindowIndex::best_to_come(Time now) const {
  const int best = to_come_.least(opened_by(now), size());
  return best == LeastTree::absent ? none : by_later_key_[best];
}

void WindowIndex::set(int place, bool present) {
  const Slots& slots = slots_[place];
  rising_.set(slots.by_first, present ? slots.rank : LeastTree::absent);
  falling_.set(slots.by_last, present ? slots.rank : LeastTree::absent);
  to_come_.set(place, present ? slots.later_rank : LeastTree::absent);
}

}  // namespace slotwise
