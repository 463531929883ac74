#include "search/special/throughput/dispatch.hpp"

#include <tuple>

#include "algorithm/purse.hpp"
#include "search/make_method.hpp"
#include "search/special/throughput/bounds/shared_prices.hpp"
#include "support/order.hpp"

namespace slotwise::throughput {
namespace {

class Dispatcher {
 public:
  explicit Dispatcher(const Pools& pools)
      : pools_(pools),
        instance_(pools.instance),
        purse_(instance_),
        done_(instance_.jobs.size()),
        room_(instance_.machines, pools.capacity),
        enlisted_(instance_.machines),
        queues_(pools.all.size()) {
    for (int machine = 0; machine < instance_.machines; ++machine) enlist(machine);
  }

  /// In order of release.
  void release(int pool, int rank, double priority) {
    const Time now = pools_.all[pool].windows[rank].release;
    finish_until(now);
    Queue& queue = queues_[pool];
    queue.windows.emplace(priority, rank);
    if (queue.machines.empty()) return;
    const int machine = queue.machines.top().second;
    queue.machines.pop();
    enlisted_[machine] = false;
    feed(machine, now);
    enlist(machine);
  }

  void finish_until(Time time) {
    while (!ends_.empty() && std::get<0>(ends_.top()) <= time) {
      const auto [end, machine, need] = ends_.top();
      ends_.pop();
      room_[machine] += need;
      feed(machine, end);
      enlist(machine);
    }
  }

  Schedule schedule;
  Value value = 0;

 private:
  struct Queue {
    MinHeap<std::pair<double, int>> windows;
    /// Those with room, which take turns.
    MinHeap<std::pair<int, int>> machines;
  };

  void enlist(int machine) {
    if (room_[machine] == 0 || enlisted_[machine]) return;
    enlisted_[machine] = true;
    queues_[pools_.pool_of(machine)].machines.emplace(++turns_, machine);
  }

  void feed(int machine, Time now) {
    const int pool = pools_.pool_of(machine);
    for (auto& windows = queues_[pool].windows; !windows.empty(); windows.pop()) {
      const PoolWindow& window = pools_.all[pool].windows[windows.top().second];
      if (done_[window.job] || window.latest_start() < now || !window.runs_on(machine) ||
          !purse_.affords(machine, window.cost))
        continue;
      const Height need = window.need;
      if (need > room_[machine]) return;
      done_[window.job] = true;
      purse_.spend(machine, window.cost);
      room_[machine] -= need;
      value += window.weight;
      if (need > 0) ends_.emplace(now + window.length, machine, need);
      schedule.runs.push_back({window.job, window.index, machine, now, now + window.length});
    }
  }

  const Pools& pools_;
  const Instance& instance_;
  Purse purse_;
  std::vector<bool> done_;
  std::vector<Height> room_;
  std::vector<bool> enlisted_;
  int turns_ = 0;
  std::vector<Queue> queues_;
  /// The end, the machine and the height of each run under way.
  MinHeap<std::tuple<Time, int, Height>> ends_;
};

}  // namespace

void dispatch(const Pools& pools, const Prices& prices, Incumbent& incumbent, Effort* effort) {
  const Instance& instance = pools.instance;
  // The pools' lists are merged by release: each entry is a pool's next window.
  MinHeap<std::pair<Time, int>> next;
  std::vector<int> taken(pools.all.size());
  const auto queue_next = [&](int pool) {
    const std::vector<PoolWindow>& windows = pools.all[pool].windows;
    if (taken[pool] < count(windows)) next.emplace(windows[taken[pool]].release, pool);
  };
  for (int pool = 0; pool < count(taken); ++pool) queue_next(pool);

  // Money that is spent on a poor job is gone, whereas idle time cannot be saved up.
  const double dearest = instance.shape.budget ? 1.05 : 1.3;
  double slack = 0;
  double length = 1;
  for (const Window& window : instance.windows) {
    slack += real(window.slack());
    length += real(window.length);
  }
  const bool by_deadline = slack > 50 * length;
  // A job that can wait for a typical window's width may give way to one that is this much dearer.
  const double haste = 0.7 * count(instance.windows) / (slack + length);
  Dispatcher dispatcher(pools);
  while (!next.empty() && (effort == nullptr || effort->spend(150))) {
    const int pool = next.top().second;
    next.pop();
    const int rank = taken[pool]++;
    const PoolWindow& window = pools.all[pool].windows[rank];
    const double dearness = (prices.charge[pool][rank] + 1e-9) / (real(window.weight) + 1e-9);
    const double priority =
        by_deadline ? real(window.deadline) : dearness + haste * real(window.latest_start());
    if (dearness <= (by_deadline ? 1 : dearest)) dispatcher.release(pool, rank, priority);
    queue_next(pool);
  }
  if (next.empty()) dispatcher.finish_until(instance.horizon);
  if (dispatcher.value > *incumbent.value())
    incumbent.offer(dispatcher.schedule, "Dispatching by weight for the price");
}

namespace {

bool dispatch_first(search::Search& search, Effort& /*effort*/) {
  Incumbent& incumbent = search.incumbent;
  if (!incumbent.value()) incumbent.offer({}, "Choosing no job");
  // Dispatching is quick, and worth a moment past the limit where there is little to show.
  if (incumbent.done() && 2 * incumbent.value().value_or(0) >= incumbent.bound()) return false;
  const auto& shared = search.shared<SharedPrices>();
  incumbent.tighten(shared.prices.bound(), "Filling the time or the budget as one knapsack");
  dispatch(shared.pools, shared.prices, incumbent, nullptr);
  return false;
}

bool dispatch_at_prices(search::Search& search, Effort& effort) {
  if (!is_large(search.instance)) return false;
  const auto& shared = search.shared<SharedPrices>();
  if (shared.rounds == 0) return true;
  effort.run_over();
  dispatch(shared.pools, shared.prices, search.incumbent, &effort);
  return false;
}

}  // namespace
}  // namespace slotwise::throughput

namespace slotwise::search {

extern const MethodType first_dispatch{
    .name = "first dispatch",
    .role = Role::start,
    .objectives = {Objective::throughput},
    .supports = {Feature::unrelated, Feature::heights, Feature::budget},
    .make = make_stateless<throughput::dispatch_first>,
};

extern const MethodType priced_dispatch{
    .name = "priced dispatch",
    .role = Role::schedule,
    .objectives = {Objective::throughput},
    .supports = {Feature::unrelated, Feature::heights, Feature::budget},
    .make = make_stateless<throughput::dispatch_at_prices>,
};

}  // namespace slotwise::search
