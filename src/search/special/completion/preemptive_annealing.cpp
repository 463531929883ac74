// Annealing with preemption, which sequences cannot express. It changes the order of a list of
// priorities, from which `PreemptiveList` makes a schedule.
#include <array>

#include "search/make_method.hpp"
#include "search/plan/cooling.hpp"
#include "search/special/completion/lists/preemptive_list.hpp"
#include "search/tuning/plan.hpp"

namespace slotwise::completion::anytime {
namespace {

/// The first temperatures, taken in turn, and the last. Measured on the baseline's classes.
constexpr std::array heats{0.7, 2.5, 0.2};
constexpr double last_heat = 0.015;

/// Keeps the gaps that the head of the list leaves, and starts from there. On one machine, a set
/// of jobs leaves the same gaps in any order, so nothing behind the change moves.
class ListCosts {
 public:
  explicit ListCosts(const Problem& problem)
      : problem_(problem),
        empty_(problem),
        head_(problem),
        trial_(problem),
        cost_(problem.jobs),
        new_cost_(cost_) {}

  /// The list differs from the last one kept only at the positions [from, to); the first call must
  /// cover them all. Returns the change in cost and keeps the list, unless that is above the
  /// tolerance.
  std::optional<Value> change(const List& list, int from, int to, Value tolerance, Effort& effort) {
    if (from < head_size_) {
      head_ = empty_;
      head_size_ = 0;
    }
    // It stays some way behind, since the next change may begin a little earlier.
    while (head_size_ < from - 16) head_.add(list.window[list.order[head_size_++]], effort);
    trial_ = head_;
    effort.spend(30 + problem_.jobs / 4 + 10 * problem_.machines);
    const int last = problem_.machines == 1 ? to : problem_.jobs;
    Value change = 0;
    for (int at = head_size_; at < last && !effort.done(); ++at) {
      const int job = list.order[at];
      const int index = list.window[job];
      new_cost_[job] = problem_.windows[index].weight * trial_.add(index, effort);
      change += new_cost_[job] - cost_[job];
    }
    if (change > tolerance || effort.done()) return std::nullopt;
    for (int at = from; at < last; ++at) cost_[list.order[at]] = new_cost_[list.order[at]];
    return change;
  }

 private:
  const Problem& problem_;
  PreemptiveList empty_;
  PreemptiveList head_;
  int head_size_ = 0;
  PreemptiveList trial_;
  std::vector<Value> cost_;
  std::vector<Value> new_cost_;
};

class ListAnnealer {
 public:
  ListAnnealer(const Problem& problem, List list, Random& random, Effort& effort)
      : problem_(problem),
        random_(random),
        effort_(effort),
        list_(std::move(list)),
        best_(list_),
        costs_(problem),
        dragged_(problem.jobs) {
    lowest_ = cost_ = costs_.change(list_, 0, problem.jobs, INT64_MAX, effort).value_or(INT64_MAX);
  }

  /// Moves sweep down the list, so that the work for its head can be kept.
  void step(Value tolerance) {
    effort_.spend(60);
    if (random_.below(4) == 0) cursor_ = (cursor_ + 1) % problem_.jobs;
    const int reach = random_.below(2 << random_.below(problem_.machines > 4 ? 7 : 6));
    const int from = cursor_;
    const int to = std::min(problem_.jobs, from + 2 + reach);
    stretch_.assign(list_.order.begin() + from, list_.order.begin() + to);

    const int kind = random_.below(3);
    const int job = kind == 0 ? stretch_.front() : stretch_.back();
    const int old_window = list_.window[job];
    if (problem_.window_count(job) > 1 && random_.below(2) == 0)
      list_.window[job] = other_window(job);
    if (kind != 1) drag(from, to - 1, 1);
    if (kind != 0) {
      const auto last = std::find(list_.order.begin() + from, list_.order.begin() + to, job);
      drag(static_cast<int>(last - list_.order.begin()), from, -1);
    }

    const std::optional<Value> change = costs_.change(list_, from, to, tolerance, effort_);
    if (!change) return undo(list_, from, job, old_window);
    if (*change > 0 && cost_ < lowest_ && problem_.jobs <= few_jobs) {
      lowest_ = cost_;
      best_ = list_;
      undo(best_, from, job, old_window);
    }
    cost_ += *change;
  }

  Value lowest() const { return std::min(lowest_, cost_); }
  const List& best() const { return cost_ < lowest_ ? list_ : best_; }

