// What a search has learnt about its states: for each key, any number of records. Keys are stored
// whole, so a collision cannot spoil a proof. When it is full it forgets everything, which costs
// time but not completeness.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "model/types.hpp"

namespace slotwise::search {

using Word = std::int64_t;

/// Its high bits are the well-mixed ones.
inline std::uint64_t hash_of(std::span<const Word> key) {
  std::uint64_t hash = 0;
  for (const Word word : key)
    hash = ((hash << 23U | hash >> 41U) ^ static_cast<std::uint64_t>(word)) * 0x9E3779B97F4A7C15U;
  return hash;
}

/// For a set of jobs as part of a key.
inline bool has_bit(std::span<const Word> words, int bit) {
  return (static_cast<std::uint64_t>(words[bit / 64]) >> (bit % 64) & 1U) != 0;
}
inline void flip_bit(std::span<Word> words, int bit) {
  words[bit / 64] ^= static_cast<Word>(std::uint64_t{1} << (bit % 64));
}

class Memo {
 public:
  /// It starts small, since most searches are. The limit is a power of 2.
  explicit Memo(int most_megabytes) : most_words_(most_megabytes << 17) {}

  /// The key's newest record, or null. It may be changed in place, until the next `add`.
  Word* newest(std::span<const Word> key) {
    const int entry = find(key);
    return entry == 0 ? nullptr : &words_[words_[entry + latest]];
  }
  /// The record of the same key before this one, or null.
  Word* older(const Word* record) { return record[-1] == 0 ? nullptr : &words_[record[-1]]; }

  /// Neither may be empty.
  void add(std::span<const Word> key, std::span<const Word> record);

 private:
  /// An entry is these words, and then its key. A record follows the place of the one before it.
  enum Field { next, latest, key_size, header };

  int& bucket_of(std::span<const Word> key) { return buckets_[hash_of(key) >> (64 - bits_)]; }
  /// The key's entry, or 0.
  int find(std::span<const Word> key);
  void double_buckets();

  int most_words_;
  /// Nothing starts at 0.
  std::vector<Word> words_{0};
  int bits_ = 8;
  std::vector<int> buckets_ = std::vector<int>(1 << bits_);
};

}  // namespace slotwise::search
