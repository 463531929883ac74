// Of the best schedules take one with the least sum of starts, and list its jobs by start. Each
// then starts at the first tick that those before it allow. So it is enough to try every such list.
#include "support/plan_optimum.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <numeric>
#include <stdexcept>

namespace slotwise::testing {
namespace {

using Micros = std::int64_t;

Micros micros(double time) { return std::llround(time * 1e6); }

constexpr Micros day = 86'400'000'000;
constexpr Micros long_ago = -(Micros{1} << 62);
constexpr double tolerance = 1e-9;

/// The largest step of which every time in the draft is a multiple.
Micros tick_of(const Draft& draft) {
  Micros tick = draft.hours.empty() ? 0 : day;
  const auto add = [&](double time) { tick = std::gcd(tick, micros(time)); };
  for (const DraftJob& job : draft.jobs) {
    add(job.pin_start.value_or(0));
    for (const DraftWindow& window : job.windows) {
      for (const double time :
           {window.release, window.deadline.value_or(0), window.length.value_or(0)})
        add(time);
    }
  }
  for (const DraftClosed& closed : draft.closed) add(closed.start), add(closed.end);
  for (const DraftHours& shift : draft.hours) {
    add(shift.start), add(shift.end);
    for (const Clock::Shift& change : draft.clock->shifts)
      add(std::max(change.from, 0.0)), add(change.add);
  }
  for (const double first : draft.changeovers.first) add(first);
  for (const std::vector<double>& row : draft.changeovers.times)
    std::for_each(row.begin(), row.end(), add);
  return std::max<Micros>(tick, 1);
}

bool in_shift(const Clock& clock, const DraftHours& shift, Micros time) {
  double add = clock.shifts.front().add;
  for (const Clock::Shift& change : clock.shifts) {
    if (micros(change.from) <= time) add = change.add;
  }
  const Micros since_start = time + micros(add) - micros(shift.start) + 7 * day;
  const Micros length = micros(shift.end - shift.start) + (shift.end > shift.start ? 0 : day);
  const auto weekday =
      static_cast<unsigned>((since_start / day + 3) % 7);  // 1970 began on Thursday.
  return since_start % day < length && (shift.days >> weekday & 1U) != 0;
}

bool is_open(const Draft& draft, int machine, Micros time) {
  for (const DraftClosed& closed : draft.closed) {
    const bool here = closed.machine == any_machine || closed.machine == machine;
    if (here && micros(closed.start) <= time && time < micros(closed.end)) return false;
  }
  int owner = any_machine;
  for (const DraftHours& shift : draft.hours) owner = shift.machine == machine ? machine : owner;
  bool has_hours = false;
  for (const DraftHours& shift : draft.hours) {
    if (shift.machine != owner) continue;
    if (in_shift(*draft.clock, shift, time)) return true;
    has_hours = true;
  }
  return !has_hours;
}

class Enumeration {
 public:
  /// With `valued` false, every schedule is worth 0.
  Enumeration(const Draft& draft, std::vector<bool> must, bool valued)
      : draft_(draft), must_(std::move(must)), valued_(valued), tick_(tick_of(draft)) {
    for (const DraftClosed& closed : draft.closed)
      all_open_ = std::max(all_open_, micros(closed.end));
    for (int job = 0; job < count(draft.jobs); ++job) {
      std::vector<int>& before = predecessors_.emplace_back();
      const std::vector<std::string>& after = draft.jobs[job].after;
      for (int other = 0; other < count(draft.jobs); ++other) {
        if (must_[job] && must_[other] &&
            std::count(after.begin(), after.end(), draft.jobs[other].id.text) > 0)
          before.push_back(other);
      }
    }
    ends_.resize(draft.jobs.size());
    extend(0, 0);
  }

  /// The value, negated for throughput.
  std::optional<double> least_loss;

 private:
  struct Placed {
    int job = 0;
    int machine = 0;
    Micros start = 0;
    Micros end = 0;
    double cost = 0;
  };

  bool is(Objective objective) const { return draft_.objective == objective; }

  bool has_room(int job, int machine, Micros time) const {
    double height = draft_.jobs[job].height;
    for (const Placed& other : list_) {
      if (other.machine == machine && other.start <= time && time < other.end)
        height += draft_.jobs[other.job].height;
    }
    return height <= draft_.capacity + tolerance;
  }

  std::optional<Micros> end_from(int job, int machine, Micros start, Micros length) const {
    Micros time = start;
    for (; length > 0; time += tick_) {
      const bool open = is_open(draft_, machine, time);
      if (!open && draft_.resumable && time > start) continue;
      if (!open || !has_room(job, machine, time)) return std::nullopt;
      length -= tick_;
    }
    return time;
  }

  /// When the changeover from the machine's last job ends. Without heights, jobs follow each other.
  Micros ready_for(int job, int machine) const {
    const DraftChangeovers& changeovers = draft_.changeovers;
    const bool pauses_or_changes = draft_.resumable || !changeovers.times.empty();
    const int kind = draft_.jobs[job].kind;
    Micros ready = changeovers.first.empty() ? long_ago : micros(changeovers.first[kind]);
    for (const Placed& other : list_) {
      if (other.machine != machine || other.end == other.start || !pauses_or_changes) continue;
      ready = other.end;
      if (!changeovers.times.empty())
        ready += micros(changeovers.times[draft_.jobs[other.job].kind][kind]);
    }
    return ready;
  }

