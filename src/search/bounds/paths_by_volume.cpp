// Looks for the jobs' prices in the path relaxation by the volume algorithm, on paths that know
// more than prices of time can: the order of a knapsack, the last job's kind, or that no job
// follows itself. It starts from the best prices of time, and cells grow narrower from cycle to
// cycle.
#include <cmath>

#include "search/bounds/loss.hpp"
#include "search/bounds/path_grids.hpp"
#include "search/bounds/path_relaxation.hpp"
#include "search/bounds/pricing.hpp"
#include "search/tuning/bounds.hpp"

namespace slotwise::bounds {
namespace {

/// With one kind, leads are exact.
bool follows_kinds(const Instance& instance) {
  return instance.changeovers.kinds > 1 && instance.changeovers.kinds <= tuned::most_kinds;
}

bool can_repeat(const Pools& pools) {
  return std::any_of(pools.all.begin(), pools.all.end(), [](const Pool& pool) {
    return std::any_of(pool.windows.begin(), pool.windows.end(), [](const Window& window) {
      return window.length > 0 && window.slack() >= window.length;
    });
  });
}

class PathsByVolume final : public Pricing {
 public:
  explicit PathsByVolume(search::Search& run)
      : Pricing(run, takes_leads(run.instance) && !follows_kinds(run.instance),
                "Pricing the jobs on each machine's best path"),
        by_kind_(follows_kinds(run.instance)) {}

  double share() const override {
    return !ascent_ ? tuned::waiting_share : leads_ ? 1 : tuned::trailing_share;
  }

 private:
  int jobs() const { return count(search.instance.jobs); }

  bool begin_stage(Effort& effort) override {
    if (best().cycles == 0) return false;
    const Pools& pools = *question->pools();
    const double kinds = by_kind_ ? search.instance.changeovers.kinds : 0;
    if (!size_ || pools_ != question->pools()) {
      size_.emplace(pools, 3 + kinds * (kinds + 4), tuned::widest_cell);
      effort.spend(10 * pools.windows);
    }
    pools_ = question->pools();
    finished = !size_->fits() ||
               (!by_kind_ && !can_repeat(pools) && !latest_ends.has(search.instance.objective));
    const Work least = size_->least_step();
    if (finished || least > longest_step()) return false;
    step_work_ = std::clamp(step_work_, least, longest_step());
    width_ = size_->width_for(step_work_);
    if (!effort.begin(20 * step_work_)) return false;

    std::vector<double> start =
        ascent_ && !is_behind() ? ascent_->multipliers.best() : first_multipliers();
    relaxation_.emplace(pools, find_paths());
    search::Multipliers::Scales scales{relaxation_->floors, std::vector<double>(jobs(), 1),
                                       strides_};
    scales.widths.insert(scales.widths.end(), pools.budgets.begin(), pools.budgets.end());
    for (int index = 0; index < count(start); ++index)
      start[index] = std::max(start[index], scales.floors[index]);
    slope_.resize(start.size());
    ascent_.emplace(std::move(start), std::move(scales));
    return true;
  }

  Work longest_step() const {
    return share_of(search.planned, tuned::longest_cycle) / tuned::least_steps;
  }

  /// Another limit, or narrower cells.
  bool has_next_stage() const {
    return latest_ends.has(search.instance.objective) ||
           size_->width_for(std::min(tuned::cycle_growth * step_work_, longest_step())) < width_;
  }

  /// The prices of time have improved since it started from them, and are better than its own.
  bool is_behind() {
    const double of_time = -best().prices().total();
    return !question->asks_fit() && of_time > started_from_ && of_time > ascent_->best_score;
  }

  std::vector<std::unique_ptr<MachinePaths>> find_paths() {
    if (by_kind_ && changeovers_.empty()) changeovers_ = shortest_changeovers(*pools_);
    std::vector<std::unique_ptr<MachinePaths>> paths;
    for (const Pool& pool : pools_->all) {
      if (by_kind_) {
        paths.push_back(paths_by_kind(search.instance, pool, path_grid(*pools_, pool, width_, true),
                                      changeovers_));
      } else if (has_one_order(*pools_, pool)) {
        paths.push_back(paths_in_order(pool, width_));
        has_order_ = true;
      } else {
        paths.push_back(paths_without_repeats(pool, path_grid(*pools_, pool, width_, false)));
      }
    }
    return paths;
  }

