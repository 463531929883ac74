#include "search/special/machines/search.hpp"

#include <algorithm>

#include "algorithm/colouring.hpp"
#include "papers/machines/first_fit.hpp"
#include "papers/machines/prices/time_prices.hpp"
#include "papers/machines/quick_bound.hpp"
#include "papers/machines/workload.hpp"
#include "search/special/machines/branching.hpp"
#include "search/special/machines/dispatch.hpp"
#include "search/special/machines/negotiation.hpp"
#include "search/special/machines/slices.hpp"
#include "search/special/machines/squeeze.hpp"
#include "search/special/machines/subsets.hpp"

namespace slotwise::machines {
namespace {

/// The most intervals or cells that a method may visit in one pass, which limits its memory too.
constexpr std::int64_t largest_size = 3'000'000;

/// The methods take turns, each longer than the last. All keep their state between turns.
class Search {
 public:
  Search(const Instance& instance, Random& random, Incumbent& incumbent)
      : instance_(instance),
        random_(random),
        incumbent_(incumbent),
        workload_(workload_of(instance)),
        jobs_(count(instance.jobs) - count(workload_.instant)) {}

  void run(Aim aim) {
    if (!incumbent_.value()) offer(first_fit_runs(instance_, windows()), "First fit");
    if (!incumbent_.bound()) {
      incumbent_.tighten(quick_bound(outlines_of(instance_, windows())).machines,
                         "The most crowded stretch of time");
    }
    // Orders on machines say little about lists of fixed intervals.
    const bool ordered = !instance_.shape.no_slack;
    const bool large = jobs_ > Negotiation::many_jobs;
    if (large) take_turn(&Search::level, 1000 * Work{jobs_});
    if ((ordered || !large) && incumbent_.has_time_for(pass())) dispatch();
    stride_ = std::max(1, (value() - bound()) / (value() > 200 ? 8 : 2));

    for (Work turn = 50'000 + 500 * std::min(jobs_, 30'000); !incumbent_.done();
         turn = std::min(turn + turn / 2, Work{1} << 50)) {
      const int before = value();
      if (jobs_ <= most_subset_jobs) take_turn(&Search::solve_by_subsets, 10 * turn);
      if (ordered) take_turn(&Search::squeeze, 2 * turn);
      take_turn(&Search::price, turn);
      take_turn(&Search::negotiate, ordered ? turn : 3 * turn);
      if (!ordered) take_turn(&Search::squeeze, turn / 4);
      take_turn(&Search::study_slices, turn / 2);
      take_turn(&Search::branch, jobs_ <= 60 || aim == Aim::proof ? 2 * turn : turn / 8);
      const int tried = value() - target();
      stride_ = value() < before ? 2 * tried : (tried + 1) / 2;
    }
  }

 private:
  const std::vector<int>& windows() const { return workload_.windows; }
  int value() const { return static_cast<int>(*incumbent_.value()); }
  int bound() const { return static_cast<int>(*incumbent_.bound()); }
  /// The number of machines to try for next.
  int target() const { return value() - std::clamp((value() - bound()) / 2, 1, stride_); }

  /// About the work of a set-up that sorts the windows.
  Work pass() const { return 100 * Work{jobs_ + count(windows())}; }

  void take_turn(void (Search::*method)(Effort&), Work work) {
    Effort effort(incumbent_, work);
    if (incumbent_.has_time_for(2 * pass())) (this->*method)(effort);
  }

  void offer(std::vector<Run> runs, std::string_view source) {
    colour(runs);
    incumbent_.offer(schedule_of(workload_, std::move(runs)), source);
  }

  std::vector<Run> best_runs() const {
    std::vector<Run> runs = incumbent_.schedule().runs;
    std::erase_if(runs, [](const Run& run) { return run.start == run.end; });
    return runs;
  }

  /// A finer model is worth building once a turn can pass over it this many times.
  static bool outgrown(std::int64_t& size, const Effort& effort, int passes) {
    if (size >= largest_size || effort.left() < 4 * size * passes) return false;
    size = std::min(4 * size, largest_size);
    return true;
  }

