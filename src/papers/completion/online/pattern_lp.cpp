#include "papers/completion/online/pattern_lp.hpp"

#include <algorithm>
#include <cmath>

#include "lp/program.hpp"
#include "papers/completion/online/knapsack.hpp"
#include "support/order.hpp"

namespace slotwise::completion {
namespace {

/// The knapsacks may overrun by this share of the accuracy. The rest of it goes to the patterns
/// that are picked, so that those have more room than the LP's.
constexpr double knapsack_share = 0.2;

/// In its offers, `job` is the index into the batch's.
using Pattern = std::vector<Offer>;

class PatternLp {
 public:
  PatternLp(const Batch& batch, double accuracy, Stop& stop)
      : batch_(batch),
        accuracy_(knapsack_share * accuracy),
        roomy_(static_cast<Time>(real(batch.deadline) * (1 + accuracy) / (1 + accuracy_) *
                                 (1 - 1e-15))),
        stop_(stop),
        prices_(batch.offers.size()) {
    // The unit of weight depends on all jobs, and those yet to come must not sway GLPK's choices.
    for (const Offer& offer : batch.offers) {
      unit_ = gcd(unit_, offer.weight);
      mix_.limit += offer.weight;
      program_.add_row(lp::at_most(1));
    }
    program_.add_row(lp::at_most(batch.machines));
    while (scale_ * real(mix_.limit / unit_) < 0x1p56) scale_ *= 2;
  }

  PatternMix solve() {
    complete({});
    for (int round = 1; mix_.weight < mix_.limit && !stop_.fired(); ++round) {
      const bool grown = add_best_pattern() && program_.solve_to_optimum(stop_, lp::Method::primal);
      if (!grown || round % (2 * batch_.machines) == 0) round_solution();
      if (!grown) break;
      for (int i = 0; i < count(prices_); ++i) prices_[i] = std::max(0.0, program_.dual(i));
      machine_price_ = program_.dual(count(prices_));
    }
    return std::move(mix_);
  }

 private:
  double worth(int index) const { return real(batch_.offers[index].weight / unit_); }

  /// At least the most worth less price that meets the deadline, among the jobs not `taken`.
  Pattern best_pattern(Time deadline, const std::vector<double>& prices,
                       const std::vector<bool>& taken) {
    Batch one{.deadline = deadline};
    for (int i = 0; i < count(prices); ++i) {
      if (taken[i] || worth(i) <= prices[i]) continue;
      one.offers.push_back(
          {.job = i,
           .length = batch_.offers[i].length,
           .weight = static_cast<Weight>(std::ceil((worth(i) - prices[i]) * scale_))});
    }
    return pick_by_knapsack(one, accuracy_, stop_);
  }

  /// Any prices bound the weight by their sum, and the best pattern's gain for each machine.
  bool add_best_pattern() {
    Pattern pattern = best_pattern(batch_.deadline, prices_, std::vector<bool>(prices_.size()));
    if (stop_.fired()) return false;
    double gain = 0;
    double weight = 0;
    std::vector<lp::Term> rows{{count(prices_)}};
    for (const Offer& offer : pattern) {
      gain += real(offer.weight) / scale_;
      weight += worth(offer.job);
      rows.push_back({offer.job});
    }
    double limit = gain * batch_.machines;
    for (const double price : prices_) limit += price;
    limit = limit * (1 + 1e-11) + 1e-7;
    if (limit < real(mix_.limit / unit_)) mix_.limit = unit_ * static_cast<std::int64_t>(limit);
    if (gain <= machine_price_ + 1e-6 * (1 + weight)) return false;
    program_.add_column(weight, lp::at_least(0), rows);
    patterns_.push_back(std::move(pattern));
    return true;
  }

  /// Keeps more and more of the LP's patterns, from the largest share down.
  void round_solution() {
    std::vector<Pattern> kept;
    std::vector<bool> taken(prices_.size());
    const auto is_taken = [&](const Offer& offer) { return taken[offer.job]; };
    for (const int column :
         sorted_by(indices(count(patterns_)), [&](int i) { return -program_.value(i); })) {
      const Pattern& pattern = patterns_[column];
      if (count(kept) == batch_.machines || mix_.weight >= mix_.limit || stop_.fired()) return;
      if (std::any_of(pattern.begin(), pattern.end(), is_taken)) continue;
      for (const Offer& offer : pattern) taken[offer.job] = true;
      kept.push_back(pattern);
      if (count(kept) % (1 + batch_.machines / 4) == 0 || count(kept) == batch_.machines)
        complete(kept);
    }
  }

  /// Gives each of the other machines the most weight that is left, up to the overrun.
  void complete(std::vector<Pattern> patterns) {
    const std::vector<double> free(prices_.size());
    std::vector<bool> taken(prices_.size());
    std::vector<Offer> picked;
    Weight weight = 0;
    for (int machine = 0; machine < batch_.machines; ++machine) {
      if (machine == count(patterns))
        patterns.push_back(best_pattern(std::max(roomy_, batch_.deadline), free, taken));
      if (patterns[machine].empty()) break;
      for (const Offer& offer : patterns[machine]) {
        taken[offer.job] = true;
        picked.emplace_back(batch_.offers[offer.job]).machine = machine;
        weight += picked.back().weight;
      }
    }
    if (weight > mix_.weight) mix_ = {std::move(picked), weight, mix_.limit};
  }

  const Batch& batch_;
  double accuracy_;
  /// The deadline from which a knapsack's own overrun reaches the whole one.
  Time roomy_;
  Stop& stop_;
  Weight unit_ = 0;
  double scale_ = 1;
  /// A row for each job, and then one for the machines.
  lp::Program program_{lp::Sense::maximise};
  std::vector<Pattern> patterns_;
  std::vector<double> prices_;
  double machine_price_ = 0;
  PatternMix mix_;
};

}  // namespace

bool can_mix_patterns(const Batch& batch, double accuracy) {
  const int jobs = count(batch.offers);
  return jobs * real(knapsack_capacity(jobs, batch.deadline, knapsack_share * accuracy)) <= 3e8;
}

PatternMix mix_patterns(const Batch& batch, double accuracy, Stop& stop) {
  return PatternLp(batch, accuracy, stop).solve();
}

}  // namespace slotwise::completion
