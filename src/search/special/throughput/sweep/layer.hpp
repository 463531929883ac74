// The states of the sweep that wait for the same time.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "search/proofs/memo.hpp"

namespace slotwise::throughput {

using search::Word;

struct SweepState {
  Value value = 0;
  /// No schedule that grows from this state is worth more.
  double bound = 0;
  /// For the room that it fills and the jobs that it has done: the bound learns late of idleness.
  double bonus = 0;
  /// A bit for each lane on which a run has just ended, and the least room that one of those had.
  std::uint64_t freed = 0;
  Height room_before = 0;
  int trail = 0;
  /// Where its key is: all that the future depends on.
  int offset = 0;
  int size = 0;

  double rank() const { return bound + bonus; }
};

class SweepLayer {
 public:
  std::span<const Word> key(const SweepState& state) const {
    return {words_.data() + state.offset, static_cast<std::size_t>(state.size)};
  }

  /// Changing it may make keys equal.
  std::span<Word> key_to_change(const SweepState& state) {
    merged_ = 0;
    return {words_.data() + state.offset, static_cast<std::size_t>(state.size)};
  }

  /// The key must not be one of this layer's own.
  void add(SweepState state, std::span<const Word> key) {
    state.offset = count(words_);
    state.size = count(key);
    words_.insert(words_.end(), key.begin(), key.end());
    states.push_back(state);
  }

  /// Keeps the best state of each key. `table` is scratch space.
  void merge(std::vector<int>& table);

  template <class Keep>
  void filter(Keep keep) {
    int kept = 0;
    int words = 0;
    for (SweepState state : states) {
      if (!keep(state)) continue;
      for (int i = 0; i < state.size; ++i) words_[words + i] = words_[state.offset + i];
      state.offset = words;
      words += state.size;
      states[kept++] = state;
    }
    merged_ = merged_ == count(states) ? kept : 0;
    states.resize(kept);
    words_.resize(words);
  }

  void clear();
  /// If most of it is unused.
  void release_memory();

  std::vector<SweepState> states;

 private:
  std::vector<Word> words_;
  /// How many states there were when they were last known to differ.
  int merged_ = 0;
};

}  // namespace slotwise::throughput
