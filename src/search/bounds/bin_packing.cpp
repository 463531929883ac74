#include "search/bounds/bin_packing.hpp"

#include <algorithm>
#include <cassert>

#include "search/tuning/bounds.hpp"
#include "support/divide_up.hpp"

namespace slotwise::bounds {

Value bins_needed(const std::vector<Time>& sizes, Time capacity) {
  assert(capacity > 0 && (sizes.empty() || sizes.back() <= capacity));
  const int items = count(sizes);
  const int functions = std::min(tuned::most_packing_functions, tuned::packing_work / (items + 1));
  Value most = 0;
  std::vector<Wide> before(items + 1);
  // Function k counts an item by the (k + 1)-ths of a bin that it fills, at a k-th each.
  for (int k = 0; k <= functions; ++k) {
    const Wide bin = Wide{capacity} * std::max(k, 1);
    for (int item = 0; item < items; ++item) {
      const Time parts = sizes[item] * (k + 1);
      const bool as_it_is = k == 0 || parts % capacity == 0;
      before[item + 1] = before[item] + (as_it_is ? Wide{sizes[item]} * std::max(k, 1)
                                                  : Wide{parts / capacity} * capacity);
    }
    Wide total = before[items];
    int large = items;
    for (int small = 0; small < items && 2 * sizes[small] <= capacity; ++small) {
      while (sizes[large - 1] > capacity - sizes[small]) --large;
      total = std::max(total, before[large] - before[small] + bin * (items - large));
    }
    most = std::max(most, divide_up(total, bin));
  }
  const auto shares = [&](Time size) { return 2 * size <= capacity; };
  return std::max<Value>(most,
                         sizes.end() - std::partition_point(sizes.begin(), sizes.end(), shares));
}

}  // namespace slotwise::bounds
