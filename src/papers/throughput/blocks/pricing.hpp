// Pricing for the configuration LP: the schedule of one block with the most profit, where a job's
// profit is its weight less its dual price. That is NP-hard, so each search has a limit on its
// work.
#pragma once

#include <vector>

#include "model/schedule.hpp"
#include "support/stop.hpp"

namespace slotwise::throughput::blocks {

/// A window, cut down to the block, that has a profit.
struct Offer {
  int window = 0;
  /// The job's number among those with offers, from 0.
  int job = 0;
  Time release = 0;
  Time latest_start = 0;
  Time length = 0;
  double profit = 0;
};

struct PricingProblem {
  int machine = 0;
  /// By release.
  std::vector<Offer> offers;
  /// For each job, the last start of any of its offers. Jobs are numbered so that this rises.
  std::vector<Time> last_start;
  /// For each job, the greatest profit of its offers.
  std::vector<double> profit;
  /// Only a schedule with more profit than this is wanted.
  double threshold = 0;
  /// How many partial schedules the search may extend.
  std::int64_t effort = 0;
};

/// For offers that still have the instance's numbers for their jobs: gives them the block's own,
/// and fills in `last_start` and `profit`.
void number_jobs(const Instance& instance, PricingProblem& problem);

struct Pricing {
  /// Empty where none was found above the threshold.
  std::vector<Run> runs;
  /// No schedule has more profit. It is at least the threshold.
  double limit = 0;
  /// The simple operations spent.
  std::int64_t work = 0;
  /// The block was too large to search, at any effort.
  bool heuristic = false;
};

/// What a depth-first search over a block's schedules keeps: the schedule in hand, the best so far,
/// and the work that is left.
class PricingSearch {
 public:
  struct Placed {
    const Offer* offer;
    Time start;
  };

  PricingSearch(const Instance& instance, const PricingProblem& problem, std::int64_t effort,
                Stop& stop);

  const std::vector<Placed>& path() const { return path_; }
  bool uses(const Offer& offer) const { return used_[offer.job]; }
  void push(const Offer& offer, Time start) {
    used_[offer.job] = true;
    path_.push_back({&offer, start});
  }
  void pop() {
    used_[path_.back().offer->job] = false;
    path_.pop_back();
  }

  /// The profit to beat.
  double best() const { return result_.limit; }
  /// Keeps the schedule in hand, which has this profit, if it is the best.
  void record(double profit);

  /// Each is false once the search must end.
  bool spend(std::int64_t work);
  bool count_node() { return --effort_left_ >= 0; }

  /// `bound` is the limit where the search was not complete.
  Pricing conclude(bool complete, double bound);

 private:
  const Instance& instance_;
  int machine_;
  Stop& stop_;
  std::int64_t effort_left_;
  std::vector<bool> used_;
  std::vector<Placed> path_;
  Pricing result_;
};

}  // namespace slotwise::throughput::blocks
