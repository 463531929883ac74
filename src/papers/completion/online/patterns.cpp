#include "papers/completion/online/patterns.hpp"

#include <algorithm>
#include <cmath>

#include "papers/completion/online/packing.hpp"
#include "papers/completion/online/pattern_lp.hpp"
#include "papers/completion/tasks.hpp"
#include "support/order.hpp"

namespace slotwise::completion {
namespace {

/// With k = 2/ε rounded up, a job is long above δ = D/k, and is rounded down to a multiple of
/// γ = D/k². A choice of patterns matters only through how many jobs of each size it holds, so the
/// search is over those numbers, heaviest jobs first. It skips the choices that a fractional
/// knapsack shows cannot beat the best so far; that is what makes the scheme usable.
class PatternChoice {
 public:
  PatternChoice(const Batch& batch, double accuracy, Stop& stop)
      : batch_(batch),
        accuracy_(accuracy),
        stop_(stop),
        machines_(std::min(batch.machines, count(batch.offers))),
        time_(Wide{machines_} * batch.deadline) {
    const auto k =
        static_cast<Time>(std::min(std::ceil(2 / accuracy), real(2 * batch.deadline + 1)));
    const Time gamma = std::max<Time>(1, batch.deadline / k / k);
    reach_ = batch.deadline + 2 * batch.deadline / k;
    std::vector<Task> tasks;
    for (const Offer& offer : batch.offers) {
      const bool is_long = offer.length > batch.deadline / k;
      tasks.push_back({0, is_long ? offer.length / gamma * gamma : offer.length, offer.weight});
    }
    for (const int index : ratio_order(tasks)) {
      const Offer& offer = batch.offers[index];
      if (offer.weight > 0)
        items_.push_back({offer, tasks[index].length, offer.length > batch.deadline / k});
    }
  }

  std::vector<Offer> pick() {
    start_greedily();
    std::vector<int> chosen;
    PatternMix mix{.weight = -1};
    if (weight_bound(chosen, 0) > best_weight_ && has_many_long_jobs() &&
        can_mix_patterns(batch_, accuracy_)) {
      mix = mix_patterns(batch_, accuracy_, stop_);
      limit_ = mix.limit;
      best_weight_ = std::max(best_weight_, mix.weight);
    }
    extend(chosen, 0);
    if (mix.weight == best_weight_) return mix.picked;
    std::vector<Offer> picked;
    std::vector<Time> loads(machines_);
    for (int i = 0; i < count(best_); ++i) {
      picked.emplace_back(items_[best_[i]].offer).machine = best_homes_[i];
      loads[best_homes_[i]] += items_[best_[i]].size;
    }
    MinHeap<std::pair<Time, int>> least_loaded;
    for (int machine = 0; machine < machines_; ++machine)
      least_loaded.emplace(loads[machine], machine);
    for (const int index : short_jobs_beside(best_)) {
      const auto [load, machine] = least_loaded.top();
      least_loaded.pop();
      least_loaded.emplace(load + items_[index].size, machine);
      picked.emplace_back(items_[index].offer).machine = machine;
    }
    return picked;
  }

 private:
  struct Item {
    Offer offer;
    /// The length, rounded if the job is long.
    Time size;
    bool is_long;
    /// By how many better jobs that the search has passed over.
    int barred = 0;
  };

  /// Up to a dozen, the search is quicker than an LP.
  bool has_many_long_jobs() const {
    return std::count_if(items_.begin(), items_.end(),
                         [](const Item& item) { return item.is_long; }) > 12;
  }

  Wide room_beside(const std::vector<int>& chosen) const {
    Wide room = time_;
    for (const int index : chosen) room -= items_[index].size;
    return room;
  }

  Weight weight_of(const std::vector<int>& chosen) const {
    Weight weight = 0;
    for (const int index : chosen) weight += items_[index].offer.weight;
    return weight;
  }

  /// Lemma 5.5: while there is time in all, some machine is not yet full to the deadline.
  std::vector<int> short_jobs_beside(const std::vector<int>& chosen) const {
    std::vector<int> taken;
    Wide room = room_beside(chosen);
    for (int index = 0; index < count(items_) && room > 0; ++index) {
      if (items_[index].is_long) continue;
      taken.push_back(index);
      room -= items_[index].size;
    }
    return taken;
  }