  /// What each job gains at the best prices of time.
  std::vector<double> first_multipliers() {
    Prices prices(*pools_);
    prices.time = best().prices().time;
    prices.cost = best().prices().cost;
    prices.settle(*pools_, nullptr);
    started_from_ = -best().prices().total();
    std::vector<double> start = prices.job;
    for (double& price : start) price = price > -HUGE_VAL ? price : 0;
    start.insert(start.end(), prices.cost.begin(), prices.cost.end());
    // A budget's price moves by about a tenth of itself where a job's moves by a typical charge.
    const double typical = (prices.supply + 1) / (jobs() + 1);
    strides_.assign(jobs(), 1);
    for (int account = 0; account < count(prices.cost); ++account)
      strides_.push_back(0.1 * prices.cost[account] / typical +
                         0.1 / (pools_->budgets[account] + 1));
    return start;
  }

  bool step(Effort& effort) override {
    const Balance balance = relaxation_->solve(ascent_->multipliers.trial());
    effort.spend(relaxation_->work + 15 * Work{jobs()} + count(search.instance.windows));
    if (!question->conclude(balance, effort)) return false;
    const double factor = question->factor(balance);
    const std::vector<double>& uses = relaxation_->uses;
    for (int job = 0; job < jobs(); ++job) slope_[job] = factor * uses[job] - 1;
    for (int index = jobs(); index < count(uses) && search.instance.shape.budget; ++index)
      slope_[index] = uses[index] / (pools_->budgets[index - jobs()] + 1e-9) - 1;
    const double share = ascent_->update(*question, balance, slope_);
    shares_.resize(search.instance.windows.size());
    for (double& each : shares_) each *= 1 - share;
    for (const auto& [window, times] : relaxation_->taken)
      shares_[window] += share * factor * times;
    improved_ |= ascent_->improved;

    leads_ = question->asks_fit() ? by_kind_ || has_order_
                                  : ascent_->best_score > -best().prices().total();
    if (ascent_->steps % tuned::path_steps_between_reviews == 0 && is_behind()) return false;
    const bool slow = ascent_->is_slow(*question, tuned::path_steps_between_reviews);
    if (!ascent_->multipliers.settled() && !(slow && has_next_stage())) return true;
    end_turn(effort);
    if (question->give_up(effort)) return false;
    finished = width_ == 1 && ++restarts_ > tuned::restarts;
    step_work_ *= tuned::cycle_growth;
    return false;
  }

  void end_turn(Effort& effort) override {
    if (!std::exchange(improved_, false) || pools_ != question->pools()) return;
    search::Hints& hints = search.hints;
    hints.shares = shares_;
    ++hints.version;
    if (!wants_rest_bound(*pools_) ||
        (hints.rest && hints.rest->root() >= real(pools_->base) + ascent_->best_score))
      return;
    const std::vector<double>& multipliers = ascent_->multipliers.best();
    const Balance balance = relaxation_->solve(multipliers);
    effort.spend(2 * relaxation_->work);
    if (std::optional<RestBound> rest = relaxation_->rest_bound(multipliers, balance))
      hints.rest = std::make_shared<RestBound>(std::move(*rest));
  }

  bool by_kind_;
  std::vector<Time> changeovers_;
  std::shared_ptr<const Pools> pools_;
  std::optional<NetworkSize> size_;
  /// What a step may take, which sets the cells' width.
  Work step_work_ = tuned::first_path_step;
  Time width_ = 0;
  std::optional<PathRelaxation> relaxation_;
  std::optional<Ascent> ascent_;
  std::vector<double> strides_;
  std::vector<double> slope_;
  /// A running average for the hints.
  std::vector<double> shares_;
  /// Since the hints were last told.
  bool improved_ = false;
  bool has_order_ = false;
  /// Its bound is, or is likely to be, the best.
  bool leads_ = false;
  double started_from_ = 0;
  int restarts_ = 0;
};

std::unique_ptr<search::Method> make(search::Search& search) {
  const Instance& instance = search.instance;
  // Plain completion time has paths of its own, which keep to Smith's rule.
  if (instance.objective == Objective::completion && instance.features.within({Feature::unrelated}))
    return nullptr;
  // Paths know nothing of links, so with those only kinds can make up for it.
  if (instance.shape.precedence && !follows_kinds(instance)) return nullptr;
  return std::make_unique<PathsByVolume>(search);
}

}  // namespace
}  // namespace slotwise::bounds

namespace slotwise::search {

extern const MethodType paths_by_volume{
    .name = "paths by volume",
    .role = Role::bound,
    .objectives = Objectives{Objective::throughput, Objective::machines} | bounds::linear_sums |
                  bounds::latest_ends,
    .supports = bounds::every_feature - Features{Feature::heights, Feature::preemption},
    .make = bounds::make};

}  // namespace slotwise::search
