// The bound of the search lets a job run any number of times, on a grid of cells. Each run pays its
// job's penalty, and each job is refunded once, which gives a bound for any penalties.
#include <algorithm>
#include <numeric>

#include "support/order.hpp"
#include "throughput/blocks/pricing.hpp"

namespace slotwise::throughput::blocks {
namespace {

class Relaxation {
 public:
  Relaxation(const PricingProblem& problem, std::vector<double>& penalties)
      : problem_(problem), penalties_(penalties), origin_(problem.offers.front().release) {
    Time end = origin_;
    for (const Offer& offer : problem.offers)
      end = std::max(end, offer.latest_start + offer.length);
    width_ = 1 + (end - origin_) / std::clamp(4 * count(problem.offers), 256, 2048);
    rest_.resize(cell(end) + 2);
    next_.resize(rest_.size());
    floors_.resize(penalties.size());
    for (const Offer& offer : problem.offers) {
      const Arc arc{cell(offer.release), cell(offer.latest_start),
                    static_cast<int>(offer.length / width_), offer.job, offer.profit};
      // A run shorter than a cell could repeat for ever, so it must gain nothing.
      if (arc.cells == 0) floors_[arc.job] = std::max(floors_[arc.job], arc.profit);
      if (arc.cells > 0) arcs_.push_back(arc);
    }
    std::stable_sort(arcs_.begin(), arcs_.end(), [](auto& a, auto& b) { return a.last > b.last; });
  }

  /// Subgradient steps towards the threshold. Returns the bound at the best penalties.
  double tune(int steps, Stop& stop) {
    double bound = evaluate();
    double least = bound;
    std::vector<double> best = penalties_;
    double pace = 1;
    for (int step = 0; step < steps && least > problem_.threshold; ++step) {
      if (stop.requested_after(work / (step + 1)) || !move(pace * (bound - problem_.threshold)))
        break;
      bound = evaluate();
      if (bound >= least) pace *= 0.8;
      if (bound < least) best = penalties_;
      least = std::min(least, bound);
    }
    if (penalties_ == best) return least;
    penalties_ = best;
    return evaluate();
  }

  /// The most that runs from this time on can gain, before the refunds.
  double rest(Time time) const { return rest_[cell(time)]; }

  std::int64_t work = 0;

 private:
  struct Arc {
    int first;
    int last;
    int cells;
    int job;
    double profit;
  };

  int cell(Time time) const { return static_cast<int>((time - origin_) / width_); }

  double evaluate() {
    for (int job = 0; job < count(penalties_); ++job)
      penalties_[job] = std::clamp(penalties_[job], floors_[job], problem_.profit[job]);
    std::vector<int> open;
    int seen = 0;
    for (int at = count(rest_) - 2; at >= 0; --at) {
      for (; seen < count(arcs_) && arcs_[seen].last >= at; ++seen) open.push_back(seen);
      double most = rest_[at + 1];
      next_[at] = -1;
      int kept = 0;
      for (const int index : open) {
        const Arc& arc = arcs_[index];
        if (arc.first < at) open[kept++] = index;
        const double gain = arc.profit - penalties_[arc.job] + rest_[at + arc.cells];
        if (gain <= most) continue;
        most = gain;
        next_[at] = index;
      }
      work += count(open) + 1;
      open.resize(kept);
      rest_[at] = most;
    }
    return std::accumulate(penalties_.begin(), penalties_.end(), rest_[0]);
  }

  bool move(double excess) {
    std::vector<double> slope(penalties_.size(), -1);
    for (int at = 0; at < count(rest_) - 1; at += next_[at] < 0 ? 1 : arcs_[next_[at]].cells) {
      if (next_[at] >= 0) ++slope[arcs_[next_[at]].job];
    }
    double norm = 0;
    for (int job = 0; job < count(slope); ++job) {
      if (slope[job] < 0 && penalties_[job] <= floors_[job]) slope[job] = 0;
      norm += slope[job] * slope[job];
    }
    if (norm == 0) return false;
    for (int job = 0; job < count(slope); ++job) penalties_[job] += excess * slope[job] / norm;
    return true;
  }

