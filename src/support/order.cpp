#include "support/order.hpp"

#include <array>
#include <cstring>

namespace slotwise {

std::int64_t rank_of(double key) {
  std::int64_t bits = 0;
  std::memcpy(&bits, &key, sizeof bits);
  // A sign and a magnitude, so that both zeros get the same rank.
  return bits < 0 ? -(bits & INT64_MAX) : bits;
}

void sort_ranked(std::vector<std::pair<std::int64_t, int>>& ranked) {
  constexpr int digit_bits = 11;
  constexpr std::size_t digits = 1 << digit_bits;
  const auto by_item = [](const auto& a, const auto& b) { return a.second < b.second; };
  // A radix sort keeps the order of equals, which must therefore be right already.
  if (ranked.size() < digits / 2 || !std::is_sorted(ranked.begin(), ranked.end(), by_item)) {
    return std::sort(ranked.begin(), ranked.end());
  }
  const auto [least, most] = std::minmax_element(ranked.begin(), ranked.end());
  const auto base = static_cast<std::uint64_t>(least->first);
  const std::uint64_t range = static_cast<std::uint64_t>(most->first) - base;
  std::vector<std::pair<std::int64_t, int>> dealt(ranked.size());
  for (int shift = 0; shift < 64 && range >> shift != 0; shift += digit_bits) {
    const auto digit = [&](std::int64_t rank) {
      return ((static_cast<std::uint64_t>(rank) - base) >> shift) % digits;
    };
    std::array<int, digits + 1> next{};
    for (const auto& entry : ranked) ++next[digit(entry.first) + 1];
    std::partial_sum(next.begin(), next.end(), next.begin());
    for (const auto& entry : ranked) dealt[next[digit(entry.first)]++] = entry;
    ranked.swap(dealt);
  }
}

}  // namespace slotwise