 private:
  /// The shorter of two.
  int other_window(int job) {
    const int first = problem_.first_window(job) + random_.below(problem_.window_count(job));
    const int second = problem_.first_window(job) + random_.below(problem_.window_count(job));
    const bool shorter = problem_.windows[second].length < problem_.windows[first].length;
    return first == list_.window[job] || (shorter && second != list_.window[job]) ? second : first;
  }

  /// Takes the job at `from` to `to`, with all between that must stay beyond it.
  void drag(int from, int to, int direction) {
    std::vector<int>& order = list_.order;
    moving_.clear();
    int filled = from;
    for (int at = from; at != to + direction; at += direction) {
      const int job = order[at];
      const std::span<const int> ties =
          direction > 0 ? problem_.predecessors(job) : problem_.successors(job);
      const auto is_dragged = [&](int other) { return dragged_[other] != 0; };
      if (at == from || std::any_of(ties.begin(), ties.end(), is_dragged)) {
        dragged_[job] = 1;
        moving_.push_back(job);
      } else {
        order[std::exchange(filled, filled + direction)] = job;
      }
    }
    for (const int job : moving_) {
      dragged_[job] = 0;
      order[std::exchange(filled, filled + direction)] = job;
    }
    effort_.spend(5 * std::abs(to - from));
  }

  void undo(List& list, int from, int job, int window) const {
    std::copy(stretch_.begin(), stretch_.end(), list.order.begin() + from);
    list.window[job] = window;
  }

  const Problem& problem_;
  Random& random_;
  Effort& effort_;
  List list_;
  List best_;
  ListCosts costs_;
  Value cost_ = 0;
  Value lowest_ = 0;
  int cursor_ = 0;
  /// The part of the order that the move may change, as it was.
  std::vector<int> stretch_;
  std::vector<char> dragged_;
  std::vector<int> moving_;
};

/// Each turn anneals once from the best schedule, at one of several heats.
class PreemptiveAnnealing : public search::Method {
 public:
  explicit PreemptiveAnnealing(search::Search& search) : search_(search) {}
  static bool suits(search::Search& search) {
    const Instance& instance = search.instance;
    return instance.preemptive && search.shared<Problem>().preemptive &&
           Work{count(instance.jobs)} * instance.machines <= 4'000'000;
  }

  bool run(Effort& effort) override {
    Incumbent& incumbent = search_.incumbent;
    if (!incumbent.value() || !incumbent.try_begin(2 * problem_.pass()) ||
        effort.left() < std::min<Work>(least_, search_.planned / 20))
      return true;
    least_ = share_of(effort.left(), 1.5);
    search::Annealing cooling = cooling_for(effort.left());
    ListAnnealer annealer(problem_, list_of(problem_, incumbent.schedule()), search_.random,
                          effort);
    while (effort.lasts())
      annealer.step(static_cast<Value>(cooling.tolerance_after(effort.spent(), search_.random)));
    if (annealer.lowest() < *incumbent.value() && (!effort.done() || problem_.jobs <= few_jobs))
      offer_list(problem_, annealer.best(), "Annealing", incumbent);
    return true;
  }
  double share() const override { return 0.6; }

 private:
  /// Temperatures are shares of a typical job's weight times its length.
  search::Annealing cooling_for(Work work) {
    namespace tuned = search::tuning::plan;
    double weight = 0;
    double length = 0;
    for (const Problem::Least& job : problem_.least) {
      weight += real(job.weight) / problem_.jobs;
      length += real(job.length) / problem_.jobs;
    }
    const double heat = heats[rounds_++ % heats.size()];
    const double heat_share =
        std::min(1.0, real(work) / (4 * tuned::leisurely_work * problem_.jobs));
    // The cap keeps every tolerance within a `Value`.
    const double hot = std::min(std::max(weight * length, 1.0) * heat * heat_share + 1e-3, 1e17);
    return {hot, hot * last_heat / heat, work};
  }

  search::Search& search_;
  const Problem& problem_ = search_.shared<Problem>();
  int rounds_ = 0;
  Work least_ = problem_.jobs * std::min<Work>(5000, 250 * Work{problem_.jobs});
};

}  // namespace
}  // namespace slotwise::completion::anytime

namespace slotwise::search {

extern const MethodType preemptive_annealing{
    .name = "preemptive annealing",
    .role = Role::schedule,
    .objectives = {Objective::completion},
    .supports = {Feature::unrelated, Feature::precedence, Feature::preemption},
    .make = make_method<completion::anytime::PreemptiveAnnealing>,
};

}  // namespace slotwise::search
