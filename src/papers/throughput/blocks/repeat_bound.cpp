#include "papers/throughput/blocks/repeat_bound.hpp"

#include <algorithm>
#include <numeric>

namespace slotwise::throughput::blocks {

RepeatBound::RepeatBound(const PricingProblem& problem, std::vector<double>& penalties)
    : problem_(problem), penalties_(penalties), origin_(problem.offers.front().release) {
  Time end = origin_;
  for (const Offer& offer : problem.offers) end = std::max(end, offer.latest_start + offer.length);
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

double RepeatBound::tune(int steps, Stop& stop) {
  double bound = evaluate();
  double least = bound;
  std::vector<double> best = penalties_;
  double pace = 1;
  for (int step = 0; step < steps && least > problem_.threshold; ++step) {
    if (stop.requested_after(work_ / (step + 1)) || !move(pace * (bound - problem_.threshold)))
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

double RepeatBound::evaluate() {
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
    work_ += count(open) + 1;
    open.resize(kept);
    rest_[at] = most;
  }
  return std::accumulate(penalties_.begin(), penalties_.end(), rest_[0]);
}

bool RepeatBound::move(double excess) {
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

}  // namespace slotwise::throughput::blocks
