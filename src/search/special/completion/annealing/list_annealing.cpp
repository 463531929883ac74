#include "search/special/completion/annealing/list_annealing.hpp"

#include <array>

#include "search/make_method.hpp"
#include "search/special/completion/annealing/cooling.hpp"
#include "search/special/completion/annealing/lane_annealing.hpp"
#include "search/special/completion/annealing/list_costs.hpp"
#include "search/special/completion/bounds/price_ascent.hpp"
#include "search/special/completion/lists/preemptive_list.hpp"

namespace slotwise::completion::anytime {
namespace {

class ListAnnealer {
 public:
  ListAnnealer(const Shop& shop, List list, Random& random, Effort& effort)
      : shop_(shop),
        random_(random),
        effort_(effort),
        list_(std::move(list)),
        best_(list_),
        costs_(list_costs(shop)),
        dragged_(shop.jobs) {
    lowest_ = cost_ = costs_->change(list_, 0, shop.jobs, INT64_MAX, effort).value_or(INT64_MAX);
  }

  /// Moves sweep down the list, so that the work for its head can be kept.
  void step(Value tolerance) {
    effort_.spend(60);
    if (random_.below(4) == 0) cursor_ = (cursor_ + 1) % shop_.jobs;
    const int reach = random_.below(2 << random_.below(shop_.machines > 4 ? 7 : 6));
    const int from = cursor_;
    const int to = std::min(shop_.jobs, from + 2 + reach);
    stretch_.assign(list_.order.begin() + from, list_.order.begin() + to);

    const int kind = random_.below(3);
    const int job = kind == 0 ? stretch_.front() : stretch_.back();
    const int old_window = list_.window[job];
    if (shop_.window_count(job) > 1 && random_.below(2) == 0) list_.window[job] = other_window(job);
    if (kind != 1) drag(from, to - 1, 1);
    if (kind != 0) {
      const auto last = std::find(list_.order.begin() + from, list_.order.begin() + to, job);
      drag(static_cast<int>(last - list_.order.begin()), from, -1);
    }

    const std::optional<Value> change = costs_->change(list_, from, to, tolerance, effort_);
    if (!change) return undo(list_, from, job, old_window);
    if (*change > 0 && cost_ < lowest_ && shop_.jobs <= few_jobs) {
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
    const int first = shop_.first_window(job) + random_.below(shop_.window_count(job));
    const int second = shop_.first_window(job) + random_.below(shop_.window_count(job));
    const bool shorter = shop_.windows[second].length < shop_.windows[first].length;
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
          direction > 0 ? shop_.predecessors(job) : shop_.successors(job);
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

  const Shop& shop_;
  Random& random_;
  Effort& effort_;
  List list_;
  List best_;
  std::unique_ptr<ListCosts> costs_;
  Value cost_ = 0;
  Value lowest_ = 0;
  int cursor_ = 0;
  /// The part of the order that the move may change, as it was.
  std::vector<int> stretch_;
  std::vector<char> dragged_;
  std::vector<int> moving_;
};

}  // namespace

void anneal_list(const Shop& shop, const Schedule& start, double heat, Random& random,
                 Effort& effort, Incumbent& incumbent) {
  if (Work{shop.jobs} * shop.machines > 4'000'000) return;
  ListAnnealer annealer(shop, list_of(shop, start), random, effort);
  const Work began = effort.spent();
  search::Annealing cooling = cooling_for(shop, shop.spans(start), effort.left(), heat);
  while (effort.lasts())
    annealer.step(static_cast<Value>(cooling.tolerance_after(effort.spent() - began, random)));
  if (annealer.lowest() >= *incumbent.value() || (effort.done() && shop.jobs > few_jobs)) return;
  offer_list(shop, annealer.best(), "Annealing", incumbent);
}

namespace {

/// By turns from the best schedule, at several heats, and gently from what the prices suggest.
class AnnealingRounds : public search::Method {
 public:
  explicit AnnealingRounds(search::Search& search) : search_(search) {}

  bool run(Effort& effort) override {
    Incumbent& incumbent = search_.incumbent;
    if (!incumbent.has_time_for(2 * shop_.pass())) return true;
    if (effort.left() < std::min<Work>(least_, search_.planned / 20)) return true;
    least_ = share_of(effort.left(), 1.5);
    constexpr std::array heats{0.2, 0.7, 2.5};
    const auto method = shop_.precedence || shop_.preemptive ? anneal_list : anneal_lanes;
    if (++rounds_ % 2 == 0 && prices_.suggested) {
      method(shop_, *prices_.suggested, 0.25, search_.random, effort, incumbent);
    } else {
      method(shop_, incumbent.schedule(), heats[rounds_ % heats.size()], search_.random, effort,
             incumbent);
    }
    return true;
  }
  double share() const override { return 0.6; }

 private:
  search::Search& search_;
  const Shop& shop_ = search_.shared<Shop>();
  SharedAscent& prices_ = search_.shared<SharedAscent>();
  int rounds_ = 0;
  Work least_ = shop_.jobs * std::min<Work>(5000, 250 * Work{shop_.jobs});
};

}  // namespace
}  // namespace slotwise::completion::anytime

namespace slotwise::search {

extern const MethodType completion_annealing{
    .name = "completion annealing",
    .role = Role::schedule,
    .objectives = {Objective::completion},
    .supports = {Feature::unrelated, Feature::precedence, Feature::preemption},
    .make = make_method<completion::anytime::AnnealingRounds>,
};

}  // namespace slotwise::search
