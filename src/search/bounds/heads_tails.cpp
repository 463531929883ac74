#include "search/bounds/heads_tails.hpp"

#include <algorithm>

#include "model/precedence.hpp"
#include "search/bounds/loss.hpp"
#include "search/bounds/supply.hpp"
#include "search/tuning/bounds.hpp"
#include "support/divide_up.hpp"
#include "support/order.hpp"

namespace slotwise::bounds {
namespace {

std::vector<int> one_machine_for_each_calendar(const Instance& instance) {
  if (instance.calendar_indices.empty()) return {0};
  if (Work{count(instance.calendars)} * count(instance.windows) > tuned::most_window_copies)
    return {};
  std::vector<bool> seen(instance.calendars.size());
  std::vector<int> machines;
  for (int machine = 0; machine < instance.machines; ++machine) {
    if (!seen[instance.calendar_indices[machine]]) machines.push_back(machine);
    seen[instance.calendar_indices[machine]] = true;
  }
  return machines;
}

}  // namespace

/// Each job's ancestors or descendants. Where jobs are many, only the nearest.
class HeadsAndTails::Relatives {
 public:
  /// Work of which none can begin before `from`.
  struct Load {
    Time from = end_of_time;
    Time work = 0;

    void add(Time start, Time length) { *this = {std::min(from, start), work + length}; }
    Time end_on(int machines) const { return from + divide_up(work, machines); }
  };

  /// `gap` is a first estimate of each job's head or tail.
  Relatives(const HeadsAndTails& owner, bool descendants, Time Limits::*gap)
      : nearest(owner.instance_, descendants),
        owner_(owner),
        gap_(gap),
        tied_(owner.instance_.machines) {
    const int jobs = count(owner.limits_);
    if (jobs > tuned::most_jobs_with_ancestors) return;
    widest_first_ = sorted_by(indices(jobs), [&](int job) { return -(owner[job].*gap); });
    words_ = jobs / 64 + 1;
    related_.resize(static_cast<std::size_t>(jobs) * words_);
  }

  /// Calls `visit` with a machine, or `any_machine` for all together, and the load on it that lasts
  /// longest. The job's nearest relatives must have had their turn.
  template <class Visit>
  void for_each_load(int job, Visit visit) {
    Longest all;
    std::vector<int> machines;
    for (const int other : list(job)) {
      const Limits& limits = owner_[other];
      if (limits.length == 0) continue;
      all.add(limits.*gap_, limits.length, count(tied_));
      if (limits.machine == any_machine) continue;
      if (tied_[limits.machine].sum.work == 0) machines.push_back(limits.machine);
      tied_[limits.machine].add(limits.*gap_, limits.length, 1);
    }
    if (all.sum.work > 0) visit(any_machine, all.best);
    for (const int machine : machines) visit(machine, std::exchange(tied_[machine], {}).best);
  }

  const Neighbours nearest;

 private:
  struct Longest {
    Load sum;
    Load best{.from = -end_of_time};

    void add(Time start, Time length, int machines) {
      sum.add(start, length);
      if (real(sum.from - best.from) * machines >= real(best.work - sum.work)) best = sum;
    }
  };

  /// Widest gap first. Any order gives a true bound.
  std::vector<int> list(int job) {
    const std::span<const int> near = nearest(job);
    if (related_.empty() && near.size() < 2) return {near.begin(), near.end()};
    if (related_.empty() || near.empty()) {
      std::vector<int> found =
          sorted_by({near.begin(), near.end()}, [&](int other) { return -(owner_[other].*gap_); });
      found.erase(std::unique(found.begin(), found.end()), found.end());
      return found;
    }
    std::uint64_t* const own = &related_[static_cast<std::size_t>(job) * words_];
    for (const int other : near) {
      for (int word = 0; word < words_; ++word) own[word] |= related_[other * words_ + word];
      own[other / 64] |= std::uint64_t{1} << (other % 64);
    }
    std::vector<int> found;
    for (const int other : widest_first_) {
      if ((own[other / 64] >> (other % 64) & 1U) != 0) found.push_back(other);
    }
    return found;
  }

