#include "papers/completion/online/batch.hpp"

#include <algorithm>

namespace slotwise::completion {

void top_up(const Batch& batch, int jobs, std::vector<Offer>& picked) {
  std::vector<bool> taken(jobs);
  std::vector<Time> loads(batch.machines);
  for (const Offer& offer : picked) {
    taken[offer.job] = true;
    loads[offer.machine] += offer.length;
  }
  auto emptiest = std::min_element(loads.begin(), loads.end());
  for (const Offer& offer : batch.offers) {
    const auto load = offer.machine == any_machine ? emptiest : loads.begin() + offer.machine;
    if (taken[offer.job] || *load + offer.length > batch.deadline) continue;
    taken[offer.job] = true;
    *load += offer.length;
    picked.emplace_back(offer).machine = static_cast<int>(load - loads.begin());
    emptiest = std::min_element(loads.begin(), loads.end());
  }
}

}  // namespace slotwise::completion
