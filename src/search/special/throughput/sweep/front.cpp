#include "search/special/throughput/sweep/front.hpp"

#include <algorithm>

namespace slotwise::throughput {

void SweepFront::take_earliest() {
  current = std::move(waiting_.begin()->second);
  waiting_.erase(waiting_.begin());
  waiting_states_ -= count(current.states);
  current.merge(scratch_);
  best_rank_ = -std::numeric_limits<double>::infinity();
}

Work SweepFront::trim(int longest_key) {
  // The states can grow to four times the width, and each takes about 12 words besides its key.
  constexpr int most_words = 3'000'000;
  if (Work{width_} * (longest_key + 12) > most_words) width_ = 1 + most_words / (longest_key + 12);
  if (size() <= 2 * width_) return 0;

  const Work work = Work{size()} * (30 + longest_key);
  std::vector<double> ranks;
  for_each_layer([&](SweepLayer& layer) {
    layer.merge(scratch_);
    for (const SweepState& state : layer.states) ranks.push_back(state.rank());
  });
  const int kept = std::min(width_, count(ranks));
  std::nth_element(ranks.begin(), ranks.begin() + kept - 1, ranks.end(), std::greater<>());
  const double least = ranks[kept - 1];
  auto ties = std::count(ranks.begin(), ranks.begin() + kept, least);
  if (kept < count(ranks)) spread_ = *std::max_element(ranks.begin(), ranks.begin() + kept) - least;
  for_each_layer([&](SweepLayer& layer) {
    layer.filter([&](const SweepState& state) {
      if (state.rank() > least || (state.rank() == least && ties-- > 0)) return true;
      best_dropped_ = std::max(best_dropped_, state.bound);
      return false;
    });
    layer.release_memory();
  });
  std::erase_if(waiting_, [](const auto& entry) { return entry.second.states.empty(); });
  waiting_states_ = kept - count(current.states);
  return work;
}

}  // namespace slotwise::throughput
