#include "search/special/coverage/branching.hpp"

#include <algorithm>
#include <array>
#include <cassert>

#include "papers/coverage/windows.hpp"
#include "search/make_method.hpp"
#include "search/special/coverage/shared.hpp"
#include "search/tuning/coverage.hpp"

namespace slotwise::coverage {

namespace tuned = search::tuning::coverage;

Branching::Branching(const Instance& instance, Incumbent& incumbent)
    : instance_(instance),
      incumbent_(incumbent),
      windows_(instance),
      fills_bins_(machines_are_alike(instance) && instance.budgets.empty() &&
                  instance.shape.length_per_job &&
                  std::all_of(instance.windows.begin(), instance.windows.end(),
                              [&](const Window& window) {
                                return window.release == 0 && window.deadline == instance.horizon;
                              })),
      rank_of_(instance.jobs.size()),
      times_(machines_are_alike(instance) ? std::min(instance.machines, count(instance.jobs))
                                          : instance.machines),
      budgets_left_(instance),
      used_(instance.jobs.size()) {
  std::vector<Time> last(instance.jobs.size());
  for (const Window& window : instance.windows)
    last[window.job] = std::max(last[window.job], window.deadline);
  for (const int job : sorted_by(indices(count(last)), [&](int job) { return last[job]; })) {
    rank_of_[job] = count(closing_);
    closing_.push_back(last[job]);
  }
}

void Branching::prove(const Prices& prices, Effort& effort) {
  prices_ = &prices;
  profits_from_.assign(closing_.size() + 1, 0);
  for (int job = 0; job < count(closing_); ++job)
    profits_from_[rank_of_[job]] = prices.profits[job];
  for (int rank = count(closing_) - 1; rank >= 0; --rank)
    profits_from_[rank] += profits_from_[rank + 1];
  time_left_ = 0;
  for (int machine = 0; machine < count(times_); ++machine)
    time_left_ += prices.curves[prices.pool_of(machine)].total();

  while (!incumbent_.done()) {
    const Value bound = incumbent_.bound().value_or(0);
    const Value gap = bound - incumbent_.value().value_or(0);
    reach_ = std::clamp(reach_, gap / tuned::most_bound_steps, gap - 1);
    assert(gap > 0);
    const std::optional<Value> limit = rule_out(bound - reach_, effort);
    if (!limit) break;
    incumbent_.tighten(*limit, "Branch and bound");
    reach_ += reach_ / 2 + 1;
  }
  reach_ /= 2;
}

/// Returns a bound on the optimum that is under the target, or else the optimum, which it offers.
/// Nothing if effort or time runs out.
std::optional<Value> Branching::rule_out(Value target, Effort& effort) {
  std::optional<Value> limit = enter(target);
  while (!path_.empty()) {
    Frame& frame = path_.back();
    if (limit) {
      apply(frame, -1);
      frame.limit = std::max(frame.limit, gain_of(frame) + *limit);
      target = std::max(target, incumbent_.value().value_or(0) + 1);
    }
    if (!effort.spend(std::exchange(work_, 0))) break;
    if (const std::optional<Move> move = next_move(frame)) {
      const Value most_to_follow = prices_->in_ticks(frame.bound - move->loss);
      if (covered_ + most_to_follow >= target) {
        frame.move = *move;
        apply(frame, 1);
        limit = enter(target);
        continue;
      }
      // The moves after this one lose more still.
      frame.limit = std::max(frame.limit, most_to_follow);
    }
    limit = frame.limit;
    describe_state();
    remember(frame.limit);
    path_.pop_back();
  }
  if (path_.empty()) return limit;
  for (path_.pop_back(); !path_.empty(); path_.pop_back()) apply(path_.back(), -1);
  return std::nullopt;
}

/// A limit on what can follow the present state, if one settles it. Otherwise the state joins the
/// path.
std::optional<Value> Branching::enter(Value target) {
  auto behind = std::min_element(times_.begin(), times_.end());
  if (*behind == instance_.horizon) {
    if (covered_ > incumbent_.value()) offer_path();
    return 0;
  }
  if (fills_bins_)
    behind = std::find_if(times_.begin(), times_.end(),
                          [&](Time time) { return time < instance_.horizon; });
  const Wide bound = describe_state();
  Value limit = prices_->in_ticks(bound);
  if (covered_ + limit >= target) limit = recall().value_or(limit);
  if (covered_ + limit < target) return limit;
  path_.push_back(
      {.bound = bound, .time = *behind, .machine = static_cast<int>(behind - times_.begin())});
  return std::nullopt;
}

/// Sets `key_`, and returns the bound by the prices.
Wide Branching::describe_state() {
  const Time time = *std::min_element(times_.begin(), times_.end());
  key_.assign(times_.begin(), times_.end());
  const bool own_budgets = instance_.shape.budget_per_machine;
  if (machines_are_alike(instance_)) std::sort(key_.begin(), key_.end());
  const int first_open =
      static_cast<int>(std::upper_bound(closing_.begin(), closing_.end(), time) - closing_.begin());
  Wide bound = time_left_ + profits_from_[first_open];
  for (int account = 0; account < count(instance_.budgets); ++account) {
    bound += prices_->allowance(prices_->pool_of(account), budgets_left_.left(account));
    if (own_budgets) key_.push_back(budgets_left_.left(account));
  }
  for (auto rank = used_ranks_.rbegin(); rank != used_ranks_.rend() && *rank >= first_open;
       ++rank) {
    bound -= profits_from_[*rank] - profits_from_[*rank + 1];
    key_.push_back(*rank);
  }
  work_ += 20 + 3 * count(key_);
  return bound;
}

std::optional<Value> Branching::recall() {
  std::optional<Value> least;
  for (const Value* known = memo_.newest(key_); known != nullptr; known = memo_.older(known)) {
    if (known[budget] >= shared_budget() && (!least || known[most] < *least)) least = known[most];
  }
  return least;
}

void Branching::remember(Value limit) {
  for (Value* known = memo_.newest(key_); known != nullptr; known = memo_.older(known)) {
    if (known[budget] > shared_budget() || known[most] < limit) continue;
    known[budget] = shared_budget();
    known[most] = limit;
    return;
  }
  memo_.add(key_, std::array<search::Word, 2>{shared_budget(), limit});
}

void Branching::keep_best_for_bin(Time time) {
  const auto length = [&](int index) { return instance_.windows[index].length; };
  std::sort(open_.begin(), open_.end(),
            [&](int a, int b) { return std::pair(length(a), a) < std::pair(length(b), b); });
  if (time == 0) open_ = {open_.back()};
  const auto filling = std::find_if(open_.begin(), open_.end(), [&](int index) {
    return time + length(index) >= instance_.horizon;
  });
  if (filling != open_.end()) open_.erase(filling + 1, open_.end());
  work_ += 10 * count(open_);
}

/// The best move after the frame's last. Finding it afresh each time keeps the path's memory
/// linear.
std::optional<Branching::Move> Branching::next_move(const Frame& frame) {
  const int pool = prices_->pool_of(frame.machine);
  const Curve& curve = prices_->curves[pool];
  const Amount price_before = curve.at(frame.time);
  const auto is_usable = [&](int index) {
    const Window& window = instance_.windows[index];
    work_ += 4;
    return !used_[window.job] && window.runs_on(frame.machine) &&
           budgets_left_.affords(frame.machine, window.cost);
  };
  std::optional<Move> best;
  const auto consider = [&](const Move& move) {
    if (move.rank() > frame.move.rank() && (!best || move.rank() < best->rank())) best = move;
    work_ += 6;
  };

  const std::span<const int> later = windows_.at(frame.time, open_);
  std::erase_if(open_, [&](int index) { return !is_usable(index); });
  if (fills_bins_ && !open_.empty()) keep_best_for_bin(frame.time);
  for (const int index : open_) {
    const Window& window = instance_.windows[index];
    const Time end = std::min(frame.time + window.length, window.deadline);
    const Amount net = ((end - frame.time) << prices_->unit_bits) - (curve.at(end) - price_before) -
                       prices_->charge(pool, window.cost);
    consider({prices_->profits[window.job] - net, window.deadline, index, end});
  }
  const auto next = std::find_if(later.begin(), later.end(), is_usable);
  const Time end = next == later.end() ? instance_.horizon : instance_.windows[*next].release;
  consider({curve.at(end) - price_before, instance_.horizon + 1, wait, end});
  work_ += 20;
  return best;
}

/// Makes the frame's move or, with the sign −1, takes it back.
void Branching::apply(const Frame& frame, int sign) {
  const Curve& curve = prices_->curves[prices_->pool_of(frame.machine)];
  time_left_ -= sign * (curve.at(frame.move.end) - curve.at(frame.time));
  times_[frame.machine] = sign > 0 ? frame.move.end : frame.time;
  if (frame.move.window == wait) return;
  const Window& window = instance_.windows[frame.move.window];
  covered_ += sign * gain_of(frame);
  budgets_left_.spend(frame.machine, sign * window.cost);
  assert(used_[window.job] != (sign > 0));
  used_[window.job] = sign > 0;
  const auto place = std::lower_bound(used_ranks_.begin(), used_ranks_.end(), rank_of_[window.job]);
  if (sign > 0) {
    used_ranks_.insert(place, rank_of_[window.job]);
  } else {
    used_ranks_.erase(place);
  }
}

void Branching::offer_path() {
  Schedule schedule;
  for (const Frame& frame : path_) {
    if (frame.move.window != wait)
      schedule.runs.push_back(run_holding(instance_, frame.move.window, frame.machine, frame.time));
  }
  work_ += 20 * count(path_);
  incumbent_.offer(schedule, "Branch and bound");
}

namespace {

class BranchingTurns : public search::Method {
 public:
  explicit BranchingTurns(search::Search& search) : search_(search) {}

  bool run(Effort& effort) override {
    auto& shared = search_.shared<Shared>();
    // Each turn starts from the root, so it must be long enough for several dives.
    if (effort.left() < 5 * shared.pass()) return true;
    const Prices* const prices = shared.prices(search_, effort);
    if (prices == nullptr) return true;
    if (!branching_) branching_.emplace(search_.instance, search_.incumbent);
    branching_->prove(*prices, effort);
    return true;
  }

 private:
  search::Search& search_;
  std::optional<Branching> branching_;
};

}  // namespace
}  // namespace slotwise::coverage

namespace slotwise::search {

extern const MethodType coverage_branching{
    .name = "coverage branching",
    .role = Role::proof,
    .objectives = {Objective::coverage},
    .supports = {Feature::unrelated, Feature::budget},
    .make = make_method<coverage::BranchingTurns>,
};

}  // namespace slotwise::search