  void dispatch() {
    const Dispatch lists(instance_, windows());
    std::vector<Run> runs;
    std::vector<Run> best;
    int fewest = value();
    for (int low = bound(), passes = 0;
         low < fewest && passes < 3 && incumbent_.has_time_for(pass()); ++passes) {
      const int machines = (low + fewest) / 2;
      const int used = lists.run(machines, runs);
      if (used > machines) low = machines + 1;
      if (used < fewest) best.swap(runs);
      fewest = std::min(fewest, used);
    }
    if (!best.empty()) offer(std::move(best), "List scheduling");
  }

  void squeeze(Effort& effort) {
    while (!incumbent_.done()) {
      if (!squeeze_ || squeeze_->machines() != target()) {
        squeeze_.emplace(instance_, best_runs(), target(), random_);
      }
      if (!squeeze_->anneal(effort)) return;
      offer(squeeze_->runs(), "Annealing");
    }
  }

  /// Spreads the load, and then takes away one machine at a time.
  void level(Effort& effort) {
    negotiation_.emplace(instance_, windows(), best_runs(), negotiation_size_);
    negotiation_->level(bound(), random_, effort);
    std::vector<Run> best;
    for (int peak = negotiation_->peak();; peak = negotiation_->peak()) {
      if (peak < value()) best = negotiation_->runs();
      if (peak <= bound() || !negotiation_->fit(peak - 1, random_, effort)) break;
    }
    if (!best.empty()) offer(std::move(best), "Spreading the load");
  }

  void negotiate(Effort& effort) {
    if (!negotiation_ || outgrown(negotiation_size_, effort, 300)) {
      negotiation_.emplace(instance_, windows(), best_runs(), negotiation_size_);
    }
    for (bool fits = true; fits && !incumbent_.done();) {
      fits = negotiation_->fit(target(), random_, effort);
      if (negotiation_->peak() < value()) offer(negotiation_->runs(), "Negotiating for time");
    }
  }

  void price(Effort& effort) {
    if (!prices_ || outgrown(prices_size_, effort, prices_->settled() ? 30 : 1000)) {
      prices_.emplace(instance_, windows(), prices_size_);
    }
    incumbent_.tighten(prices_->raise(value(), effort), "A price on time");
  }

  void study_slices(Effort& effort) { slices_.study(*squeeze_, random_, effort, incumbent_); }

  void solve_by_subsets(Effort& effort) {
    std::optional<std::vector<Run>> runs = best_by_subsets(instance_, windows(), effort);
    if (!runs) return;
    offer(std::move(*runs), "Dynamic programming");
    incumbent_.tighten(value(), "Dynamic programming");
  }

  void branch(Effort& effort) {
    // A node costs a pass over the windows: wait for a turn that can reach a leaf.
    if (effort.left() < std::int64_t{jobs_} * count(windows())) return;
    while (!incumbent_.done()) {
      if (!branching_ || branching_->machines() != bound()) {
        branching_.emplace(instance_, windows(), bound());
      }
      const Verdict verdict = branching_->decide(effort);
      if (verdict == Verdict::open) return;
      if (verdict == Verdict::fits) return offer(branching_->runs(), "Branching");
      incumbent_.tighten(bound() + 1, "Branching");
    }
  }

  const Instance& instance_;
  Random& random_;
  Incumbent& incumbent_;
  Workload workload_;
  int jobs_;
  int stride_ = 1;
  Slices slices_{instance_, workload_.windows};
  std::int64_t negotiation_size_ = std::max<std::int64_t>(300'000, 20 * count(windows()));
  std::int64_t prices_size_ = std::max<std::int64_t>(10'000, 6 * jobs_);
  std::optional<Squeeze> squeeze_;
  std::optional<Negotiation> negotiation_;
  std::optional<TimePrices> prices_;
  std::optional<Branching> branching_;
};

}  // namespace

void search(const Instance& instance, Context& context, Incumbent& incumbent, Aim aim) {
  Search(instance, context.random, incumbent).run(aim);
}

}  // namespace slotwise::machines
