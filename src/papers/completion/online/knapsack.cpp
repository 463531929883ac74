#include "papers/completion/online/knapsack.hpp"

#include <algorithm>
#include <cmath>

namespace slotwise::completion {

Time knapsack_capacity(int jobs, Time deadline, double accuracy) {
  return static_cast<Time>(std::min(real(deadline), std::ceil(jobs / accuracy)));
}

std::vector<Offer> pick_by_knapsack(const Batch& batch, double accuracy, Stop& stop) {
  const std::vector<Offer>& offers = batch.offers;
  // Rounding down loses less than accuracy × deadline / n on each of the n jobs.
  const Time capacity = knapsack_capacity(count(offers), batch.deadline, accuracy);
  std::vector<Time> sizes;
  Time total = 0;
  for (const Offer& offer : offers) {
    sizes.push_back(static_cast<Time>(Wide{offer.length} * capacity / batch.deadline));
    total += sizes.back();
  }

  std::vector<bool> taken(offers.size(), true);
  if (total > capacity) {
    int room = static_cast<int>(capacity);
    std::vector<Weight> best(room + 1);
    std::vector<std::vector<bool>> helps;
    for (int item = 0; item < count(offers); ++item) {
      if (stop.requested_after(room)) return {};
      std::vector<bool>& row = helps.emplace_back(room + 1);
      const int size = static_cast<int>(sizes[item]);
      for (int used = room; used >= size; --used) {
        const Weight with = best[used - size] + offers[item].weight;
        if (with <= best[used]) continue;
        best[used] = with;
        row[used] = true;
      }
    }
    for (int item = count(offers) - 1; item >= 0; --item) {
      taken[item] = helps[item][room];
      if (taken[item]) room -= static_cast<int>(sizes[item]);
    }
  }

  std::vector<Offer> picked;
  for (int item = 0; item < count(offers); ++item) {
    if (taken[item]) picked.emplace_back(offers[item]).machine = 0;
  }
  return picked;
}

}  // namespace slotwise::completion
