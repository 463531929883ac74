#include "search/special/throughput/search.hpp"

#include <algorithm>

#include "algorithm/totals.hpp"
#include "search/special/throughput/annealing/annealer.hpp"
#include "search/special/throughput/bounds/flat_prices.hpp"
#include "search/special/throughput/bounds/knapsack_bound.hpp"
#include "search/special/throughput/bounds/load_relaxation.hpp"
#include "search/special/throughput/bounds/path_grid.hpp"
#include "search/special/throughput/bounds/path_relaxation.hpp"
#include "search/special/throughput/branching.hpp"
#include "search/special/throughput/dispatch.hpp"
#include "search/special/throughput/easy/deadline_order.hpp"
#include "search/special/throughput/easy/interval_flow.hpp"
#include "search/special/throughput/line_up.hpp"
#include "search/special/throughput/sweep/sweep.hpp"

namespace slotwise::throughput {
namespace {

/// What a modest computer gets through in WebAssembly.
constexpr double work_per_second = 5.5e8;

Work share_of(Work work, double share) { return static_cast<Work>(share * real(work)); }

/// Annealing from nothing would not catch up with the schedules that take one pass.
bool is_large(const Instance& instance) { return count(instance.jobs) > 5000; }

/// Rounds of growing size, each of which improves the prices and then uses them.
class Rounds {
 public:
  Rounds(const Pools& pools, Prices prices, Aim aim, Work planned, Random& random,
         Incumbent& incumbent, Effort& effort)
      : instance_(pools.instance),
        pools_(pools),
        random_(random),
        incumbent_(incumbent),
        effort_(effort),
        aim_(aim),
        planned_(planned),
        prices_(std::move(prices)),
        branching_(pools) {}

  void run() {
    Work work = 100'000 + 8000 * Work{count(instance_.jobs)};
    for (round_ = 0; !effort_.done(); ++round_) {
      // A computer that outruns the plan gets half as much again.
      if (effort_.spent() > share_of(planned_, 0.8))
        planned_ = share_of(effort_.spent(), 1.5) + 100'000;
      work = std::min(work, planned_ - effort_.spent());
      price(work);
      // Long runs do best, so the last round of the plan takes all that is left.
      const Work left = std::max(planned_ - effort_.spent(), work / 2);
      improve(left < 4 * work ? left : work);
      work *= 4;
    }
  }

 private:
  void price(Work round) {
    const double before = prices_.total;
    const Work work = share_of(round, is_stuck_ ? std::max(0.15, pricing_share_) : pricing_share_);
    const std::optional<Work> least =
        instance_.shape.heights ? std::nullopt : least_path_work(pools_);
    // The first longest paths gain the most, so they may take more than their share.
    const Work allowed =
        has_paths_ ? work : std::min(round_ == 0 ? round : 16 * round, planned_ / 2);
    // Without slack the networks are small, and even a few steps beat the load relaxation.
    if (least && round_ == 0 && is_large(instance_) && instance_.shape.no_slack)
      return relax_paths(pools_, work, 0.3, prices_, incumbent_, effort_);
    const bool paths = least && *least <= allowed;
    if (round_ == 0 || (!paths && !has_paths_))
      relax_load(pools_, paths ? std::max(work / 2, *least / 3) : work, prices_, incumbent_,
                 effort_);
    if (paths) {
      relax_paths(pools_, std::max(work, *least), pace_, prices_, incumbent_, effort_);
      pace_ = std::max(0.015, 0.5 * pace_);
      has_paths_ = true;
    }
    bound_by_knapsack(pools_, prices_, work / 4, incumbent_, effort_);
    const double gap = before - real(*incumbent_.value());
    if (before - prices_.total < 0.2 * gap) pricing_share_ = std::max(0.02, pricing_share_ / 3);
  }

