#include "papers/throughput/blocks/price_packings.hpp"

#include <algorithm>
#include <numeric>

#include "papers/throughput/blocks/load_profile.hpp"
#include "support/order.hpp"
#include "support/random.hpp"

namespace slotwise::throughput::blocks {
namespace {

class Packer {
 public:
  Packer(const Instance& instance, const PricingProblem& problem, PricingSearch& search)
      : instance_(instance), problem_(problem), search_(search) {}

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
        if (search_.uses(offer) || start > offer.latest_start) continue;
        place(load, offer, start);
        profit += offer.profit;
      }
      search_.record(profit);
      while (!search_.path().empty()) search_.pop();
    }
  }

  /// Adds offers that start after `now`, or at it and with a position above `last`. Returns false
  /// where the search was cut short.
  bool extend(const LoadProfile& load, Time now, int last, double profit) {
    search_.record(profit);
    if (!search_.count_node() || !spend()) return false;
    std::vector<std::pair<Time, int>> moves;
    for (int index = 0; index < count(problem_.offers); ++index) {
      const Offer& offer = problem_.offers[index];
      if (search_.uses(offer)) continue;
      const Time start = first_room(load, offer, now);
      if (start <= offer.latest_start) moves.emplace_back(start, index);
    }
    std::sort(moves.begin(), moves.end());
    for (const auto& [start, index] : moves) {
      if (profit + profit_left(moves, start) <= search_.best()) break;
      if (start == now && index < last) continue;
      const Offer& offer = problem_.offers[index];
      LoadProfile fuller = load;
      place(fuller, offer, start);
      const bool finished = extend(fuller, start, index, profit + offer.profit);
      search_.pop();
      if (!finished) return false;
    }
    return true;
  }

 private:
  Height height(const Offer& offer) const {
    return instance_.jobs[instance_.windows[offer.window].job].height;
  }

  bool spend() { return search_.spend(40 * count(problem_.offers)); }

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
    search_.push(offer, start);
  }

  const Instance& instance_;
  const PricingProblem& problem_;
  PricingSearch& search_;
};

}  // namespace

Pricing price_packings(const Instance& instance, const PricingProblem& problem, Stop& stop) {
  PricingSearch search(instance, problem, problem.effort, stop);
  Packer packer(instance, problem, search);
  packer.pack_greedily(static_cast<int>(problem.effort / 20));
  // Its bound is weak, so on more offers than this the search would never end.
  constexpr int most_offers = 40;
  const bool heuristic = count(problem.offers) > most_offers;
  const bool finished = !heuristic && packer.extend({}, 0, -1, 0);
  const double all = std::accumulate(problem.profit.begin(), problem.profit.end(), 0.0);
  Pricing result = search.conclude(finished, all);
  result.heuristic = heuristic;
  return result;
}

}  // namespace slotwise::throughput::blocks
