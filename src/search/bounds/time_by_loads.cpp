// Looks for prices of time for throughput. Each price is multiplied up where the
// jobs ask for more room than there is, and down where they ask for less (the exponentiated
// subgradient method). A few dozen steps go far, which suits heights and very large instances.
#include <cmath>

#include "search/bounds/loss.hpp"
#include "search/bounds/price_grids.hpp"
#include "search/bounds/pricing.hpp"
#include "search/bounds/time_relaxation.hpp"
#include "search/make_method.hpp"
#include "search/tuning/bounds.hpp"

namespace slotwise::bounds {
namespace {

class TimeByLoads final : public Pricing {
 public:
  explicit TimeByLoads(search::Search& run)
      : Pricing(run, takes_leads(run.instance), "Pricing the machines' time"),
        work_(tuned::first_cycle + tuned::first_cycle_per_job * count(run.instance.jobs)) {}

  double share() const override { return first_ ? tuned::first_share : 1; }

 private:
  bool begin_stage(Effort& effort) override {
    finished = best().paths_lead || starts_with_paths(search.instance);
    if (finished) return false;
    pools_ = question->pools();
    const Work windows = pools_->windows + 1;
    work_ = std::max(work_,
                     std::min(tuned::first_cycle_per_window * windows, tuned::longest_first_cycle));
    const Work work = std::min(work_, share_of(search.planned, tuned::longest_cycle));
    const auto fineness =
        static_cast<int>(std::clamp<Work>(work / windows / tuned::work_per_fineness,
                                          tuned::least_load_fineness, tuned::most_load_fineness));
    const bool slack = !search.instance.shape.no_slack;
    const double affordable = std::max(
        tuned::fewest_load_steps, real(work) / real(windows * (40 + (slack ? 10 * fineness : 0))));
    steps_ =
        static_cast<int>(std::min(affordable, std::sqrt(tuned::useful_load_steps * affordable)));
    pace_ =
        slack ? std::min(tuned::load_pace, steps_ * tuned::load_pace_per_step) : tuned::load_pace;
    if (!effort.begin(200 * windows)) return false;
    relaxation_.emplace(*pools_, grids_by_windows(*pools_, fineness));
    start_multipliers();
    excess_.assign(multipliers_.size(), 0);
    taken_ = 0;
    return true;
  }

  /// The best prices so far, raised to a floor, except in cells whose windows could not overload
  /// them.
  void start_multipliers() {
    double gain = 0;
    double area = 1;
    double cost = 1;
    std::vector<double> asked(relaxation_->size());
    for (int pool = 0; pool < count(pools_->all); ++pool) {
      const search::TimeGrid& grid = relaxation_->prices.time[pool].grid;
      for (const PoolWindow& window : pools_->all[pool].windows) {
        gain += window.gain + 1e-3;
        area += real(window.need) * real(window.length);
        cost += real(window.cost);
        if (window.need == 0) continue;
        asked[relaxation_->first_cell(pool) + grid.cell(window.release)] += real(window.need);
        asked[relaxation_->first_cell(pool) + grid.cell(window.deadline - 1) + 1] -=
            real(window.need);
      }
    }
    const Prices& known = best().prices();
    multipliers_ = relaxation_->multipliers_like(known.time, known.cost);
    double height = 0;
    for (int index = 0; index < relaxation_->first_account(); ++index) {
      height += asked[index];
      const bool contested = relaxation_->rooms[index] > 0 && height > relaxation_->rooms[index];
      multipliers_[index] =
          contested ? std::max(multipliers_[index], tuned::least_first_price * gain / area) : 0;
    }
    for (int index = relaxation_->first_account(); index < relaxation_->size(); ++index) {
      if (search.instance.shape.budget)
        multipliers_[index] = std::max(multipliers_[index], tuned::least_first_price * gain / cost);
    }
  }

  bool step(Effort& effort) override {
    if (!relaxation_->solve(multipliers_, effort)) return false;
    const Prices& prices = relaxation_->prices;
    if (!question->conclude(prices, effort)) return false;
    best().offer(prices, false, effort);
    const double left = 1 - real(taken_) / steps_;
    reprice(pace_ * (1.0 / steps_ + left * left * left));
    if (++taken_ < steps_) return true;
    ++best().cycles;
    first_ = false;
    work_ *= tuned::cycle_growth;
    finished = work_ > tuned::last_cycle_per_window * (pools_->windows + 1);
    return false;
  }

  void reprice(double pace) {
    const TimeRelaxation& relaxed = *relaxation_;
    const auto excess = [&](int index) {
      return relaxed.loads[index] / (relaxed.rooms[index] + 1e-9) - 1;
    };
    // The floor keeps clear of subnormal numbers, which are slow.
    const auto multiply = [&](int index, double change) {
      double& price = multipliers_[index];
      if (price > 0) price = std::clamp(price * std::min(2.0, 1 + change), 1e-100, 1e100);
    };
    for (int index = relaxed.first_account(); index < relaxed.size(); ++index)
      multiply(index, pace * excess(index));
    for (int pool = 0; pool < count(pools_->all); ++pool) {
      const int first = relaxed.first_cell(pool);
      const int end = relaxed.first_cell(pool + 1);
      double squares = 0;
      for (int index = first; index < end; ++index) {
        excess_[index] = (excess_[index] + excess(index)) / 2;
        squares += excess_[index] * excess_[index];
      }
      // Jobs with wide windows all flock to a few cells, which calls for shorter steps.
      const double own_pace = pace / std::max(1.0, squares / (end - first));
      for (int index = first; index < end; ++index) multiply(index, own_pace * excess_[index]);
    }
  }

  /// What a cycle of steps may take.
  Work work_;
  std::shared_ptr<const Pools> pools_;
  std::optional<TimeRelaxation> relaxation_;
  std::vector<double> multipliers_;
  /// A running average of each overload, as a share of the room.
  std::vector<double> excess_;
  double pace_ = 0;
  int steps_ = 0;
  int taken_ = 0;
  bool first_ = true;
};

}  // namespace
}  // namespace slotwise::bounds

namespace slotwise::search {

extern const MethodType time_by_loads{.name = "time by loads",
                                      .role = Role::bound,
                                      .objectives = {Objective::throughput},
                                      .supports = bounds::every_feature,
                                      .make = make_method<bounds::TimeByLoads>};

}  // namespace slotwise::search
