#include "search/special/throughput/annealing/annealer.hpp"

#include <algorithm>
#include <cmath>

#include "search/annealing.hpp"
#include "search/make_method.hpp"
#include "search/special/throughput/annealing/ejection_chain.hpp"
#include "search/special/throughput/bounds/shared_prices.hpp"
#include "support/order.hpp"

namespace slotwise::throughput {
namespace {

/// The share of its charge that a run's worth leaves out, when hot and when cold.
constexpr double first_share = 0.92;
constexpr double last_share = 0.62;

class Annealer {
 public:
  Annealer(const Pools& pools, const Prices& prices, Random& random, Effort& effort)
      : instance_(pools.instance),
        by_release_(pools.by_release),
        prices_(prices),
        random_(random),
        effort_(effort),
        board_(pools, random),
        appraisal_(pools, prices),
        chain_(instance_, appraisal_, board_, random) {
    appraisal_.share = first_share;
    board_.work() += 150 * Work{count(instance_.windows)};
  }

  void load(const Schedule& schedule) {
    board_.load(schedule);
    set_share(first_share);
  }

  /// Adds whatever fits, by least charge and loss for the weight.
  void fill(Work most) {
    const Work until = effort_.spent() + most;
    const auto dearness = [&](int index) {
      return (appraisal_.charge(index) + appraisal_.loss(index)) /
             (real(instance_.windows[index].weight) + 1e-9);
    };
    for (const int index : sorted_by(indices(count(instance_.windows)), dearness)) {
      const Window& window = instance_.windows[index];
      if (board_.window_of(window.job) != Board::nowhere) continue;
      Opening opening{.loss = 1e-9};
      const int machine = board_.find(index, 64, 0, opening);
      if (machine != Board::nowhere && opening.victims.empty() &&
          board_.affords(machine, window.cost)) {
        board_.put(index, machine, opening.spot, appraisal_.worth(index));
        board_.commit();
      }
      if (over() || effort_.spent() > until) break;
    }
    keep_if_best();
  }

