#include "search/special/completion/annealing/lane_annealing.hpp"

#include "search/special/completion/annealing/cooling.hpp"
#include "search/special/completion/annealing/lane.hpp"
#include "support/order.hpp"

namespace slotwise::completion::anytime {
namespace {

class LaneAnnealer {
 public:
  LaneAnnealer(const Shop& shop, const std::vector<Run>& spans, Random& random)
      : shop_(shop), random_(random), lanes_(shop.machines, Lane(shop.last_release)) {
    const auto start = [&](int job) { return real(spans[job].start); };
    for (const int job : sorted_by(indices(shop.jobs), start)) {
      const Run& span = spans[job];
      if (shop.windows[span.window].length == 0) {
        instant_.push_back(span);
      } else {
        Lane& lane = lanes_[span.machine % shop.machines];
        lane.apply({.in = lane.size(), .slot = slot_of(span.window)}, work_);
      }
    }
    best_ = schedule();
    lowest_ = cost_ = shop.value(best_);
  }

  /// Returns the work that it took.
  Work step(Value tolerance) {
    tolerance_ = tolerance;
    work_ = 10;
    const int machine = random_.below(shop_.machines);
    if (lanes_[machine].size() == 0) return work_;
    work_ += 50;
    const int position = random_.below(lanes_[machine].size());
    const int other = other_machine(machine, lanes_[machine][position].window);
    if (other == machine) {
      move_within(lanes_[machine], position);
    } else {
      move_between(machine, position, other);
    }
    return work_;
  }

  Value lowest() const { return std::min(lowest_, cost_); }
  Schedule best() const { return cost_ < lowest_ ? schedule() : best_; }

 private:
  Lane::Slot slot_of(int way) const {
    const Window& window = shop_.windows[way];
    return {way, window.release, window.length, window.weight};
  }

  Schedule schedule() const {
    Schedule schedule{.runs = instant_};
    for (int machine = 0; machine < shop_.machines; ++machine) {
      for (int at = 0; at < lanes_[machine].size(); ++at) {
        const Lane::Slot& slot = lanes_[machine][at];
        schedule.runs.push_back({shop_.windows[slot.window].job, slot.window, machine,
                                 slot.end - slot.length, slot.end});
      }
    }
    return schedule;
  }

  /// Of two unrelated machines, the one where the job is shorter.
  int other_machine(int machine, int way) {
    if (shop_.machines == 1 || (!shop_.common_release && random_.below(4) == 0)) return machine;
    const Window& window = shop_.windows[way];
    if (window.machine == any_machine) return random_.below(shop_.machines);
    const auto draw = [&]() -> const Window& {
      const int offset = random_.below(shop_.window_count(window.job));
      return shop_.windows[shop_.first_window(window.job) + offset];
    };
    const Window& first = draw();
    const Window& second = draw();
    const bool shorter = second.length < first.length && second.machine != machine;
    return shorter || first.machine == machine ? second.machine : first.machine;
  }

  /// The job's window on that machine, or -1 if it has none that takes time.
  int window_on(int way, int machine) const {
    const Window& window = shop_.windows[way];
    if (window.machine == any_machine) return way;
    const int first = shop_.first_window(window.job);
    // Windows are in the order of the machines, and most jobs have one on each.
    int found = std::min(first + machine, shop_.end_window(window.job) - 1);
    while (found > first && shop_.windows[found].machine > machine) --found;
    return shop_.windows[found].machine == machine && shop_.windows[found].length > 0 ? found : -1;
  }

  /// Mostly small, never 0.
  int offset(int doublings) {
    const int size = 1 + random_.below(1 << random_.below(doublings));
    return random_.below(2) == 0 ? size : -size;
  }

  bool accepts(Value change) {
    if (change > tolerance_) return false;
    if (change > 0 && cost_ < lowest_ && shop_.jobs <= few_jobs) {
      lowest_ = cost_;
      best_ = schedule();
      work_ += 5 * shop_.jobs;
    }
    cost_ += change;
    return true;
  }

  void move_within(Lane& lane, int position) {
    const int target = position + offset(7);
    if (target < 0 || target >= lane.size()) return;
    if (random_.below(3) == 0) {
      const auto [first, second] = std::minmax(position, target);
      if (lane[second].release >= lane[first].end + lane[second].length) return;
      if (accepts(lane.swap_cost(first, second, work_))) lane.swap(first, second, work_);
    } else {
      if (lane[position].release >= lane[target].end + lane[position].length) return;
      const Lane::Edit edit{position, target > position ? target + 1 : target, lane[position]};
      if (accepts(lane.edit_cost(edit, work_))) lane.apply(edit, work_);
    }
  }

  Lane::Edit insertion(const Lane& lane, int way, int near) {
    const Lane::Slot slot = slot_of(way);
    const bool slides = shop_.common_release || random_.below(2) == 0;
    return {.in = slides ? lane.slide(slot, near, work_) : near, .slot = slot};
  }

  void move_between(int machine, int position, int other) {
    Lane& from = lanes_[machine];
    Lane& to = lanes_[other];
    const int way = window_on(from[position].window, other);
    if (way < 0) return;
    work_ += 50;
    int near = to.ended_by(from[position].end - from[position].length / 2);
    const int kind = random_.below(8);
    if (kind == 0 && !shop_.unrelated) return swap_tails(from, position, to);
    if (random_.below(2) == 0) near = std::clamp(near + offset(5), 0, to.size());

    Lane::Edit arrival = insertion(to, way, near);
    Lane::Edit departure;
    if (kind >= 3 && near < to.size()) {
      const int back = window_on(to[near].window, machine);
      if (back < 0) return;
      departure = insertion(from, back, position);
      arrival.out = near;
    }
    departure.out = position;
    if (!accepts(from.edit_cost(departure, work_) + to.edit_cost(arrival, work_))) return;
    from.apply(departure, work_);
    to.apply(arrival, work_);
  }

  void swap_tails(Lane& first, int position, Lane& second) {
    const Time cut = first.free_before(position);
    const int near = std::min(second.size(), second.ended_by(cut) + random_.below(2));
    const Value change = first.shift_cost(position, second.free_before(near), work_) +
                         second.shift_cost(near, cut, work_);
    if (accepts(change)) first.swap_tails(position, second, near, work_);
  }

  const Shop& shop_;
  Random& random_;
  std::vector<Lane> lanes_;
  /// The jobs of no length, which stay as they are.
  std::vector<Run> instant_;
  Value cost_ = 0;
  Schedule best_;
  Value lowest_ = 0;
  Value tolerance_ = 0;
  Work work_ = 0;
};

}  // namespace

void anneal_lanes(const Shop& shop, const Schedule& start, double heat, Random& random,
                  Effort& effort, Incumbent& incumbent) {
  const std::vector<Run> spans = shop.spans(start);
  LaneAnnealer annealer(shop, spans, random);
  const Work began = effort.spent();
  search::Annealing cooling = cooling_for(shop, spans, effort.left(), heat);
  while (effort.lasts())
    effort.spend(
        annealer.step(static_cast<Value>(cooling.tolerance_after(effort.spent() - began, random))));
  if (effort.done() && shop.jobs > few_jobs) return;
  if (annealer.lowest() < *incumbent.value()) incumbent.offer(annealer.best(), "Annealing");
}

}  // namespace slotwise::completion::anytime
