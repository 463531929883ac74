#include "throughput/search/annealing/annealer.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "search/annealing.hpp"
#include "support/order.hpp"
#include "throughput/search/annealing/board.hpp"

namespace slotwise::throughput {
namespace {

constexpr double infinity = std::numeric_limits<double>::infinity();
/// What one move tries at most: jobs to rehouse, windows for each, and machines for each of those.
constexpr int most_links = 4;
constexpr int most_windows = 32;
constexpr int most_machines = 8;
/// The share of its charge that a run's worth leaves out, when hot and when cold.
constexpr double first_share = 0.92;
constexpr double last_share = 0.62;
/// A move is given up unless its victims could repay it by getting back this share of their worth.
constexpr double optimism = 0.75;

class Annealer {
 public:
  Annealer(const Pools& pools, const Prices& prices, Random& random, Effort& effort)
      : instance_(pools.instance),
        by_release_(pools.by_release),
        prices_(prices),
        random_(random),
        effort_(effort),
        board_(pools, random),
        charge_(instance_.windows.size(), infinity),
        ranked_(indices(count(instance_.windows))) {
    for (int pool = 0; pool < count(pools.all); ++pool) {
      for (int i = 0; i < count(pools.all[pool].windows); ++i) {
        double& charge = charge_[pools.all[pool].windows[i].index];
        charge = std::min(charge, prices.charge[pool][i]);
      }
    }
    for (const Job& job : instance_.jobs) {
      std::sort(ranked_.begin() + job.first_window, ranked_.begin() + job.end_window(),
                [&](int a, int b) { return std::pair(loss(a), a) < std::pair(loss(b), b); });
    }
    board_.work() += 150 * Work{count(ranked_)};
  }

  void load(const Schedule& schedule) {
    board_.load(schedule);
    set_share(first_share);
  }

