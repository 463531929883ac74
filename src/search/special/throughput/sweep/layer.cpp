#include "search/special/throughput/sweep/layer.hpp"

#include <algorithm>

namespace slotwise::throughput {

void SweepLayer::clear() {
  states.clear();
  words_.clear();
  merged_ = 0;
}

void SweepLayer::release_memory() {
  if (words_.capacity() < 4 * words_.size() + 4096) return;
  states.shrink_to_fit();
  words_.shrink_to_fit();
}

void SweepLayer::merge(std::vector<int>& table) {
  if (merged_ == count(states) || states.size() < 2) return;
  unsigned bits = 2;
  while ((1 << bits) < 2 * count(states)) ++bits;
  table.assign(std::size_t{1} << bits, -1);
  int kept = 0;
  for (SweepState state : states) {
    const std::span<const Word> own = key(state);
    const auto has_same_key = [&](const SweepState& other) {
      return other.size == state.size && std::equal(own.begin(), own.end(), key(other).begin());
    };
    auto slot = static_cast<std::size_t>(search::hash_of(own) >> (64 - bits));
    while (table[slot] >= 0 && !has_same_key(states[table[slot]]))
      slot = (slot + 1) & (table.size() - 1);
    if (table[slot] < 0) {
      table[slot] = kept;
      states[kept++] = state;
    } else if (SweepState& twin = states[table[slot]]; state.value > twin.value) {
      state.offset = twin.offset;
      twin = state;
    }
  }
  states.resize(kept);
  merged_ = kept;
}

}  // namespace slotwise::throughput
