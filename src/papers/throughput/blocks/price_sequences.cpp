#include "papers/throughput/blocks/price_sequences.hpp"

#include <algorithm>

#include "papers/throughput/blocks/repeat_bound.hpp"
#include "support/random.hpp"

namespace slotwise::throughput::blocks {
namespace {

class Sequencer {
 public:
  Sequencer(const Instance& instance, const PricingProblem& problem, const RepeatBound& relaxation,
            const std::vector<double>& penalties, PricingSearch& search)
      : instance_(instance),
        problem_(problem),
        relaxation_(relaxation),
        penalties_(penalties),
        search_(search),
        refunds_(penalties.size() + 1),
        visits_(std::min<std::int64_t>(2 * problem.effort, 1 << 18)) {
    for (int job = count(penalties) - 1; job >= 0; --job)
      refunds_[job] = refunds_[job + 1] + penalties[job];
  }

  /// Returns false where the search was cut short.
  bool extend(Time now, double profit) {
    search_.record(profit);
    if (dominated(now, profit)) return true;
    const std::int64_t work = 4 * count(problem_.offers) + 10 * count(search_.path());
    if (!search_.spend(work) || !search_.count_node()) return false;
    for (const Move& move : moves(now, profit)) {
      if (move.bound <= search_.best()) break;
      const Offer& offer = *move.offer;
      search_.push(offer, move.start);
      const bool finished = extend(move.start + offer.length, profit + offer.profit);
      search_.pop();
      if (!finished) return false;
    }
    return true;
  }

 private:
  struct Move {
    const Offer* offer;
    Time start;
    double bound;
  };

  struct Visit {
    Time time = -1;
    std::uint64_t used = 0;
    double profit = 0;
  };

  /// The jobs before this one can no longer start.
  int first_alive(Time now) const {
    const std::vector<Time>& last = problem_.last_start;
    return static_cast<int>(std::lower_bound(last.begin(), last.end(), now) - last.begin());
  }

  /// Whether the search has been at this time before, with the same jobs left and as much profit.
  bool dominated(Time now, double profit) {
    const int first = first_alive(now);
    std::uint64_t used = 0;
    for (const auto& placed : search_.path()) {
      const int bit = placed.offer->job - first;
      if (bit >= 64) return false;
      if (bit >= 0) used |= std::uint64_t{1} << bit;
    }
    Visit& visit = visits_[Random(used * 0x100000001B3U + now).below(count(visits_))];
    if (visit.time == now && visit.used == used && visit.profit >= profit) return true;
    visit = {now, used, profit};
    return false;
  }

  /// The most promising first. Waiting is pointless where a whole job fits into the wait.
  std::vector<Move> moves(Time now, double profit) const {
    std::vector<Move> found;
    Time first_end = instance_.horizon;
    for (const Offer& offer : problem_.offers) {
      if (offer.release >= first_end) break;
      if (search_.uses(offer) || offer.latest_start < now) continue;
      const Time start = std::max(now, offer.release);
      const Time end = start + offer.length;
      if (offer.profit == problem_.profit[offer.job]) first_end = std::min(first_end, end);
      const int first = first_alive(end);
      double bound = profit + offer.profit + relaxation_.rest(end) + refunds_[first];
      if (offer.job >= first) bound -= penalties_[offer.job];
      if (bound <= search_.best()) continue;
      for (const auto& placed : search_.path())
        bound -= placed.offer->job >= first ? penalties_[placed.offer->job] : 0;
      if (bound > search_.best()) found.push_back({&offer, start, bound});
    }
    std::sort(found.begin(), found.end(), [](const Move& a, const Move& b) {
      return std::pair(b.bound, a.offer) < std::pair(a.bound, b.offer);
    });
    return found;
  }

  const Instance& instance_;
  const PricingProblem& problem_;
  const RepeatBound& relaxation_;
  const std::vector<double>& penalties_;
  PricingSearch& search_;
  /// The penalties of the jobs from each one on.
  std::vector<double> refunds_;
  std::vector<Visit> visits_;
};

}  // namespace

Pricing price_sequences(const Instance& instance, const PricingProblem& problem,
                        std::vector<double>& penalties, Stop& stop) {
  RepeatBound relaxation(problem, penalties);
  const double bound =
      relaxation.tune(static_cast<int>(std::min<std::int64_t>(problem.effort / 20, 60)), stop);
  if (bound <= problem.threshold) return {.limit = problem.threshold, .work = relaxation.work()};
  PricingSearch search(instance, problem, problem.effort + count(penalties), stop);
  const bool finished = Sequencer(instance, problem, relaxation, penalties, search)
                            .extend(problem.offers.front().release, 0);
  Pricing result = search.conclude(finished, bound);
  result.work += relaxation.work();
  return result;
}

}  // namespace slotwise::throughput::blocks
