#include "search/special/throughput/sweep/sweep.hpp"

#include <algorithm>
#include <cassert>

#include "algorithm/colouring.hpp"
#include "papers/throughput/one_machine/trail.hpp"
#include "search/special/throughput/sweep/front.hpp"
#include "search/special/throughput/sweep/idle_states.hpp"
#include "search/special/throughput/sweep/key.hpp"
#include "search/tuning/throughput.hpp"

namespace slotwise::throughput {
namespace {

namespace tuned = search::tuning::throughput;

class Sweep {
 public:
  Sweep(const Pools& pools, const Agenda& agenda, const Prices& prices, int width, Value known)
      : pools_(pools),
        instance_(pools.instance),
        agenda_(agenda),
        prices_(prices),
        format_(agenda, count(instance_.budgets)),
        front_(width),
        idle_(agenda, format_),
        price_now_(agenda.lanes) {
    need_more_than(known);
    for (const PriceCurve& each : prices.time) room_bonus_ += each.total();
    room_bonus_ *=
        tuned::filled_bonus * agenda.mean_length / count(prices.time) / real(agenda.open_time + 1);
    key_.assign(format_.room, 0);
    key_.resize(format_.runs, agenda.room);
    if (!agenda.items.empty())
      front_.postpone(agenda.items[0].release, {.bound = prices.total()}, key_);
  }

  /// False if it gave up.
  bool run(Work most, Effort& effort) {
    const Work until = effort.spent() + most;
    const auto must_end = [&] {
      return !effort.spend(std::exchange(work_, 0)) || effort.spent() > until ||
             (trail_.is_untidy() && !tidy());
    };
    while (!front_.is_empty()) {
      wake();
      for (const int item : open_) {
        work_ += 3;
        if (!offer(item)) continue;
        work_ += front_.trim(longest_key_);
        if (must_end()) return false;
      }
      for (const SweepState& state : front_.current.states) postpone(state);
      if (must_end()) return false;
    }
    return true;
  }

  Value best_value() const { return best_value_; }
  const SweepFront& front() const { return front_; }
  double progress() const { return real(expired_) / (count(agenda_.expiries) + 1); }

  Schedule best_schedule() const {
    Schedule schedule;
    for (const Trail::Choice& choice : trail_.leading_to(best_trail_)) {
      const Agenda::Item& item = agenda_.items[choice.item];
      schedule.runs.push_back(run_at(instance_, item.window, item.lane, choice.start));
    }
    if (agenda_.lane_is_shared) colour(schedule.runs);
    return schedule;
  }

 private:
  const PriceCurve& curve(int lane) const { return prices_.time[pools_.pool_of(lane)]; }
  void need_more_than(Value value) {
    least_useful_ = std::max(least_useful_, real(value) + 1 - 1e-6 - prices_.error);
  }

  /// Moves on to the next time for which states wait.
  void wake() {
    now_ = front_.next_time();
    for (; released_ < count(agenda_.items) && agenda_.items[released_].release <= now_;
         ++released_) {
      idle_.on_release(instance_.windows[agenda_.items[released_].window].job);
      open_.push_back(released_);
    }
    std::erase_if(open_, [&](int item) { return agenda_.items[item].latest_start < now_; });
    while (agenda_.expiries[expired_].time < now_) ++expired_;
    for (int lane = 0; lane < agenda_.lanes; ++lane) price_now_[lane] = curve(lane).at(now_);

    work_ += 200;
    freed_ = 0;
    front_.advance([&](const SweepState& state) {
      work_ += 30;
      const std::span<const Word> key = front_.current.key(state);
      if (idle_.dominate(state, key, now_, work_)) return false;
      idle_.note(state, key);
      freed_ |= state.freed;
      return true;
    });
  }

  /// Adds, for each state that can start the item now, one that does. False if none can.
  bool offer(int index) {
    const Agenda::Item& item = agenda_.items[index];
    const std::uint64_t lane_mask = std::uint64_t{1} << item.lane;
    const bool released = item.release == now_;
    if (!released && (freed_ & lane_mask) == 0) return false;
    const Window& window = instance_.windows[item.window];
    const Height need = pools_.need(window);
    const int account = instance_.shape.budget_per_machine ? item.lane : 0;
    const double cost_price = prices_.cost[pools_.all[pools_.pool_of(item.lane)].account];
    const double time_price = curve(item.lane).at(now_ + window.length) - price_now_[item.lane];
    const double loss = prices_.job[window.job] + real(need) * time_price +
                        cost_price * real(window.cost) - real(window.weight);
    const int bit = agenda_.bit[window.job];
    SweepLayer& layer = front_.current;
    const int parents = count(layer.states);
    work_ += 25 + 4 * parents;
    for (int parent = 0; parent < parents; ++parent) {
      const SweepState& old = layer.states[parent];
      if (!released && ((old.freed & lane_mask) == 0 || need <= old.room_before)) continue;
      const std::span<const Word> key = layer.key(old);
      if (key[format_.room + item.lane] < need || search::has_bit(key, bit)) continue;
      if (instance_.shape.budget &&
          key[format_.spent + account] + window.cost > instance_.budgets[account])
        continue;
      SweepState state = old;
      state.value += window.weight;
      state.bound -= loss;
      state.bonus += tuned::done_bonus * prices_.job[window.job] + room_bonus_ * real(need);
      if (state.bound < least_useful_ || !front_.admits(state)) continue;
      key_.assign(key.begin(), key.end());
      search::flip_bit(key_, bit);
      if (instance_.shape.budget) key_[format_.spent + account] += window.cost;
      if (need > 0) format_.occupy(key_, item.lane, need, now_ + window.length);
      assert(key_[format_.room + item.lane] >= 0);
      state.trail = trail_.extend(state.trail, index, now_);
      add(state);
    }
    if (agenda_.lanes == 1 && instance_.jobs[window.job].window_count == 1 &&
        item.latest_start == now_)
      expire_at_once(window.job);
    return true;
  }

