#include "search/bounds/pools.hpp"

#include <algorithm>

#include "search/bounds/changeover_bounds.hpp"
#include "search/bounds/loss.hpp"
#include "search/plan/timing.hpp"
#include "search/tuning/bounds.hpp"
#include "support/order.hpp"

namespace slotwise::bounds {
namespace {

bool runs_anywhere(const Window& window) { return window.machine == any_machine; }

bool machines_are_alike(const Instance& instance) {
  const std::vector<Cost>& budgets = instance.budgets;
  return std::all_of(instance.windows.begin(), instance.windows.end(), runs_anywhere) &&
         std::all_of(budgets.begin(), budgets.end(), [&](Cost each) { return each == budgets[0]; });
}

int pools_for(const Instance& instance) {
  const int wanted = machines_are_alike(instance) ? count(instance.calendars) : instance.machines;
  const Work shared =
      std::count_if(instance.windows.begin(), instance.windows.end(), runs_anywhere);
  // An interrupted job may move between machines, which one pool allows.
  if (shared > 0 && preemption_can_help(instance)) return 1;
  return shared * (wanted - 1) <= tuned::most_window_copies ? wanted : 1;
}

}  // namespace

/// Cuts a window where either end of its run meets closed time, and where the run becomes late.
class Pools::Cutter {
 public:
  Cutter(const Pools& pools, const Scope& scope)
      : pools_(pools),
        loss_(pools.instance.objective),
        timing_(pools.instance),
        changeovers_(pools.instance),
        scope_(scope) {}

  void add(const Window& window, int index, Pool& pool) const {
    const Time lead = scope_.leads ? changeovers_.lead(window) : 0;
    const bool closes = pool.machine != any_machine && window.length > 0;
    for (Time from = window.release;;) {
      const Period run = closes ? timing_.earliest(window, pool.machine, from)
                                : Period{from, from + window.length};
      if (run.end > window.deadline) return;
      if (!scope_.free_from.empty() && run.start > scope_.free_from[window.job]) {
        PoolWindow& rest = pool.windows.emplace_back(PoolWindow{window, index});
        rest.release = run.start;
        rest.gain = real(pools_.least_loss[window.job] - loss_.of(window, run.end));
        return;
      }
      Time slack = window.deadline - run.end;
      if (closes) slack = std::min(slack, slack_in_shifts(run, pool.machine));
      if (pools_.losses_vary() && run.end < window.due && !pools_.preemptive)
        slack = std::min(slack, window.due - run.end);
      PoolWindow& piece = pool.windows.emplace_back(PoolWindow{window, index, pools_.need(window)});
      piece.release = run.start - lead;
      piece.length = run.end - piece.release;
      piece.deadline = run.end + slack;
      set_gain(window, run.end, piece);
      if (piece.deadline == window.deadline || piece.release >= pools_.reach) return;
      from = run.start + slack + 1;
    }
  }

 private:
  Time slack_in_shifts(Period run, int machine) const {
    const Calendar& calendar = pools_.instance.calendar_of(machine);
    const auto rest_of_shift = [&](Time tick) {
      const int next = calendar.next_closed(tick);
      return next < count(calendar.closed()) ? calendar.closed()[next].start - 1 - tick
                                             : end_of_time;
    };
    if (calendar.always_open()) return end_of_time;
    return std::min(rest_of_shift(run.start), rest_of_shift(run.end - 1));
  }

  void set_gain(const Window& window, Time end, PoolWindow& piece) const {
    if (loss_.total == goals::Total::maximum) return;
    const Value loss = loss_.of(window, end);
    piece.gain = real((pools_.losses_vary() ? pools_.least_loss[window.job] : 0) - loss);
    if (pools_.losses_vary() && piece.slack() > 0)
      piece.fall = real(loss_.of(window, end + 1) - loss);
  }

