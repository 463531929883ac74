// Looks for prices of time for throughput through the path relaxation. Subgradient steps raise a
// job's price where the paths take it more than once, and lower it where they do not take it. The
// longest paths from each time on are a price of time, and so is their average over many steps at
// one pace, which is better.
//
// Only the windows that are nearly profitable at the latest prices have arcs. Neither that nor the
// cells can make the bound wrong, since it comes from `Prices::settle`.
#include "search/bounds/loss.hpp"
#include "search/bounds/path_grids.hpp"
#include "search/bounds/path_relaxation.hpp"
#include "search/bounds/pricing.hpp"
#include "search/make_method.hpp"
#include "search/tuning/bounds.hpp"

namespace slotwise::bounds {
namespace {

class PathsByAverages final : public Pricing {
 public:
  explicit PathsByAverages(search::Search& run)
      : Pricing(run, true, "Pricing the jobs on longest paths"),
        work_(tuned::first_cycle + tuned::first_cycle_per_job * count(run.instance.jobs)) {}

  double share() const override {
    return cycles_ == 0 ? tuned::first_share : 1.0 / (1 + 2 * idle_cycles_);
  }

 private:
  const Pools& pools() const { return *question->pools(); }
  int jobs() const { return count(search.instance.jobs); }

  /// A cycle is a few stages on one grid, each at half the pace of the last.
  bool begin_cycle(Effort& effort) {
    if (!size_) size_.emplace(pools(), 0, tuned::widest_averaged_cell);
    finished = !size_->fits();
    const Work least = tuned::least_averaged_steps * size_->least_step();
    const bool at_once = cycles_ == 0 && starts_with_paths(search.instance);
    if (finished || (!at_once && least > search.planned / 2)) return false;
    if (!at_once && best().cycles == 0) return false;
    total_before_ = best().prices().total();
    if (!effort.begin(150 * pools().windows)) return false;
    cycle_work_ = std::min(work_, share_of(search.planned, tuned::longest_cycle));
    if (!at_once) cycle_work_ = std::max(cycle_work_, least);
    pace_ = at_once ? tuned::pace_from_flat_prices : cycle_pace_;
    prices_ = best().prices();
    const Time width = size_->width_for(cycle_work_ / tuned::steps_per_cycle);
    for (int pool = 0; pool < count(pools().all); ++pool)
      prices_->time[pool] = PriceCurve(path_grid(pools(), pools().all[pool], width, false));
    multipliers_ = prices_->job;
    multipliers_.insert(multipliers_.end(), prices_->cost.begin(), prices_->cost.end());
    trends_.assign(multipliers_.size(), 0);
    heaviest_.assign(jobs(), 0);
    for (const Window& window : search.instance.windows)
      heaviest_[window.job] = std::max(heaviest_[window.job], real(window.weight));
    return true;
  }

  /// The windows whose reduced cost is within this share of their job's scale.
  std::vector<int> promising(int pool, double reach) const {
    std::vector<int> chosen;
    for (int rank = 0; rank < count(pools().all[pool].windows); ++rank) {
      const PoolWindow& window = pools().all[pool].windows[rank];
      const double price = std::min(multipliers_[window.job], prices_->job[window.job]);
      const double scale = window.gain - std::min(0.0, price);
      if (window.gain - prices_->charge[pool][rank] + reach * scale >= price)
        chosen.push_back(rank);
    }
    return chosen;
  }

  bool begin_stage(Effort& effort) override {
    if (stage_ == 0 && !begin_cycle(effort)) return false;
    if (relaxation_ && !search.incumbent.try_begin(8 * relaxation_->work)) return false;
    relaxation_.reset();
    std::vector<std::unique_ptr<MachinePaths>> networks;
    for (int pool = 0; pool < count(pools().all); ++pool) {
      PriceCurve& curve = prices_->time[pool];
      networks.push_back(std::make_unique<RunNetwork>(
          pools().all[pool], promising(pool, 0.1 + 2 * pace_), curve.grid, false));
      std::fill(curve.level.begin(), curve.level.end(), 0);
    }
    std::fill(prices_->cost.begin(), prices_->cost.end(), 0);
    relaxation_.emplace(pools(), std::move(networks));
    steps_ = static_cast<int>(
        std::clamp<Work>(cycle_work_ / (tuned::stages + 2) / relaxation_->work, 12, 1000));
    taken_ = 0;
    return effort.spend(8 * relaxation_->work) || !effort.done();
  }

