// What the prices say of each window, as annealing uses it.
#pragma once

#include <algorithm>
#include <vector>

#include "search/special/throughput/bounds/prices.hpp"

namespace slotwise::throughput {

class Appraisal {
 public:
  Appraisal(const Pools& pools, const Prices& prices);

  /// The least, over the pools.
  double charge(int window) const { return charge_[window]; }
  /// By how much using the window lowers the prices' bound.
  double loss(int window) const {
    const Window& way = instance_.windows[window];
    return prices_.job[way.job] + charge_[window] - real(way.weight);
  }
  /// Its weight less `share` of its charge, so that freeing valuable time or budget counts as a
  /// gain before anything uses it.
  double worth(int window) const {
    const double weight = real(instance_.windows[window].weight);
    return std::max(0.05 * weight, weight - share * charge_[window]);
  }
  /// A job's windows, by loss.
  int ranked(int job, int rank) const { return ranked_[instance_.jobs[job].first_window + rank]; }
  /// The worth of the first.
  double hope(int job) const { return worth(ranked(job, 0)); }

  double share = 0;

 private:
  const Instance& instance_;
  const Prices& prices_;
  std::vector<double> charge_;
  std::vector<int> ranked_;
};

}  // namespace slotwise::throughput