  const Pools& pools_;
  Loss loss_;
  search::Timing timing_;
  ChangeoverBounds changeovers_;
  const Scope& scope_;
};

Pools::Pools(const Instance& whole, const Scope& scope)
    : instance(whole),
      capacity(whole.shape.heights ? whole.capacity : 1),
      preemptive(preemption_can_help(whole)),
      busy(scope.busy) {
  assert(losses_vary() == linear_sums.has(whole.objective));
  form_pools();
  if (losses_vary()) find_least_losses(scope);
  for (const Window& window : scope.windows) reach = std::max(reach, window.deadline);
  if (losses_vary()) reach = busy.back().end;

  const Cutter cutter(*this, scope);
  const bool own_budgets = budgets.size() > 1;
  if (all.size() == 1) all[0].windows.reserve(scope.windows.size());
  const auto release = [&](int index) { return scope.windows[index].release; };
  for (const int index : sorted_by(indices(count(scope.windows)), release)) {
    const Window& window = scope.windows[index];
    const int first = runs_anywhere(window) ? 0 : pool_of(window.machine);
    for (int pool = first; pool < (runs_anywhere(window) ? count(all) : first + 1); ++pool) {
      if (!own_budgets || window.cost <= whole.budgets[pool]) cutter.add(window, index, all[pool]);
    }
  }

  origin = values_ends(whole.objective) ? reach : 0;
  const auto sooner = [](const Window& a, const Window& b) { return a.release < b.release; };
  for (Pool& pool : all) {
    if (!std::is_sorted(pool.windows.begin(), pool.windows.end(), sooner))
      std::stable_sort(pool.windows.begin(), pool.windows.end(), sooner);
    if (!pool.windows.empty()) origin = std::min(origin, pool.windows[0].release);
    windows += count(pool.windows);
  }
}

void Pools::form_pools() {
  const int pools = pools_for(instance);
  const bool each_its_own = pools > 1 && !machines_are_alike(instance);
  if (pools > 1) pool_of_ = each_its_own ? indices(pools) : instance.calendar_indices;
  const bool own_budgets = each_its_own && instance.budgets.size() > 1;
  budgets.assign(own_budgets ? pools : 1, 0);
  for (int budget = 0; budget < count(instance.budgets); ++budget)
    budgets[own_budgets ? budget : 0] += real(instance.budgets[budget]);
  all.assign(pools, {.machines = 0});
  for (int machine = 0; machine < instance.machines; ++machine) {
    Pool& pool = all[pool_of(machine)];
    pool = {pool.machines + 1, own_budgets ? machine : 0, machine};
  }
  if (pools == 1 && instance.calendars.size() > 1) all[0].machine = any_machine;
}

void Pools::find_least_losses(const Scope& scope) {
  const Loss loss(instance.objective);
  least_loss.assign(instance.jobs.size(), INT64_MAX);
  for (const Window& window : scope.windows) {
    Value& least = least_loss[window.job];
    least = std::min(least, loss.of(window, window.release + window.length));
  }
  for (Value& least : least_loss) base += least = least < INT64_MAX ? least : 0;
}

std::span<const Period> Pools::closed(int pool) const {
  if (all[pool].machine == any_machine) return {};
  return instance.calendar_of(all[pool].machine).closed();
}

std::int64_t Pools::size_for(const Instance& instance, const Scope& scope) {
  const int pools = pools_for(instance);
  const Time reach = scope.busy.empty() ? end_of_time : scope.busy.back().end;
  std::int64_t size = 0;
  for (const Window& window : scope.windows) {
    const Calendar& calendar = instance.calendar_of(std::max(window.machine, 0));
    const Time free = scope.free_from.empty() ? reach : scope.free_from[window.job];
    const int closings = calendar.next_closed(std::min({window.deadline, reach, free})) -
                         calendar.next_closed(window.release);
    size += std::int64_t{runs_anywhere(window) ? pools : 1} *
            (1 + std::max(closings, 0) * (instance.resumable ? 2 : 1));
  }
  return size;
}

bool preemption_can_help(const Instance& instance) {
  if (!instance.preemptive) return false;
  bool divisible = false;
  bool migrates = false;
  bool common_release = true;
  for (const Window& window : instance.windows) {
    divisible |= window.length > 1;
    migrates |= runs_anywhere(window);
    common_release &= window.release == instance.windows[0].release;
  }
  const bool unrelated = instance.shape.machines == Machines::unrelated;
  return divisible && (!common_release || (instance.machines > 1 &&
                                           (instance.shape.precedence || (unrelated && migrates))));
}

}  // namespace slotwise::bounds