  /// The most weight that can meet the deadline with these long jobs and any from `next` on.
  Wide weight_bound(const std::vector<int>& chosen, int next) const {
    Wide weight = weight_of(chosen);
    Wide room = room_beside(chosen);
    for (int index = 0; index < count(items_); ++index) {
      const Item& item = items_[index];
      if (item.is_long && (index < next || item.barred > 0)) continue;
      if (item.size > room) return weight + item.offer.weight * room / item.size;
      weight += item.offer.weight;
      room -= item.size;
    }
    return weight;
  }

  /// Whether the long jobs can be packed; if so, they may become the best. Best fit may use the
  /// whole overrun. Only where it fails are the patterns tried, with rounded lengths.
  bool consider(const std::vector<int>& chosen, bool try_patterns) {
    const std::vector<int> order =
        sorted_by(chosen, [&](int index) { return -items_[index].offer.length; });
    std::vector<Time> lengths;
    std::vector<Time> sizes;
    for (const int index : order) {
      lengths.push_back(items_[index].offer.length);
      sizes.push_back(items_[index].size);
    }
    Packing homes = pack_by_best_fit(lengths, machines_, reach_);
    if (!homes && try_patterns) homes = pack_by_patterns(sizes, machines_, batch_.deadline, stop_);
    if (!homes) return false;
    const Weight weight = weight_of(chosen) + weight_of(short_jobs_beside(chosen));
    if (weight > best_weight_) {
      best_weight_ = weight;
      best_ = order;
      best_homes_ = std::move(*homes);
    }
    return true;
  }

  bool out_of_time() { return stop_.requested_after(20 * count(items_)); }

  /// This often beats the bound at once, as it may overrun the deadline and the bound may not.
  void start_greedily() {
    std::vector<int> chosen;
    consider(chosen, false);
    Wide room = Wide{machines_} * reach_;
    for (int index = 0; index < count(items_) && !out_of_time(); ++index) {
      const Item& item = items_[index];
      if (item.offer.length > room) continue;
      if (item.is_long) chosen.push_back(index);
      if (!item.is_long || consider(chosen, false)) {
        room -= item.offer.length;
      } else {
        chosen.pop_back();
      }
    }
  }

  /// Once a job is passed over, so are all that are no shorter and no heavier.
  void bar_worse_than(int index, int change) {
    for (int later = index + 1; later < count(items_); ++later) {
      if (items_[later].size >= items_[index].size &&
          items_[later].offer.weight <= items_[index].offer.weight)
        items_[later].barred += change;
    }
  }

  void extend(std::vector<int>& chosen, int next) {
    std::vector<int> passed_over;
    for (int index = next; index < count(items_); ++index) {
      if (!items_[index].is_long || items_[index].barred > 0) continue;
      if (best_weight_ >= limit_ || out_of_time() || weight_bound(chosen, index) <= best_weight_)
        break;
      chosen.push_back(index);
      if (room_beside(chosen) >= 0 && weight_bound(chosen, index + 1) > best_weight_ &&
          consider(chosen, true))
        extend(chosen, index + 1);
      chosen.pop_back();
      bar_worse_than(index, 1);
      passed_over.push_back(index);
    }
    for (const int index : passed_over) {
      if (!stop_.fired()) bar_worse_than(index, -1);
    }
  }

  const Batch& batch_;
  double accuracy_;
  Stop& stop_;
  int machines_;
  /// On all machines together, up to the deadline.
  Wide time_;
  /// The deadline with its overrun.
  Time reach_ = 0;
  /// By size over weight.
  std::vector<Item> items_;
  Weight best_weight_ = -1;
  /// No more weight can meet the deadline.
  Weight limit_ = INT64_MAX;
  std::vector<int> best_;
  std::vector<int> best_homes_;
};

}  // namespace

std::vector<Offer> pick_by_patterns(const Batch& batch, double accuracy, Stop& stop) {
  return PatternChoice(batch, accuracy, stop).pick();
}

}  // namespace slotwise::completion
