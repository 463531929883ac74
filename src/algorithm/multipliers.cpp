#include "algorithm/multipliers.hpp"

#include <algorithm>
#include <cmath>

namespace slotwise::search {

Multipliers::Multipliers(std::vector<double> start, Goal goal, Domain domain)
    : sign_(goal == Goal::lower ? 1 : -1),
      nonnegative_(domain == Domain::nonnegative),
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
    along -= direction_[i] * change;
    apart += change * change;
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

  const auto move = [&](std::size_t i) { return direction_[i] / (swing_[i] + 0.1); };
  double norm = 0;
  for (std::size_t i = 0; i < best_.size(); ++i) norm += is_pinned(i) ? 0 : direction_[i] * move(i);
  const double step = pace_ * std::abs(best_bound_ - sign_ * target) / std::max(norm, 1e-9);
  for (std::size_t i = 0; i < best_.size(); ++i) {
    trial_[i] = best_[i] - step * move(i);
    if (nonnegative_) trial_[i] = std::max(0.0, trial_[i]);
  }
  return share;
}

}  // namespace slotwise::search