  /// Adds whatever fits, by least charge and loss for the weight.
  void fill(Work most) {
    const Work until = effort_.spent() + most;
    const auto dearness = [&](int index) {
      return (charge_[index] + loss(index)) / (real(instance_.windows[index].weight) + 1e-9);
    };
    for (const int index : sorted_by(ranked_, dearness)) {
      const Window& window = instance_.windows[index];
      if (board_.window_of(window.job) != Board::nowhere) continue;
      opening_.loss = 1e-9;
      const int machine = board_.find(index, 8 * most_machines, 0, opening_);
      if (machine != Board::nowhere && opening_.victims.empty() &&
          board_.affords(machine, window.cost)) {
        board_.put(index, machine, opening_.spot, worth(index));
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
    constexpr Work beat = 200;
    // With few moves for each job, there is no time to recover from heat.
    const double leisure = std::min(1.0, std::sqrt(real(plan.work + 1) / (20'000 * runs)));
    search::Annealing cooling(3 * plan.heat * leisure * scale, 0.45 * leisure * scale,
                              plan.work / beat);

    const Work began = effort_.spent();
    Work next_beat = began;
    Work next_share = began;
    Work next_keep = began;
    while (!cooling.cold() && !over() && best_value_ < *incumbent.bound()) {
      const int index = choose_window();
      double tolerance = 0;
      for (; next_beat <= effort_.spent(); next_beat += beat)
        tolerance = cooling.next_tolerance(random_);
      temperature_ = cooling.temperature();
      chain(index, tolerance) ? board_.commit() : board_.undo();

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

  double worth(int index) const {
    const double weight = real(instance_.windows[index].weight);
    return std::max(0.05 * weight, weight - share_ * charge_[index]);
  }
  /// By how much using the window lowers the prices' bound.
  double loss(int index) const {
    const Window& window = instance_.windows[index];
    return prices_.job[window.job] + charge_[index] - real(window.weight);
  }
  double hope(int job) const { return worth(ranked_[instance_.jobs[job].first_window]); }

  void set_share(double share) {
    share_ = share;
    for (int job = 0; job < count(instance_.jobs); ++job) {
      if (board_.window_of(job) != Board::nowhere) board_.worth[job] = worth(board_.window_of(job));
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
      const double waste = loss(index) - (old == Board::nowhere ? prices_.job[job] : loss(old));
      const double chance =
          (waste > 1.5 * temperature_ ? 0.03 : 1) * (old == Board::nowhere ? 1 : 0.5);
      if (random_.chance(chance)) return index;
    }
  }

  /// Makes the move, as long as it may still lose less than the tolerance. True if it does.
  bool chain(int index, double tolerance) {
    homeless_.clear();
    const int job = instance_.windows[index].job;
    if (board_.window_of(job) != Board::nowhere) board_.take(job);
    opening_.loss = infinity;
    const int machine = board_.find(index, 1, 3 * temperature_, opening_);
    if (machine == Board::nowhere) return false;
    double hoped = board_.gain() + worth(index) - opening_.loss;
    for (const int victim : opening_.victims) hoped += optimism * hope(victim);
    if (hoped < -tolerance || !enter(index, machine)) return false;

    for (int link = 0; link < most_links && !homeless_.empty(); ++link) {
      hoped = board_.gain();
      for (const int other : homeless_) hoped += hope(other);
      if (hoped < -tolerance) return false;
      const auto by_hope = [&](int a, int b) { return hope(a) < hope(b); };
      const auto best = std::max_element(homeless_.begin(), homeless_.end(), by_hope);
      const int next = *best;
      homeless_.erase(best);
      if (!rehouse(next)) return false;
    }
    return board_.gain() >= -tolerance;
  }

  /// Gives the job its best opening, if that is a gain. False if the budget then cannot be met.
  bool rehouse(int job) {
    const Job& own = instance_.jobs[job];
    int best = 0;
    int best_machine = Board::nowhere;
    double best_gain = 0;
    for (int rank = 0; rank < std::min(own.window_count, most_windows); ++rank) {
      const bool in_order = rank < most_windows / 2 || own.window_count <= most_windows;
      const int index =
          ranked_[own.first_window + (in_order ? rank : random_.below(own.window_count))];
      board_.work() += 8;
      opening_.loss = worth(index) - best_gain;
      if (opening_.loss <= 0 || 2 * loss(index) > real(instance_.windows[index].weight)) continue;
      const int machine = board_.find(index, most_machines, 0.01 * temperature_, opening_);
      if (machine == Board::nowhere) continue;
      best = index;
      best_machine = machine;
      best_gain = worth(index) - opening_.loss;
    }
    return best_machine == Board::nowhere || enter(best, best_machine);
  }

  /// Takes `opening_`. False if the budget then cannot be met.
  bool enter(int index, int machine) {
    for (const int victim : opening_.victims) {
      board_.take(victim);
      homeless_.push_back(victim);
    }
    board_.put(index, machine, opening_.spot, worth(index));
    while (!board_.affords(machine, 0)) {
      const int job = poor_buy(board_.payers(machine));
      if (job == Board::nowhere) return false;
      board_.take(job);
    }
    return true;
  }

  /// Of a few of the jobs, the one with the least worth for its cost.
  int poor_buy(const std::vector<int>& jobs) {
    int poorest = Board::nowhere;
    double least = infinity;
    for (int tries = 0; tries < 8; ++tries) {
      const int job = jobs[random_.below(count(jobs))];
      const double ratio =
          board_.worth[job] / (real(instance_.windows[board_.window_of(job)].cost) + 1e-9);
      if (ratio < least) poorest = job;
      least = std::min(least, ratio);
    }
    board_.work() += 80;
    return poorest;
  }

  const Instance& instance_;
  const std::vector<int>& by_release_;
  const Prices& prices_;
  Random& random_;
  Effort& effort_;
  Board board_;
  /// The least charge for each window.
  std::vector<double> charge_;
  /// Each job's windows, by loss.
  std::vector<int> ranked_;
  double share_ = first_share;
  double temperature_ = 0;
  int draws_ = 0;
  Opening opening_;
  std::vector<int> homeless_;
  Schedule best_;
  Value best_value_ = 0;
};

}  // namespace

Value anneal(const Pools& pools, const Prices& prices, const AnnealingPlan& plan, Random& random,
             Incumbent& incumbent, Effort& effort) {
  if (pools.instance.windows.empty() || effort.done()) return 0;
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

}  // namespace slotwise::throughput
