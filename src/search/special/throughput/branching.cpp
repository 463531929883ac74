#include "search/special/throughput/branching.hpp"

#include "search/make_method.hpp"
#include "search/special/throughput/prices.hpp"

namespace slotwise::throughput {

Branching::Branching(const Pools& pools)
    : pools_(pools),
      instance_(pools.instance),
      on_machine_(instance_.machines),
      done_(instance_.jobs.size()),
      purse_(instance_) {}

void Branching::resume(const Prices& prices, Work work, Incumbent& incumbent, Effort& effort) {
  const Work until = effort.spent() + work;
  while (!cursors_.empty() && effort.spend(std::exchange(work_, 10)) && effort.spent() < until) {
    if (cursors_.back().window == count(instance_.windows)) {
      pop();
    } else if (const std::optional<Run> run = next_child(cursors_.back())) {
      push(*run);
      if (value_ > *incumbent.value()) incumbent.offer(path_, "Branch and bound");
      if (!can_beat(*incumbent.value(), prices)) pop();
    }
  }
  if (cursors_.empty()) incumbent.tighten(*incumbent.value(), "Branch and bound");
}

std::optional<Run> Branching::next_child(Cursor& cursor) {
  const int index = cursor.window;
  const Window& window = instance_.windows[index];
  const bool any = window.machine == any_machine;
  const int machine = any ? cursor.machine : window.machine;
  // Of machines that are alike, only the first empty one is tried.
  const bool alike =
      instance_.shape.machines != Machines::unrelated && !instance_.shape.budget_per_machine;
  const bool is_last =
      !any || machine + 1 == instance_.machines || (alike && on_machine_[machine].empty());
  cursor = is_last || done_[window.job] ? Cursor{index + 1, 0} : Cursor{index, machine + 1};

  if (done_[window.job] || window.weight == 0 || !purse_.affords(machine, window.cost))
    return std::nullopt;
  const std::optional<Time> start = earliest_start(window, machine);
  if (!start) return std::nullopt;
  if (!path_.runs.empty() &&
      std::pair(*start, window.job) < std::pair(path_.runs.back().start, path_.runs.back().job))
    return std::nullopt;
  return run_at(instance_, index, machine, *start);
}

/// From a tick before the last start on, so that a job which could have gone earlier shows.
std::optional<Time> Branching::earliest_start(const Window& window, int machine) {
  Time start = std::max(window.release, path_.runs.empty() ? 0 : path_.runs.back().start - 1);
  while (start <= window.latest_start()) {
    Height room = pools_.capacity;
    Time next_end = INT64_MAX;
    for (const Run& run : on_machine_[machine]) {
      if (run.end <= start) continue;
      room -= pools_.need(instance_.windows[run.window]);
      next_end = std::min(next_end, run.end);
    }
    work_ += 5 + count(on_machine_[machine]);
    if (room >= pools_.need(window)) return start;
    start = next_end;
  }
  return std::nullopt;
}

bool Branching::can_beat(Value value, const Prices& prices) {
  const Time now = path_.runs.back().start;
  Value all_the_rest = value_;
  double priced = real(value_);
  for (int job = 0; job < count(done_); ++job) {
    if (done_[job]) continue;
    Weight heaviest = 0;
    for (const Window& window : instance_.windows_of(job)) {
      if (window.latest_start() >= now) heaviest = std::max(heaviest, window.weight);
    }
    all_the_rest += heaviest;
    if (heaviest > 0) priced += prices.job[job];
  }
  for (int account = 0; account < count(prices.cost); ++account)
    priced += prices.cost[account] * pools_.budgets[account];
  for (int pool = 0; pool < count(prices.time); ++pool)
    priced += pools_.room(pool) * (prices.time[pool].total() - prices.time[pool].at(now));
  for (const Run& run : path_.runs) {
    const Window& window = instance_.windows[run.window];
    const int pool = pools_.pool_of(run.machine);
    priced -= prices.cost[pools_.all[pool].account] * real(window.cost);
    if (run.end > now)
      priced -=
          real(pools_.need(window)) * (prices.time[pool].at(run.end) - prices.time[pool].at(now));
  }
  work_ += 4 * Work{count(instance_.windows)} + 20 * Work{count(prices.time)};
  return std::min(all_the_rest, prices.round(priced)) > value;
}

void Branching::push(const Run& run) {
  const Window& window = instance_.windows[run.window];
  path_.runs.push_back(run);
  cursors_.emplace_back();
  on_machine_[run.machine].push_back(run);
  done_[run.job] = true;
  purse_.spend(run.machine, window.cost);
  value_ += window.weight;
}

void Branching::pop() {
  cursors_.pop_back();
  if (path_.runs.empty()) return;
  const Run run = path_.runs.back();
  const Window& window = instance_.windows[run.window];
  path_.runs.pop_back();
  on_machine_[run.machine].pop_back();
  done_[run.job] = false;
  purse_.refund(run.machine, window.cost);
  value_ -= window.weight;
}

namespace {

class BranchingTurns : public search::Method {
 public:
  explicit BranchingTurns(search::Search& search)
      : search_(search), branching_(search.shared<BestPrices>().pools()) {}

  bool run(Effort& effort) override {
    const Work work = effort.left();
    effort.run_over();
    branching_.resume(search_.shared<BestPrices>().prices(), work, search_.incumbent, effort);
    return true;
  }
  double share() const override { return count(search_.instance.jobs) <= 30 ? 0.5 : 0.02; }

 private:
  search::Search& search_;
  Branching branching_;
};

}  // namespace
}  // namespace slotwise::throughput

namespace slotwise::search {

extern const MethodType throughput_branching{
    .name = "throughput branching",
    .role = Role::proof,
    .objectives = {Objective::throughput},
    .supports = {Feature::unrelated, Feature::heights, Feature::budget},
    .make = make_method<throughput::BranchingTurns>,
};

}  // namespace slotwise::search
