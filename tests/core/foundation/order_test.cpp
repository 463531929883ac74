#include "support/order.hpp"

#include <doctest/doctest.h>

#include <cmath>

#include "support/random.hpp"

namespace slotwise::testing::order_test {
namespace {

template <class Key>
void check_order(const std::vector<Key>& keys, const std::vector<int>& items) {
  std::vector<int> expected = items;
  std::sort(expected.begin(), expected.end(),
            [&](int a, int b) { return std::pair(keys[a], a) < std::pair(keys[b], b); });
  CHECK(sorted_by(items, [&](int item) { return keys[item]; }) == expected);
}

/// Few and many keys from a pool, with the items in order and out of it.
template <class Key>
void check_pool(const std::vector<Key>& pool) {
  Random random(1);
  for (const int size : {0, 7, 5000}) {
    std::vector<Key> keys(size);
    for (Key& key : keys) key = pool[random.below(static_cast<int>(pool.size()))];
    std::vector<int> items = indices(size);
    check_order(keys, items);
    std::reverse(items.begin(), items.end());
    check_order(keys, items);
  }
}

TEST_CASE("items are sorted by key and then by number, whatever the keys' range") {
  check_pool<int>({4});
  check_pool<int>({-3, 0, 1, 2047, 2048, 1 << 22});
  check_pool<std::int64_t>({INT64_MIN, -1, 0, 1, 1LL << 33, (1LL << 55) + 1, INT64_MAX});
  check_pool<double>({-HUGE_VAL, -1e300, -1.5, -5e-324, -0.0, 0.0, 5e-324, 0.1, 0.3, 2, HUGE_VAL});
}

}  // namespace
}  // namespace slotwise::testing::order_test
