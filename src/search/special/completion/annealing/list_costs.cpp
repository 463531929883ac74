#include "search/special/completion/annealing/list_costs.hpp"

#include <algorithm>

#include "search/special/completion/lists/preemptive_list.hpp"

namespace slotwise::completion::anytime {
namespace {

/// Keeps, before each position, when each machine is free. So it can start at the change, and stop
/// once the machines are as they were and no job that has moved has a successor still to come.
class WholeJobs : public ListCosts {
 public:
  explicit WholeJobs(const Shop& shop)
      : shop_(shop),
        machines_(shop.machines),
        free_((shop.jobs + 1) * machines_),
        new_free_(free_),
        end_(shop.jobs),
        new_end_(end_),
        position_(shop.jobs),
        weight_(shop.jobs),
        weight_after_(shop.jobs + 1) {}

  std::optional<Value> change(const List& list, int from, int to, Value tolerance,
                              Effort& effort) override {
    std::copy_n(&free_[from * machines_], machines_, &new_free_[from * machines_]);
    Value change = 0;
    int reach = to;
    int at = from;
    for (bool settled = false; at < shop_.jobs && !settled;) {
      const int job = list.order[at];
      const Window& window = shop_.windows[list.window[job]];
      new_end_[job] = place(window, at++);
      change += window.weight * new_end_[job] - weight_[job] * end_[job];
      if (new_end_[job] != end_[job]) {
        for (const int later : shop_.successors(job)) reach = std::max(reach, position_[later] + 1);
      }
      if (at < to) continue;
      const auto row = [&](const std::vector<Time>& free) { return &free[at * machines_]; };
      settled = at >= reach && std::equal(row(free_), row(free_) + machines_, row(new_free_));
      if (at >= to + machines_ && change > tolerance && real(change - tolerance) > hope(at)) break;
    }
    effort.spend((at - from) * (12 + 3 * machines_));
    if (change <= tolerance) {
      keep(list, from, at);
      return change;
    }
    for (int undone = from; undone < at; ++undone) {
      new_end_[list.order[undone]] = end_[list.order[undone]];
    }
    return std::nullopt;
  }

 private:
  /// What the jobs from here on may gain, if the machines are free sooner than they were.
  double hope(int at) const {
    double lead = 0;
    for (int i = at * machines_; i < (at + 1) * machines_; ++i)
      lead += real(free_[i] - new_free_[i]);
    return std::max(0.0, lead) / machines_ * real(weight_after_[at]);
  }

  Time place(const Window& window, int at) {
    const Time* before = &new_free_[at * machines_];
    Time* after = &new_free_[(at + 1) * machines_];
    Time ready = window.release;
    for (const int earlier : shop_.predecessors(window.job)) {
      ready = std::max(ready, new_end_[earlier]);
    }
    if (!shop_.unrelated && window.length > 0)
      return place_sorted(ready, window.length, before, after);
    std::copy_n(before, machines_, after);
    if (window.length == 0) return ready;
    const auto misfit = [&](Time free) {
      return std::pair(free > ready, std::max(free - ready, ready - free));
    };
    const auto fits_better = [&](Time a, Time b) { return misfit(a) < misfit(b); };
    Time& free = window.machine == any_machine
                     ? *std::min_element(after, after + machines_, fits_better)
                     : after[window.machine];
    return free = std::max(free, ready) + window.length;
  }

  /// Identical machines are kept in order. This merges the end into them, less the one taken.
  Time place_sorted(Time ready, Time length, const Time* before, Time* after) const {
    const Time end = std::max(ready, before[0]) + length;
    Time carried = end;
    for (int i = 0; i + 1 < machines_; ++i) {
      const Time kept = before[i + 1] <= ready ? before[i] : before[i + 1];
      after[i] = std::min(kept, carried);
      carried = std::max(kept, carried);
    }
    after[machines_ - 1] = carried;
    return end;
  }

  void keep(const List& list, int from, int to) {
    std::copy_n(&new_free_[from * machines_], (to - from + 1) * machines_,
                &free_[from * machines_]);
    for (int at = to - 1; at >= from; --at) {
      const int job = list.order[at];
      end_[job] = new_end_[job];
      position_[job] = at;
      weight_[job] = shop_.windows[list.window[job]].weight;
      weight_after_[at] = weight_after_[at + 1] + shop_.least[job].weight;
    }
  }

  const Shop& shop_;
  int machines_;
  std::vector<Time> free_;
  std::vector<Time> new_free_;
  std::vector<Time> end_;
  std::vector<Time> new_end_;
  std::vector<int> position_;
  std::vector<Weight> weight_;
  std::vector<Weight> weight_after_;
};

/// Keeps the gaps that the head of the list leaves, and starts from there. On one machine, a set
/// of jobs leaves the same gaps in any order, so nothing behind the change moves.
class Pieces : public ListCosts {
 public:
  explicit Pieces(const Shop& shop)
      : shop_(shop), empty_(shop), head_(shop), trial_(shop), cost_(shop.jobs), new_cost_(cost_) {}

  std::optional<Value> change(const List& list, int from, int to, Value tolerance,
                              Effort& effort) override {
    if (from < head_size_) {
      head_ = empty_;
      head_size_ = 0;
    }
    // It stays some way behind, since the next change may begin a little earlier.
    while (head_size_ < from - 16) head_.add(list.window[list.order[head_size_++]], effort);
    trial_ = head_;
    effort.spend(30 + shop_.jobs / 4 + 10 * shop_.machines);
    const int last = shop_.machines == 1 ? to : shop_.jobs;
    Value change = 0;
    for (int at = head_size_; at < last && !effort.done(); ++at) {
      const int job = list.order[at];
      const int way = list.window[job];
      new_cost_[job] = shop_.windows[way].weight * trial_.add(way, effort);
      change += new_cost_[job] - cost_[job];
    }
    if (change > tolerance || effort.done()) return std::nullopt;
    for (int at = from; at < last; ++at) cost_[list.order[at]] = new_cost_[list.order[at]];
    return change;
  }

 private:
  const Shop& shop_;
  PreemptiveList empty_;
  PreemptiveList head_;
  int head_size_ = 0;
  PreemptiveList trial_;
  std::vector<Value> cost_;
  std::vector<Value> new_cost_;
};

}  // namespace

std::unique_ptr<ListCosts> list_costs(const Shop& shop) {
  if (shop.preemptive) return std::make_unique<Pieces>(shop);
  return std::make_unique<WholeJobs>(shop);
}

}  // namespace slotwise::completion::anytime
