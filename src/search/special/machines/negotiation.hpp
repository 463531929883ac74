// Looks for a schedule on a given number of machines by negotiated congestion, as in McMurchie and
// Ebeling's PathFinder.
//
// Only the number of jobs in each cell counts, not their machines. Each job in turn moves to its
// cheapest interval, and a cell that stays overfull grows dearer. This suits lists of intervals,
// and many machines.
#pragma once

#include <algorithm>
#include <vector>

#include "algorithm/effort.hpp"
#include "papers/machines/prices/cells.hpp"

namespace slotwise::machines {

class Negotiation {
 public:
  /// `windows` is ordered by job, and has no length of 0; `runs` has a run for each of its jobs.
  Negotiation(const Instance& instance, const std::vector<int>& windows, std::vector<Run> runs,
              std::int64_t size);

  /// One sweep in which a cell's price rises steeply as its load nears and passes this many
  /// machines. From a poor schedule, that gains more than many sweeps of `fit`.
  void level(int machines, Random& random, Effort& effort);
  /// Whether `runs` now fit on this many machines. It goes on from where it last stopped.
  bool fit(int machines, Random& random, Effort& effort);
  const std::vector<Run>& runs() const { return runs_; }
  /// The runs need no more machines than this.
  int peak() const { return *std::max_element(loads_.begin(), loads_.end()); }

 private:
  /// The cells that a run touches.
  struct Place {
    int from = 0;
    int to = 0;
  };

  Place place_of(Time start, Time end) const;
  void occupy(Place place, int change);
  /// To its cheapest interval, by the prices of the cells. Returns the work.
  template <class PriceOf>
  Work move(int job, Random& random, PriceOf price_of);
  /// Whether the job runs in a cell that is overfull.
  bool is_crowded(int job) const;
  void reprice();

  const Instance& instance_;
  search::TimeGrid cells_;
  std::vector<Run> runs_;
  std::vector<Place> places_;
  /// By window: all its cells.
  std::vector<Place> reaches_;
  std::vector<int> loads_;
  std::vector<int> weights_;
  std::vector<std::int64_t> sums_;
  int machines_ = 0;
  int next_ = 0;
  std::int64_t excess_ = 0;
};

}  // namespace slotwise::machines