  void improve(Work work) {
    const Value before = *incumbent_.value();
    if (is_large(instance_) && round_ == 0) {
      line_up(pools_, prices_, incumbent_, effort_);
      if (!effort_.done()) dispatch(pools_, prices_, incumbent_, &effort_);
    }
    const Value unswept = *incumbent_.value();
    if (round_ == 0 && incumbent_.has_time_for(200 * Work{count(instance_.windows)}))
      agenda_ = Agenda::of(pools_);
    // In the first rounds the sweep and annealing compete on equal terms.
    const bool trial = round_ == 0 || (round_ < 3 && 16 * work < planned_);
    const bool sweep_leads = agenda_ && sweep_value_ >= annealed_value_;
    double sweeping = sweep_leads ? 0.9 : 0.04;
    if (trial || (is_stuck_ && !sweep_leads)) sweeping = 0.4;
    if (aim_ == Aim::proof && is_stuck_) sweeping = 0.9;
    if (!agenda_) sweeping = 0;
    const double branching = !agenda_ && is_stuck_ ? 0.4 : 0.005;

    if (agenda_ && !widen_sweep(share_of(work, sweeping))) sweeping = 0;
    const AnnealingPlan plan{.work = share_of(work, 1 - sweeping - branching),
                             .heat = sweep_leads && !trial ? 0.3 : 1,
                             .afresh = trial && !is_large(instance_)};
    const Value annealed = anneal(pools_, prices_, plan, random_, incumbent_, effort_);
    if (trial) annealed_value_ = std::max(annealed_value_, plan.afresh ? annealed : unswept);
    branching_.resume(prices_, share_of(work, branching), incumbent_, effort_);
    is_stuck_ = *incumbent_.value() == before;
  }

  /// False if the work is too little for a wider sweep than the last.
  bool widen_sweep(Work work) {
    if (work_per_width_ == 0) work_per_width_ = 300.0 * count(agenda_->items) + 1;
    const auto width = static_cast<int>(std::min(real(work) * thrift_ / work_per_width_, 1e6));
    if (width <= width_ || effort_.done()) return false;
    const Work began = effort_.spent();
    const SweepOutcome outcome =
        sweep(pools_, *agenda_, prices_, width, 3 * work, incumbent_, effort_);
    sweep_value_ = std::max(sweep_value_, outcome.value);
    const double rate =
        real(effort_.spent() - began + 1) / std::max(outcome.progress, 0.05) / width;
    if (width_ >= 8) thrift_ = std::clamp(work_per_width_ / rate / 1.5, 1.0, 3.0);
    work_per_width_ = rate;
    width_ = width;
    if (outcome.is_widest) agenda_.reset();
    return true;
  }

  const Instance& instance_;
  const Pools& pools_;
  Random& random_;
  Incumbent& incumbent_;
  Effort& effort_;
  const Aim aim_;
  Work planned_;
  Prices prices_;
  Branching branching_;
  /// Absent where the sweep cannot run, or has no more to give.
  std::optional<Agenda> agenda_;

  int round_ = 0;
  /// The last round found no better schedule.
  bool is_stuck_ = false;
  double pricing_share_ = 0.4;
  bool has_paths_ = false;
  double pace_ = 0.08;
  int width_ = 2;
  double work_per_width_ = 0;
  /// Above 1 once the sweep's work grows more slowly than its width: it is then nearly exact.
  double thrift_ = 1;
  /// The best that each method has found unaided.
  Value sweep_value_ = 0;
  Value annealed_value_ = 0;
};

}  // namespace

void search(const Instance& instance, Context& context, Incumbent& incumbent, Aim aim) {
  if (!incumbent.value()) incumbent.offer({}, "Choosing no job");
  incumbent.tighten(total_weight(instance), "Adding up the weights");
  // Dispatching is quick, and worth a moment past the limit where there is little to show.
  if (incumbent.done() && 2 * incumbent.value().value_or(0) >= incumbent.bound()) return;
  Effort effort(incumbent);
  const auto planned =
      static_cast<Work>(std::min(context.stop.seconds_allowed(), 1e6) * work_per_second);

  const bool flows = is_interval_flow(instance);
  if (flows && interval_flow_work(instance) < 20'000'000)
    return solve_interval_flow(instance, incumbent);
  const Pools pools(instance);
  Prices prices = flat_prices(pools);
  incumbent.tighten(prices.bound(), "Filling the time or the budget as one knapsack");
  dispatch(pools, prices, incumbent, nullptr);
  if (incumbent.done()) return;
  if (flows && interval_flow_work(instance) < planned)
    return solve_interval_flow(instance, incumbent);
  solve_in_deadline_order(instance, planned / 2, incumbent, effort);
  if (is_large(instance)) line_up(pools, prices, incumbent, effort);
  if (!effort.done())
    Rounds(pools, std::move(prices), aim, planned, context.random, incumbent, effort).run();
}

}  // namespace slotwise::throughput