  void run(const AnnealingPlan& plan, Incumbent& incumbent) {
    // A good temperature is near the share of the gap that falls to each run.
    const double runs = count(best_.runs) + 1;
    const double weight = real(best_value_ + 1) / runs;
    const double gap = (prices_.total - real(std::max(best_value_, *incumbent.value()))) / runs;
    const double scale = std::clamp(gap, 0.01 * weight, 0.04 * weight);

    // With few moves for each job, there is no time to recover from heat.
    const double leisure = std::min(1.0, std::sqrt(real(plan.work + 1) / (20'000 * runs)));
    search::Annealing cooling(3 * plan.heat * leisure * scale, 0.45 * leisure * scale, plan.work);

    const Work began = effort_.spent();

    Work next_share = began;
    Work next_keep = began;
    while (!cooling.cold() && !over() && best_value_ < *incumbent.bound()) {
      const int index = choose_window();
      const double tolerance = cooling.tolerance_after(effort_.spent() - began, random_);
      temperature_ = cooling.temperature();
      chain_.attempt(index, tolerance, temperature_) ? board_.commit() : board_.undo();

      if (effort_.spent() >= next_share) {
        const double progress = std::min(1.0, real(next_share - began) / real(plan.work + 1));
        set_share(first_share + (last_share - first_share) * progress);
        next_share += plan.work / 16 + 20 * Work{count(instance_.jobs)};
      }
      // Copying the schedule takes long, so a record may have to wait.
      if (board_.value() > best_value_ &&
          (effort_.spent() >= next_keep || board_.value() == *incumbent.bound())) {
        keep_if_best();
        next_keep = effort_.spent() + 100 * Work{count(instance_.jobs)};
      }
    }
    keep_if_best();
  }

  Value best_value() const { return best_value_; }
  const Schedule& best() const { return best_; }

 private:
  bool over() { return !effort_.spend(std::exchange(board_.work(), 0) + 20); }

  void set_share(double share) {
    appraisal_.share = share;
    for (int job = 0; job < count(instance_.jobs); ++job) {
      if (board_.window_of(job) != Board::nowhere)
        board_.worth[job] = appraisal_.worth(board_.window_of(job));
    }
  }

  void keep_if_best() {
    if (board_.value() <= best_value_) return;
    best_value_ = board_.value();
    best_ = board_.schedule();
  }

  /// From a stretch of time that moves on slowly, so that a large instance's data stay in the
  /// cache.
  int nearby_window() {
    const int windows = count(by_release_);
    const int stretch = std::min(windows, std::max(8000, 50 * instance_.machines));
    draws_ = draws_ + 1 == 4 * windows ? 0 : draws_ + 1;
    const int rank = draws_ / 4 + random_.below(stretch);
    return by_release_[rank < windows ? rank : rank - windows];
  }

  /// Mostly one that would lose little more than its job does now.
  int choose_window() {
    for (;; board_.work() += 15) {
      const int index = nearby_window();
      const int job = instance_.windows[index].job;
      const int old = board_.window_of(job);
      const double waste = appraisal_.loss(index) -
                           (old == Board::nowhere ? prices_.job[job] : appraisal_.loss(old));
      const double chance =
          (waste > 1.5 * temperature_ ? 0.03 : 1) * (old == Board::nowhere ? 1 : 0.5);
      if (random_.chance(chance)) return index;
    }
  }

  const Instance& instance_;
  const std::vector<int>& by_release_;
  const Prices& prices_;
  Random& random_;
  Effort& effort_;
  Board board_;
  Appraisal appraisal_;
  EjectionChain chain_;
  double temperature_ = 0;
  int draws_ = 0;

  Schedule best_;
  Value best_value_ = 0;
};

}  // namespace

Value anneal(const Pools& pools, const Prices& prices, const AnnealingPlan& plan, Random& random,
             Incumbent& incumbent, Effort& effort) {
  if (pools.instance.windows.empty() ||
      !incumbent.has_time_for(300 * Work{count(pools.instance.windows)}))
    return 0;
  Annealer annealer(pools, prices, random, effort);
  const auto offer = [&](const char* source) {
    if (annealer.best_value() > *incumbent.value()) incumbent.offer(annealer.best(), source);
  };
  if (!plan.afresh) annealer.load(incumbent.schedule());
  annealer.fill(plan.afresh ? 4 * plan.work : plan.work / 2);
  offer("Filling by weight for the price");
  annealer.run(plan, incumbent);
  offer("Annealing");
  return annealer.best_value();
}

namespace {

class AnnealingRounds : public search::Method {
 public:
  explicit AnnealingRounds(search::Search& search) : search_(search) {}

  bool run(Effort& effort) override {
    const auto& shared = search_.shared<SharedPrices>();
    // Long runs do best, so it borrows from later turns, and the stage's last run takes the rest.
    const Work left = share_of(search_.planned - search_.spent, 0.85);
    Work work = std::max(4 * effort.left(), 4000 * Work{count(search_.instance.jobs)});
    if (2 * work > left) work = std::max(left, effort.left());
    effort.run_over();
    const AnnealingPlan plan{.work = work, .afresh = ++rounds_ < 3 && !is_large(search_.instance)};
    anneal(shared.pools, shared.prices, plan, search_.random, search_.incumbent, effort);
    return true;
  }

 private:
  search::Search& search_;
  int rounds_ = 0;
};

}  // namespace
}  // namespace slotwise::throughput

namespace slotwise::search {

extern const MethodType throughput_annealing{
    .name = "throughput annealing",
    .role = Role::schedule,
    .objectives = {Objective::throughput},
    .supports = {Feature::unrelated, Feature::heights, Feature::budget},
    .make = make_method<throughput::AnnealingRounds>,
};

}  // namespace slotwise::search
