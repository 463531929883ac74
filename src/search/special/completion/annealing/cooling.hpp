// The temperatures of the two annealers.
#pragma once

#include <algorithm>

#include "algorithm/effort.hpp"
#include "search/annealing.hpp"
#include "search/special/completion/shop.hpp"

namespace slotwise::completion::anytime {

/// Cools over this much work. `heat` is the first temperature, as a share of a typical job's weight
/// times its length.
inline search::Annealing cooling_for(const Shop& shop, const std::vector<Run>& spans, Work work,
                                     double heat) {
  double weight = 0;
  double length = 0;
  for (const Run& span : spans) {
    weight += real(shop.windows[span.window].weight) / shop.jobs;
    length += real(shop.windows[span.window].length) / shop.jobs;
  }
  // With few moves for each job, there is no time to mend what heat breaks.
  const double leisure = std::clamp(real(work) / (1e5 * shop.jobs), 0.0, 1.0);
  // The cap keeps every tolerance within a `Value`.
  const double hot = std::min(std::max(weight * length, 1.0) * heat * leisure + 1e-3, 1e17);
  // It ends at 0.015 of that product, or lower.
  return {hot, hot / std::max(10.0, heat / 0.015), std::max<Work>(work, 0)};
}

}  // namespace slotwise::completion::anytime