  const PricingProblem& problem_;
  std::vector<double>& penalties_;
  Time origin_;
  Time width_ = 1;
  /// By falling last cell.
  std::vector<Arc> arcs_;
  std::vector<double> floors_;
  std::vector<double> rest_;
  /// The arc that the best path takes from each cell, or -1.
  std::vector<int> next_;
};

class Search {
 public:
  Search(const Instance& instance, const PricingProblem& problem, const Relaxation& relaxation,
         const std::vector<double>& penalties, Stop& stop)
      : instance_(instance),
        problem_(problem),
        relaxation_(relaxation),
        penalties_(penalties),
        stop_(stop),
        refunds_(penalties.size() + 1),
        used_(penalties.size()),
        visits_(std::min<std::int64_t>(2 * problem.effort, 1 << 18)),
        effort_left_(problem.effort + count(penalties)) {
    for (int job = count(penalties) - 1; job >= 0; --job)
      refunds_[job] = refunds_[job + 1] + penalties[job];
    result.limit = problem.threshold;
  }

  /// Returns false where the search was cut short.
  bool extend(Time now, double profit) {
    if (profit > result.limit) record(profit);
    if (dominated(now, profit)) return true;
    const std::int64_t work = 4 * count(problem_.offers) + 10 * count(path_);
    result.work += work;
    if (--effort_left_ < 0 || stop_.requested_after(work)) return false;
    for (const Move& move : moves(now, profit)) {
      if (move.bound <= result.limit) break;
      const Offer& offer = *move.offer;
      used_[offer.job] = true;
      path_.push_back(move);
      const bool finished = extend(move.start + offer.length, profit + offer.profit);
      path_.pop_back();
      used_[offer.job] = false;
      if (!finished) return false;
    }
    return true;
  }

  Pricing result;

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
    for (const Move& move : path_) {
      const int bit = move.offer->job - first;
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
      if (used_[offer.job] || offer.latest_start < now) continue;
      const Time start = std::max(now, offer.release);
      const Time end = start + offer.length;
      if (offer.profit == problem_.profit[offer.job]) first_end = std::min(first_end, end);
      const int first = first_alive(end);
      double bound = profit + offer.profit + relaxation_.rest(end) + refunds_[first];
      if (offer.job >= first) bound -= penalties_[offer.job];
      if (bound <= result.limit) continue;
      for (const Move& move : path_)
        bound -= move.offer->job >= first ? penalties_[move.offer->job] : 0;
      if (bound > result.limit) found.push_back({&offer, start, bound});
    }
    std::sort(found.begin(), found.end(), [](const Move& a, const Move& b) {
      return std::pair(b.bound, a.offer) < std::pair(a.bound, b.offer);
    });
    return found;
  }

  void record(double profit) {
    result.limit = profit;
    result.runs.clear();
    for (const Move& move : path_)
      result.runs.push_back(run_at(instance_, move.offer->window, problem_.machine, move.start));
  }

  const Instance& instance_;
  const PricingProblem& problem_;
  const Relaxation& relaxation_;
  const std::vector<double>& penalties_;
  Stop& stop_;
  /// The penalties of the jobs from each one on.
  std::vector<double> refunds_;
  std::vector<bool> used_;
  std::vector<Move> path_;
  std::vector<Visit> visits_;
  std::int64_t effort_left_;
};

}  // namespace

Pricing price_sequences(const Instance& instance, const PricingProblem& problem,
                        std::vector<double>& penalties, Stop& stop) {
  Relaxation relaxation(problem, penalties);
  const double bound =
      relaxation.tune(static_cast<int>(std::min<std::int64_t>(problem.effort / 20, 60)), stop);
  if (bound <= problem.threshold) return {.limit = problem.threshold, .work = relaxation.work};
  Search search(instance, problem, relaxation, penalties, stop);
  const bool finished = search.extend(problem.offers.front().release, 0);
  Pricing result = std::move(search.result);
  if (!finished) result.limit = std::max(result.limit, bound);
  result.work += relaxation.work;
  return result;
}

}  // namespace slotwise::throughput::blocks
