#include "papers/throughput/one_machine/frontier.hpp"

#include <algorithm>

namespace slotwise::throughput {

void Frontier::extend(const Window& window, int item, Value profit, Time floor) {
  extended_.clear();
  const auto is_gain = [&](Value value) {
    return extended_.empty() || value > extended_.back().value;
  };
  const auto keep = [&](const Pair& pair) {
    if (!extended_.empty() && pair.end <= std::max(extended_.back().end, floor))
      extended_.pop_back();
    extended_.push_back(pair);
  };
  auto without = pairs.begin();
  for (const Pair& pair : pairs) {
    const Time end = std::max(pair.end, window.release) + window.length;
    if (end > window.deadline) break;
    for (; without != pairs.end() && without->end <= end; ++without) {
      if (is_gain(without->value)) keep(*without);
    }
    if (is_gain(pair.value + profit))
      keep({end, pair.value + profit, trail_.extend(pair.trail, item, 0)});
  }
  for (; without != pairs.end(); ++without) {
    if (is_gain(without->value)) keep(*without);
  }
  pairs.swap(extended_);
}

bool Frontier::tidy() {
  return !trail_.is_untidy() || trail_.tidy([&](auto visit) {
    for (Pair& pair : pairs) visit(pair.trail);
  });
}

std::vector<int> Frontier::items_of(const Pair& pair) const {
  std::vector<int> items;
  for (const Trail::Choice& choice : trail_.leading_to(pair.trail)) items.push_back(choice.item);
  std::reverse(items.begin(), items.end());
  return items;
}

}  // namespace slotwise::throughput
