#include "search/special/throughput/annealing/appraisal.hpp"

#include <limits>

#include "support/order.hpp"

namespace slotwise::throughput {

Appraisal::Appraisal(const Pools& pools, const Prices& prices)
    : instance_(pools.instance),
      prices_(prices),
      charge_(instance_.windows.size(), std::numeric_limits<double>::infinity()),
      ranked_(indices(count(instance_.windows))) {
  for (int pool = 0; pool < count(pools.all); ++pool) {
    for (int i = 0; i < count(pools.all[pool].windows); ++i) {
      double& least = charge_[pools.all[pool].windows[i].index];
      least = std::min(least, prices.charge[pool][i]);
    }
  }
  for (const Job& job : instance_.jobs) {
    std::sort(ranked_.begin() + job.first_window, ranked_.begin() + job.end_window(),
              [&](int a, int b) { return std::pair(loss(a), a) < std::pair(loss(b), b); });
  }
}

}  // namespace slotwise::throughput
