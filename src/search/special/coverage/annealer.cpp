#include "search/special/coverage/annealer.hpp"

#include <algorithm>
#include <cmath>

#include "search/make_method.hpp"
#include "search/plan/cooling.hpp"
#include "search/special/coverage/sequences.hpp"
#include "search/special/coverage/shared.hpp"
#include "search/tuning/coverage.hpp"

namespace slotwise::coverage {

namespace tuned = search::tuning::coverage;

namespace {

class Annealer {
 public:
  Annealer(const Instance& instance, Random& random, const std::vector<int>& windows,
           const Schedule& start, const Prices& prices)
      : instance_(instance), random_(random), windows_(windows), order_(instance, start) {
    for (const Run& run : start.runs) {
      mean_length_ += real(run.end - run.start) / count(start.runs);
      mean_cost_ += real(instance.windows[run.window].cost) / count(start.runs);
    }
    mean_length_ = std::max(mean_length_, 1.0);
    mean_cost_ = std::max(mean_cost_, 1.0);
    for (int account = 0; account < count(instance.budgets); ++account) {
      order_.cost_price(account) =
          prices.cost_prices[prices.pool_of(account)] / real(prices.unit());
    }
  }

  Schedule run(Incumbent& incumbent, Effort& effort) {
    const std::int64_t moves = effort.left() / tuned::move_work + 1;
    // A short run has no time to recover from much heat.
    const double heat =
        std::min(1.0, std::sqrt(real(moves) / count(instance_.jobs) / tuned::moves_per_job));
    const double hot = tuned::heat * heat * mean_length_;
    search::Annealing annealing(hot, hot / tuned::cooling, moves);
    for (std::int64_t move = 0; effort.spend(tuned::move_work); ++move) {
      if (move % 2 == 0 && ++cursor_ == count(windows_)) cursor_ = 0;
      const Time before = order_.covered();
      const int window = any_window();
      const int machine = machine_for(window);
      const bool affordable = try_move(window, machine);
      const double loss = real(before - order_.covered()) + order_.extra_charge();
      if (annealing.tolerance_after(move + 1, random_) >= loss && affordable) {
        order_.keep();
      } else {
        order_.undo();
      }
      if (instance_.shape.budget) steer(machine, 1 - real(move) / real(moves));
      if (move % 256 == 0 && order_.covered() == incumbent.bound()) break;
    }
    return order_.best();
  }

 private:
  const Window& at(int window) const { return instance_.windows[window]; }
  /// Near a cursor that goes round, which keeps the work of a large instance in the cache.
  int any_window() {
    return windows_[(cursor_ + random_.below(std::min(count(windows_), tuned::nearby_windows))) %
                    count(windows_)];
  }
  int machine_for(int window) {
    return at(window).machine == any_machine ? random_.below(instance_.machines)
                                             : at(window).machine;
  }
  Time time_in(int window) {
    const Window& way = at(window);
    return way.release +
           static_cast<Time>(random_.fraction() * real(way.slack() + way.length / 2 + 1));
  }

  /// Moves the window's job into it, or out of the schedule. It may displace a neighbour there,
  /// which may take its old place or another. Returns whether the budgets pay for the result.
  bool try_move(int window, int machine) {
    const int job = at(window).job;
    const Sequences::Link old = order_[job];
    const int kind = random_.below(8);
    if (old.machine != Sequences::none) {
      order_.lift(job);
      if (kind == 0) return true;
    }
    int after = order_.find(machine, time_in(window));
    const int rival = kind < 4 ? Sequences::none : kind % 2 == 0 ? after : order_[after].after;
    if (!order_.is_job(rival)) {
      order_.insert(window, after);
      return make_affordable(machine);
    }
    if (rival == after) after = order_[rival].before;
    order_.lift(rival);
    order_.insert(window, after);
    if (random_.below(4) == 0) return make_affordable(machine);

    const Job& displaced = instance_.jobs[rival];
    const int other = displaced.first_window + random_.below(displaced.window_count);
    const bool swap = old.machine != Sequences::none && at(other).runs_on(old.machine) &&
                      at(other).release < old.end && at(other).deadline > old.start;
    const int there = swap ? old.machine : machine_for(other);
    order_.insert(other, order_.find(there, swap ? old.start : time_in(other)));
    return make_affordable(machine) && order_.budgets_left().affords(there, 0);
  }

  bool make_affordable(int machine) {
    if (order_.budgets_left().affords(machine, 0)) return true;
    const int window = any_window();
    const int victim = order_.find(
        instance_.shape.budget_per_machine ? machine : machine_for(window), at(window).deadline);
    if (order_.is_job(victim)) order_.lift(victim);
    return order_.budgets_left().affords(machine, 0);
  }

  void steer(int machine, double time_left) {
    const double rate = tuned::steering * count(instance_.budgets) / count(instance_.jobs);
    const bool spare = real(order_.budgets_left().left(machine)) > 2 * mean_cost_ * time_left;
    const double usual = mean_length_ / mean_cost_;
    double& cost_price = order_.cost_price(machine);
    cost_price =
        std::clamp(cost_price * (spare ? 1 / (1 + rate) : 1 + rate), usual / 1000, usual * 10);
  }

  const Instance& instance_;
  Random& random_;
  const std::vector<int>& windows_;
  int cursor_ = 0;
  Sequences order_;
  double mean_length_ = 0;
  double mean_cost_ = 0;
};

}  // namespace

void anneal(const Instance& instance, Random& random, Incumbent& incumbent,
            const std::vector<int>& windows, const Prices& prices, Effort& effort) {
  incumbent.offer(
      Annealer(instance, random, windows, incumbent.schedule(), prices).run(incumbent, effort),
      "Annealing");
}

namespace {

class AnnealingRounds : public search::Method {
 public:
  explicit AnnealingRounds(search::Search& search) : search_(search) {}

  bool run(Effort& effort) override {
    auto& shared = search_.shared<Shared>();
    // One long cooling does better than two short ones.
    const Prices* const prices = effort.left() < least_ ? nullptr : shared.prices(search_, effort);
    if (prices == nullptr) return true;
    least_ = 2 * effort.left();
    if (effort.begin(2 * shared.pass()))
      anneal(search_.instance, search_.random, search_.incumbent, shared.by_time, *prices, effort);
    return true;
  }

 private:
  search::Search& search_;
  Work least_ = 4 * search_.shared<Shared>().pass();
};

}  // namespace
}  // namespace slotwise::coverage

namespace slotwise::search {

extern const MethodType coverage_annealing{
    .name = "coverage annealing",
    .role = Role::schedule,
    .objectives = {Objective::coverage},
    .supports = {Feature::unrelated, Feature::budget},
    .make = make_method<coverage::AnnealingRounds>,
};

}  // namespace slotwise::search
