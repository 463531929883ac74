// The one source of random numbers. The standard distributions differ between libraries; this
// (Steele, Lea and Flood's SplitMix64) gives the same sequence everywhere.
#pragma once

#include <cstdint>
#include <utility>
#include <vector>

namespace slotwise {

class Random {
 public:
  explicit Random(std::uint64_t seed) : state_(seed) {}

  std::uint64_t next() {
    std::uint64_t bits = state_ += 0x9E3779B97F4A7C15U;
    bits = (bits ^ (bits >> 30U)) * 0xBF58476D1CE4E5B9U;
    bits = (bits ^ (bits >> 27U)) * 0x94D049BB133111EBU;
    return bits ^ (bits >> 31U);
  }

  /// From 0 to `size` − 1.
  int below(int size) {
    return static_cast<int>(((next() >> 32U) * static_cast<std::uint64_t>(size)) >> 32U);
  }

  /// Both ends included.
  std::int64_t between(std::int64_t low, std::int64_t high) {
    return low + static_cast<std::int64_t>(next() % static_cast<std::uint64_t>(high - low + 1));
  }

  /// In [0, 1).
  double fraction() { return static_cast<double>(next() >> 11U) * 0x1p-53; }

  bool chance(double probability) { return fraction() < probability; }

  template <class Item>
  void shuffle(std::vector<Item>& items) {
    for (int left = static_cast<int>(items.size()); left > 1; --left) {
      std::swap(items[left - 1], items[below(left)]);
    }
  }

 private:
  std::uint64_t state_;
};

}  // namespace slotwise