  const HeadsAndTails& owner_;
  Time Limits::*gap_;
  std::vector<int> widest_first_;
  int words_ = 0;
  std::vector<std::uint64_t> related_;
  std::vector<Longest> tied_;
};

Time own_tail(const Instance& instance, const Window& window) {
  return Loss(instance.objective).of(window, instance.horizon) - instance.horizon;
}

HeadsAndTails::HeadsAndTails(const Instance& instance)
    : changeovers(instance),
      instance_(instance),
      timing_(instance),
      machines_to_try_(one_machine_for_each_calendar(instance)),
      order_(instance.shape.precedence ? topological_order(instance)
                                       : indices(count(instance.jobs))),
      limits_(instance.jobs.size()) {
  const bool has_tails = latest_ends.has(instance.objective);
  for (const int job : order_) {
    const std::span<const Window> windows = instance.windows_of(job);
    if (windows.empty()) continue;
    Limits& own = limits_[job] = {.tail = has_tails ? end_of_time : 0,
                                  .length = end_of_time,
                                  .machine = instance.machines == 1 ? 0 : windows[0].machine};
    for (const Window& window : windows) {
      if (window.length < own.length) own.lead = changeovers.lead(window);
      own.length = std::min(own.length, window.length);
      if (has_tails) own.tail = std::min(own.tail, own_tail(instance, window));
      if (window.machine != windows[0].machine && instance.machines > 1) own.machine = any_machine;
    }
    Time ready = 0;
    for (const int earlier : instance.jobs[job].after)
      ready = std::max(ready, limits_[earlier].end);
    set_head(job, ready);
  }
  if (instance.shape.precedence) add_ancestors();
  if (instance.shape.precedence && has_tails) add_descendants();
}

Period HeadsAndTails::earliest(const Window& window) const {
  const Time from =
      std::max({window.release, limits_[window.job].ready, changeovers.first_start(window)});
  if (window.machine != any_machine) return timing_.earliest(window, window.machine, from);
  if (machines_to_try_.empty()) return {from, from + window.length};
  Period first{end_of_time, end_of_time};
  for (const int machine : machines_to_try_) {
    const Period run = timing_.earliest(window, machine, from);
    first = {std::min(first.start, run.start), std::min(first.end, run.end)};
  }
  return first;
}

void HeadsAndTails::set_head(int job, Time ready) {
  if (instance_.jobs[job].window_count == 0) return;
  Limits& own = limits_[job];
  own.ready = ready;
  own.start = own.end = end_of_time;
  for (const Window& window : instance_.windows_of(job)) {
    const Period run = earliest(window);
    own.start = std::min(own.start, run.start);
    own.end = std::min(own.end, run.end);
  }
}

void HeadsAndTails::add_ancestors() {
  const Supply all(instance_);
  Relatives ancestors(*this, false, &Limits::start);
  for (const int job : order_) {
    Time ready = 0;
    for (const int earlier : ancestors.nearest(job)) ready = std::max(ready, limits_[earlier].end);
    ancestors.for_each_load(job, [&](int machine, const Relatives::Load& load) {
      if (machine == any_machine) {
        ready = std::max(ready, all.end_of(all.before(load.from) + load.work));
      } else {
        const Calendar& calendar = instance_.calendar_of(machine);
        ready = std::max(ready, calendar.end_of_work(calendar.open_before(load.from) + load.work));
      }
    });
    set_head(job, ready);
  }
}

void HeadsAndTails::add_descendants() {
  const Neighbours later_jobs = successors(instance_);
  const auto follow_chains = [&](int job) {
    for (const int later : later_jobs(job))
      limits_[job].tail = std::max(limits_[job].tail, limits_[later].length + limits_[later].tail);
  };
  std::for_each(order_.rbegin(), order_.rend(), follow_chains);
  Relatives descendants(*this, true, &Limits::tail);
  std::for_each(order_.rbegin(), order_.rend(), [&](int job) {
    follow_chains(job);
    descendants.for_each_load(job, [&](int machine, const Relatives::Load& load) {
      const Time tail = load.end_on(machine == any_machine ? instance_.machines : 1);
      limits_[job].tail = std::max(limits_[job].tail, tail);
    });
  });
}

}  // namespace slotwise::bounds
