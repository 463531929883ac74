#include "throughput/search/search.hpp"

#include <algorithm>

#include "throughput/search/annealer.hpp"
#include "throughput/search/branching.hpp"
#include "throughput/search/deadline_order.hpp"
#include "throughput/search/interval_flow.hpp"
#include "throughput/search/load_relaxation.hpp"
#include "throughput/search/path_grid.hpp"
#include "throughput/search/path_relaxation.hpp"
#include "throughput/search/sweep.hpp"
#include "throughput/shared.hpp"

namespace slotwise::throughput {
namespace {

/// What a modest computer gets through in WebAssembly.
constexpr double work_per_second = 5.5e8;

Work share_of(Work work, double share) { return static_cast<Work>(share * real(work)); }

/// Rounds of growing size, each of which improves the prices and then uses them.
class Rounds {
 public:
  Rounds(const Instance& instance, Context& context, Incumbent& incumbent, Aim aim, Effort& effort)
      : instance_(instance),
        random_(context.random),
        incumbent_(incumbent),
        effort_(effort),
        aim_(aim),
        planned_(
            static_cast<Work>(std::min(context.stop.seconds_allowed(), 1e6) * work_per_second)),
        pools_(instance),
        prices_(pools_),
        branching_(pools_) {}

  void run() {
    if (!prices_.settle(pools_, effort_)) return;
    Work work = 100'000 + 8000 * Work{count(instance_.jobs)};
    for (round_ = 0; !effort_.over(); ++round_) {
      price(std::min(work, planned_));
      // Long runs do best, so the last round before the limit takes all that is left.
      const Work left = planned_ - effort_.spent();
      const bool is_last = left > planned_ / 10 && left < 3 * work;
      improve(is_last ? left : work);
      work = effort_.spent() < share_of(planned_, 0.9) ? 4 * work : effort_.spent() / 2 + 100'000;
      // A computer that gets this far is a fast one.
      if (effort_.spent() > 2 * planned_) planned_ = 2 * effort_.spent();
    }
  }

 private:
  void price(Work round) {
    const double before = prices_.total;
    const Work work = share_of(round, pricing_share_);
    const std::optional<Work> least =
        instance_.shape.heights ? std::nullopt : least_path_work(pools_);
    // The first longest paths gain the most, so they may take more than their share.
    const Work allowed =
        has_paths_ ? work : std::min(round_ == 0 ? round : 16 * round, planned_ / 2);
    const bool paths = least && *least <= allowed;
    if (round_ == 0 || (!paths && !has_paths_))
      relax_load(pools_, paths ? work / 4 : work, prices_, incumbent_, effort_);
    if (paths) {
      relax_paths(pools_, std::max(work, *least), pace_, prices_, incumbent_, effort_);
      pace_ = std::max(0.004, pace_ / 2);
      has_paths_ = true;
    }
    const double gap = before - real(*incumbent_.value());
    if (before - prices_.total < 0.3 * gap) pricing_share_ = std::max(0.02, pricing_share_ / 3);
  }

  void improve(Work work) {
    const Value before = *incumbent_.value();
    if (round_ == 0 && !effort_.over()) timetable_ = Timetable::of(pools_);
    // In the first rounds the sweep and annealing compete on equal terms.
    const bool trial = round_ == 0 || (round_ < 3 && 16 * work < planned_);
    const bool sweep_leads = timetable_ && sweep_value_ >= annealed_value_;
    double sweeping = sweep_leads ? 0.9 : 0.04;
    if (trial || (is_stuck_ && !sweep_leads)) sweeping = 0.4;
    if (aim_ == Aim::proof && is_stuck_) sweeping = 0.9;
    if (!timetable_) sweeping = 0;
    const double branching = !timetable_ && is_stuck_ ? 0.4 : 0.005;

    if (timetable_) widen_sweep(share_of(work, sweeping));
    const AnnealingPlan plan{.work = share_of(work, 1 - sweeping - branching),
                             .heat = sweep_leads && !trial ? 0.3 : 1,
                             .afresh = trial};
    const Value annealed = anneal(pools_, prices_, plan, random_, incumbent_, effort_);
    if (trial) annealed_value_ = std::max(annealed_value_, annealed);
    branching_.resume(prices_, share_of(work, branching), incumbent_, effort_);
    is_stuck_ = *incumbent_.value() == before;
  }

  void widen_sweep(Work work) {
    if (work_per_width_ == 0) work_per_width_ = 300.0 * count(timetable_->items) + 1;
    const auto width = static_cast<int>(std::min(real(work) / work_per_width_, 1e6));
    if (width <= width_ || effort_.over()) return;
    width_ = width;
    const Work began = effort_.spent();
    const SweepOutcome outcome =
        sweep(pools_, *timetable_, prices_, width, 3 * work, incumbent_, effort_);
    sweep_value_ = std::max(sweep_value_, outcome.value);
    work_per_width_ = real(effort_.spent() - began + 1) / std::max(outcome.progress, 0.05) / width;
    if (outcome.is_widest) timetable_.reset();
  }

  const Instance& instance_;
  Random& random_;
  Incumbent& incumbent_;
  Effort& effort_;
  const Aim aim_;
  Work planned_;
  const Pools pools_;
  Prices prices_;
  Branching branching_;
  /// Absent where the sweep cannot run, or has no more to give.
  std::optional<Timetable> timetable_;

  int round_ = 0;
  /// The last round found no better schedule.
  bool is_stuck_ = false;
  double pricing_share_ = 0.4;
  bool has_paths_ = false;
  double pace_ = 0.08;
  int width_ = 2;
  double work_per_width_ = 0;
  /// The best that each method has found unaided.
  Value sweep_value_ = 0;
  Value annealed_value_ = 0;
};

}  // namespace

void search(const Instance& instance, Context& context, Incumbent& incumbent, Aim aim) {
  if (!incumbent.value()) incumbent.offer({}, "Choosing no job");
  incumbent.tighten(total_weight(instance), "Adding up the weights");
  if (incumbent.done()) return;
  Effort effort(incumbent, context.stop);
  if (is_interval_flow(instance)) return solve_interval_flow(instance, incumbent, effort);
  solve_in_deadline_order(instance, 100'000'000, incumbent, effort);
  if (!effort.over()) Rounds(instance, context, incumbent, aim, effort).run();
}

}  // namespace slotwise::throughput
