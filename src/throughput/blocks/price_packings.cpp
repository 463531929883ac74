// Greedy packings give a first answer. The search then goes through the schedules by rising start,
// each job as early as those before it allow, which reaches every schedule that cannot be shifted
// to the left.
#include <algorithm>
#include <numeric>

#include "support/order.hpp"
#include "throughput/blocks/load_profile.hpp"
#include "throughput/blocks/pricing.hpp"

namespace slotwise::throughput::blocks {
namespace {

class Packer {
 public:
  Packer(const Instance& instance, const PricingProblem& problem, Stop& stop)
      : instance_(instance),
        problem_(problem),
        stop_(stop),
        used_(problem.profit.size()),
        effort_left_(problem.effort) {
    result.limit = problem.threshold;
  }

  /// By profit per area. After the first attempt, noise varies the order.
  void pack_greedily(int attempts) {
    Random random(problem_.offers.size());
    for (int attempt = 0; attempt < attempts && spend(); ++attempt) {
      const auto area_per_profit = [&](int index) {
        const Offer& offer = problem_.offers[index];
        const double noise = attempt == 0 ? 1 : 1 + random.fraction();
        return noise * real(offer.length) * real(height(offer)) / offer.profit;
      };
      LoadProfile load;
      double profit = 0;
      for (const int index : sorted_by(indices(count(problem_.offers)), area_per_profit)) {
        const Offer& offer = problem_.offers[index];
        const Time start = first_room(load, offer, 0);
        if (used_[offer.job] || start > offer.latest_start) continue;
        place(load, offer, start);
        profit += offer.profit;
      }
      record(profit);
      path_.clear();
      used_.assign(used_.size(), false);
    }
  }

  /// Adds offers that start after `now`, or at it and with a position above `last`. Returns false
  /// where the search was cut short.
  bool extend(const LoadProfile& load, Time now, int last, double profit) {
    record(profit);
    if (--effort_left_ < 0 || !spend()) return false;
    std::vector<std::pair<Time, int>> moves;
    for (int index = 0; index < count(problem_.offers); ++index) {
      const Offer& offer = problem_.offers[index];
      if (used_[offer.job]) continue;
      const Time start = first_room(load, offer, now);
      if (start <= offer.latest_start) moves.emplace_back(start, index);
    }
    std::sort(moves.begin(), moves.end());
    for (const auto& [start, index] : moves) {
      if (profit + profit_left(moves, start) <= result.limit) break;
      if (start == now && index < last) continue;
      const Offer& offer = problem_.offers[index];
      LoadProfile fuller = load;
      place(fuller, offer, start);
      const bool finished = extend(fuller, start, index, profit + offer.profit);
      path_.pop_back();
      used_[offer.job] = false;
      if (!finished) return false;
    }
    return true;
  }

  Pricing result;

 private:
  Height height(const Offer& offer) const {
    return instance_.jobs[instance_.windows[offer.window].job].height;
  }

  bool spend() {
    const std::int64_t work = 40 * count(problem_.offers);
    result.work += work;
    return !stop_.requested_after(work);
  }

  Time first_room(const LoadProfile& load, const Offer& offer, Time now) const {
    return load.first_room(std::max(now, offer.release), offer.latest_start, offer.length,
                           instance_.capacity - height(offer));
  }

  /// Of the offers that still fit, those that can start at this time or later.
  double profit_left(const std::vector<std::pair<Time, int>>& moves, Time now) const {
    double left = 0;
    for (const auto& [start, index] : moves)
      left += problem_.offers[index].latest_start >= now ? problem_.offers[index].profit : 0;
    return left;
  }

  void place(LoadProfile& load, const Offer& offer, Time start) {
    load.add(start, start + offer.length, height(offer));
    used_[offer.job] = true;
    path_.push_back(run_at(instance_, offer.window, problem_.machine, start));
  }

  void record(double profit) {
    if (profit <= result.limit) return;
    result.limit = profit;
    result.runs = path_;
  }

  const Instance& instance_;
  const PricingProblem& problem_;
  Stop& stop_;
  std::vector<bool> used_;
  std::vector<Run> path_;
  std::int64_t effort_left_;
};

}  // namespace

Pricing price_packings(const Instance& instance, const PricingProblem& problem, Stop& stop) {
  Packer packer(instance, problem, stop);
  packer.pack_greedily(static_cast<int>(problem.effort / 20));
  // Its bound is weak, so on more offers than this the search would never end.
  constexpr int most_offers = 40;
  const bool heuristic = count(problem.offers) > most_offers;
  const bool finished = !heuristic && packer.extend({}, 0, -1, 0);
  Pricing result = std::move(packer.result);
  const double all = std::accumulate(problem.profit.begin(), problem.profit.end(), 0.0);
  if (!finished) result.limit = std::max(result.limit, all);
  result.heuristic = heuristic;
  return result;
}

}  // namespace slotwise::throughput::blocks