  /// After the job's last chance, the states without it lose its λ at once and count it as done, so
  /// that they are ranked fairly and can merge while many jobs start at one time.
  void expire_at_once(int job) {
    for (SweepState& state : front_.current.states) {
      const std::span<Word> key = front_.current.key_to_change(state);
      if (search::has_bit(key, agenda_.bit[job])) continue;
      search::flip_bit(key, agenda_.bit[job]);
      state.bound -= prices_.job[job];
      state.bonus += tuned::done_bonus * prices_.job[job];
    }
  }

  void add(const SweepState& state) {
    if (state.value > best_value_) {
      best_value_ = state.value;
      best_trail_ = state.trail;
      need_more_than(state.value);
    }
    front_.current.add(state, key_);
    longest_key_ = std::max(longest_key_, count(key_));
    work_ += 40 + count(key_);
  }

  /// Lets the state wait until it can next start a job.
  void postpone(SweepState state) {
    const std::span<const Word> key = front_.current.key(state);
    const auto rooms = key.subspan(format_.room, agenda_.lanes);
    Time next = state.size > format_.runs ? KeyFormat::end_of(key[format_.runs]) : end_of_time;
    if (released_ < count(agenda_.items) &&
        *std::max_element(rooms.begin(), rooms.end()) >= agenda_.least_need)
      next = std::min(next, agenda_.items[released_].release);
    if (next > agenda_.expiries.back().time) return;

    double idle = 0;
    for (int lane = 0; lane < agenda_.lanes; ++lane) {
      if (rooms[lane] > 0) idle += real(rooms[lane]) * (curve(lane).at(next) - price_now_[lane]);
    }
    state.bound -= idle;
    key_.assign(key.begin(), key.end());
    expire_before(next, state);
    work_ += 60 + 2 * state.size;
    if (state.bound < least_useful_) return;

    state.freed = 0;
    state.room_before = agenda_.room;
    int at = format_.runs;
    for (; at < state.size && KeyFormat::end_of(key[at]) == next; at += 2) {
      const int lane = KeyFormat::lane_of(key[at]);
      state.freed |= std::uint64_t{1} << lane;
      state.room_before = std::min(state.room_before, rooms[lane]);
      state.bonus -= room_bonus_ * real(key[at + 1]);
      key_[format_.room + lane] += key[at + 1];
    }
    key_.erase(key_.begin() + format_.runs, key_.begin() + at);
    front_.postpone(next, state, key_);
  }

  void expire_before(Time time, SweepState& state) {
    for (int expiry = expired_; agenda_.expiries[expiry].time < time; ++expiry) {
      const int job = agenda_.expiries[expiry].job;
      if (search::has_bit(key_, agenda_.bit[job])) {
        search::flip_bit(key_, agenda_.bit[job]);
        state.bonus -= tuned::done_bonus * prices_.job[job];
      } else {
        state.bound -= prices_.job[job];
      }
      work_ += 4;
    }
  }

  bool tidy() {
    return trail_.tidy([&](auto visit) {
      visit(best_trail_);
      front_.for_each_layer([&](SweepLayer& layer) {
        for (SweepState& state : layer.states) visit(state.trail);
      });
    });
  }

  const Pools& pools_;
  const Instance& instance_;
  const Agenda& agenda_;
  const Prices& prices_;
  const KeyFormat format_;
  SweepFront front_;
  IdleStates idle_;
  Trail trail_;

  Time now_ = 0;
  /// How many items and expiries are past.
  int released_ = 0;
  int expired_ = 0;
  std::vector<int> open_;

  std::vector<double> price_now_;
  /// The lanes that some current state has just freed.
  std::uint64_t freed_ = 0;

  /// A state with a lower bound cannot lead to a better schedule.
  double least_useful_ = 0;
  double room_bonus_ = 0;
  Value best_value_ = 0;
  int best_trail_ = Trail::root;
  /// The key in the making.
  std::vector<Word> key_;
  int longest_key_ = 0;
  Work work_ = 0;
};

}  // namespace

SweepOutcome sweep(const Pools& pools, const Agenda& agenda, const Prices& prices, int width,
                   Work most, Incumbent& incumbent, Effort& effort) {
  const char* const source = "A sweep through time";
  Sweep program(pools, agenda, prices, width, *incumbent.value());
  const bool finished = program.run(most, effort);
  if (program.best_value() > *incumbent.value()) incumbent.offer(program.best_schedule(), source);
  if (finished) {
    const double dropped = program.front().best_dropped();
    incumbent.tighten(std::max(*incumbent.value(), dropped > 0 ? prices.round(dropped) : 0),
                      source);
  }
  return {program.best_value(), finished ? 1 : program.progress(), program.front().width() < width};
}

}  // namespace slotwise::throughput