  bool step(Effort& effort) override {
    relaxation_->solve(multipliers_);
    effort.spend(relaxation_->work);
    // The first quarter of the steps is left out of the average.
    const int unsettled = steps_ / 4;
    if (taken_ >= unsettled) add_to_average(1.0 / (steps_ - unsettled));
    move_multipliers();
    if (++taken_ < steps_) return true;
    if (!prices_->settle(pools(), &effort) || !question->conclude(*prices_, effort)) return false;
    best().paths_lead |= best().offer(*prices_, false, effort);
    pace_ /= 2;
    stage_ = (stage_ + 1) % tuned::stages;
    if (stage_ > 0) return false;
    ++cycles_;
    ++best().cycles;
    cycle_pace_ = std::max(tuned::least_pace, cycle_pace_ / 2);
    work_ = std::max(work_, cycle_work_) * tuned::cycle_growth;
    const double gained = total_before_ - best().prices().total();
    const double gap = total_before_ - real(search.incumbent.value().value_or(0));
    if (gained < tuned::useful_gain * gap) ++idle_cycles_;
    finished = idle_cycles_ == tuned::most_idle_cycles;
    return false;
  }

  void add_to_average(double share) {
    for (int pool = 0; pool < count(pools().all); ++pool) {
      const std::vector<double>& longest =
          static_cast<RunNetwork&>(*relaxation_->paths[pool]).longest;
      std::vector<double>& level = prices_->time[pool].level;
      for (int cell = 0; cell < count(level); ++cell)
        level[cell] += share * (longest[0] - longest[cell]);
    }
    for (int account = 0; account < count(prices_->cost); ++account)
      prices_->cost[account] += share * multipliers_[jobs() + account];
  }

  void move_multipliers() {
    const std::vector<double>& uses = relaxation_->uses;
    for (int job = 0; job < jobs(); ++job) {
      trends_[job] += tuned::freshness * (uses[job] - 1 - trends_[job]);
      // Steps shrink with the profit that is left, which is small for short jobs.
      double& price = multipliers_[job];
      const double stride = pace_ * (heaviest_[job] - 0.9 * price + 1e-3);
      price += relaxation_->loose_profits[job] + stride * std::min(trends_[job], 4.0);
      price = std::clamp(price, std::max(relaxation_->floors[job], -1e100), heaviest_[job]);
    }
    for (int index = jobs(); index < count(uses); ++index) {
      const double excess =
          std::min(4.0, uses[index] / (pools().budgets[index - jobs()] + 1e-9) - 1);
      trends_[index] += tuned::freshness * (excess - trends_[index]);
      multipliers_[index] = std::min(1e100, multipliers_[index] * (1 + pace_ * trends_[index]));
    }
  }

  std::optional<NetworkSize> size_;
  Work work_;
  Work cycle_work_ = 0;
  double cycle_pace_ = tuned::first_pace;
  double pace_ = 0;
  int cycles_ = 0;
  /// Those that closed little of the gap.
  int idle_cycles_ = 0;
  double total_before_ = 0;
  int stage_ = 0;
  int steps_ = 0;
  int taken_ = 0;
  /// The average so far in `time` and `cost`, and the last stage's in the rest.
  std::optional<Prices> prices_;
  std::optional<PathRelaxation> relaxation_;
  std::vector<double> multipliers_;
  /// Running averages of the subgradient.
  std::vector<double> trends_;
  /// Each job's greatest weight.
  std::vector<double> heaviest_;
};

}  // namespace
}  // namespace slotwise::bounds

namespace slotwise::search {

extern const MethodType paths_by_averages{
    .name = "paths by averages",
    .role = Role::bound,
    .objectives = {Objective::throughput},
    .supports = bounds::every_feature - Features{Feature::heights},
    .make = make_method<bounds::PathsByAverages>};

}  // namespace slotwise::search
