#include "algorithm/multipliers.hpp"

#include <algorithm>
#include <cmath>

namespace slotwise::search {
namespace {

double floor_of(Multipliers::Domain domain) {
  if (domain == Multipliers::Domain::free) return -HUGE_VAL;
  return 0;
}

}  // namespace

Multipliers::Multipliers(const std::vector<double>& start, Goal goal, Domain domain)
    : Multipliers(start, goal,
                  {std::vector<double>(start.size(), floor_of(domain)),
                   std::vector<double>(start.size(), 1), std::vector<double>(start.size(), 1)}) {}

Multipliers::Multipliers(std::vector<double> start, Goal goal, Scales scales)
    : sign_(goal == Goal::lower ? 1 : -1),
      scales_(std::move(scales)),
      trial_(std::move(start)),
      best_(trial_),
      direction_(trial_.size()),
      swing_(trial_.size()) {}

/// Mixes the slope into the direction, by the share that leaves the direction shortest.
double Multipliers::blend(std::span<const double> slope) {
  double along = 0;
  double apart = 0;
  for (std::size_t i = 0; i < slope.size(); ++i) {
    if (is_pinned(i)) continue;
    const double change = sign_ * slope[i] - direction_[i];
    const double weight = scales_.widths[i] * scales_.strides[i];
    along -= weight * direction_[i] * change;
    apart += weight * change * change;
  }
  const double shortest = apart > 0 ? along / apart : 1;
  const double share = updates_ == 0 ? 1 : std::clamp(shortest, most_share_ / 3, most_share_);
  const double recency = std::max(0.01, 1.0 / (updates_ + 1));
  for (std::size_t i = 0; i < slope.size(); ++i) {
    direction_[i] += share * (sign_ * slope[i] - direction_[i]);
    swing_[i] += recency * (slope[i] * slope[i] - swing_[i]);
  }
  return share;
}

double Multipliers::update(double bound, std::span<const double> slope, double target) {
  const double share = blend(slope);
  if (updates_ == 0 || sign_ * bound < best_bound_) {
    best_bound_ = sign_ * bound;
    best_ = trial_;
    failures_ = 0;
    pace_ = std::min(2.0, pace_ * 1.1);
  } else if (++failures_ == 8) {
    failures_ = 0;
    pace_ *= 0.66;
  }
  if (++updates_ % 200 == 0) most_share_ = std::max(0.01, most_share_ * 0.7);

  double norm = 0;
  for (std::size_t i = 0; i < best_.size(); ++i) {
    trial_[i] = is_pinned(i) ? 0 : scales_.strides[i] * direction_[i] / (swing_[i] + 0.1);
    norm += scales_.widths[i] * direction_[i] * trial_[i];
  }
  const double step = pace_ * std::abs(best_bound_ - sign_ * target) / std::max(norm, 1e-9);
  for (std::size_t i = 0; i < best_.size(); ++i)
    trial_[i] = std::max(scales_.floors[i], best_[i] - step * trial_[i]);
  return share;
}

}  // namespace slotwise::search