  std::optional<Placed> place(int job, const DraftWindow& window, int machine) const {
    const Micros release = micros(window.release);
    const Micros length =
        window.length ? micros(*window.length) : micros(*window.deadline) - release;
    Micros from = std::max(release, length > 0 ? ready_for(job, machine) : long_ago);
    for (const int earlier : predecessors_[job]) from = std::max(from, *ends_[earlier]);
    // Once all else is over, the weeks repeat.
    Micros last = std::max(from, all_open_);
    for (const Placed& other : list_) last = std::max(last, other.end);
    last += draft_.hours.empty() ? 0 : 8 * day;
    const bool has_deadline = is(Objective::throughput) || is(Objective::machines);
    if (has_deadline) last = micros(*window.deadline);
    if (const std::optional<double> pin = draft_.jobs[job].pin_start) {
      if (micros(*pin) < from) return std::nullopt;
      from = last = micros(*pin);
    }
    for (Micros start = from; start <= last; start += tick_) {
      const std::optional<Micros> end = end_from(job, machine, start, length);
      if (!end) continue;
      if (has_deadline && *end > micros(*window.deadline)) break;
      return Placed{job, machine, start, *end, window.cost};
    }
    return std::nullopt;
  }

  bool affords(const Placed& next) const {
    if (draft_.budgets.empty()) return true;
    const bool shared = draft_.budgets.size() == 1;
    double spent = next.cost;
    for (const Placed& other : list_)
      spent += shared || other.machine == next.machine ? other.cost : 0;
    return spent <= draft_.budgets[shared ? 0 : next.machine] + tolerance;
  }

  double loss_with(double loss, const DraftWindow& window, const Placed& next) const {
    const double end = static_cast<double>(next.end) / 1e6;
    const double late = std::max(0.0, end - window.deadline.value_or(end));
    if (!valued_) return 0;
    switch (draft_.objective) {
      case Objective::throughput: return loss - window.weight;
      case Objective::completion: return loss + window.weight * end;
      case Objective::tardiness: return loss + window.weight * late;
      case Objective::makespan: return std::max(loss, end);
      case Objective::lateness: return std::max(loss, late);
      case Objective::machines:
        return next.end > next.start ? std::max(loss, next.machine + 1.0) : loss;
      case Objective::coverage:
      case Objective::matching: break;
    }
    throw std::logic_error("the brute force does not know this objective");
  }

  /// Notes a complete schedule. Returns whether a longer list can be better than the best.
  bool worth_extending(double loss) {
    bool complete = true;
    double to_gain = 0;
    for (int job = 0; job < count(ends_); ++job) {
      if (ends_[job]) continue;
      complete &= !must_[job];
      double heaviest = 0;
      for (const DraftWindow& window : draft_.jobs[job].windows)
        heaviest = std::max(heaviest, window.weight);
      if (valued_ && is(Objective::throughput)) to_gain += heaviest;
    }
    if (complete) least_loss = std::min(loss, least_loss.value_or(loss));
    return !least_loss || loss - to_gain < *least_loss;
  }

  bool is_next(int job) const {
    return !ends_[job] && std::all_of(predecessors_[job].begin(), predecessors_[job].end(),
                                      [&](int earlier) { return ends_[earlier].has_value(); });
  }

  void try_window(int job, const DraftWindow& window, double loss, int used) {
    // Where machines are counted, there is always one more.
    const int machines = is(Objective::machines) ? used + 1 : draft_.machines;
    const int pinned = draft_.jobs[job].pin_machine;
    for (int machine = 0; machine < machines; ++machine) {
      if (window.machine != any_machine && window.machine != machine) continue;
      if (pinned != any_machine && pinned != machine) continue;
      const std::optional<Placed> next = place(job, window, machine);
      if (!next || !affords(*next) || (!list_.empty() && next->start < list_.back().start))
        continue;
      list_.push_back(*next);
      ends_[job] = next->end;
      extend(loss_with(loss, window, *next),
             next->end > next->start ? std::max(used, machine + 1) : used);
      ends_[job].reset();
      list_.pop_back();
    }
  }

  void extend(double loss, int used) {
    if (!worth_extending(loss)) return;
    for (int job = 0; job < count(ends_); ++job) {
      if (!is_next(job)) continue;
      for (const DraftWindow& window : draft_.jobs[job].windows)
        try_window(job, window, loss, used);
    }
  }

  const Draft& draft_;
  std::vector<bool> must_;
  bool valued_;
  Micros tick_;
  Micros all_open_ = long_ago;
  std::vector<std::vector<int>> predecessors_;
  std::vector<Placed> list_;
  std::vector<std::optional<Micros>> ends_;
};

}  // namespace

std::optional<double> plan_optimum(const Draft& draft) {
  const bool chooses = draft.objective == Objective::throughput;
  std::vector<bool> must;
  for (const DraftJob& job : draft.jobs)
    must.push_back(!chooses || job.required || job.pin_start || job.pin_machine != any_machine);
  const std::optional<double> loss = Enumeration(draft, must, true).least_loss;
  return loss && chooses ? std::optional(0 - *loss) : loss;
}

bool can_all_be_placed(const Draft& draft, const std::vector<int>& jobs) {
  std::vector<bool> must(draft.jobs.size());
  for (const int job : jobs) must[job] = true;
  return Enumeration(draft, must, false).least_loss.has_value();
}

}  // namespace slotwise::testing
