#include "examples/random_rules.hpp"

#include <algorithm>

#include "model/text.hpp"

namespace slotwise::examples {
namespace {

/// Works in whole units, which become hours at the end if the recipe has shifts.
class Rules {
 public:
  Rules(const Recipe& recipe, Random& random, Draft& draft)
      : recipe_(recipe), random_(random), draft_(draft) {}

  void add() {
    const bool heights = draft_.capacity > 1;
    draft_.resumable = recipe_.resumable && !heights;
    if (recipe_.hours) add_hours();
    add_closed();
    if (recipe_.longest_changeover > 0 && !heights) add_changeovers();
    for (DraftJob& job : draft_.jobs) {
      job.required = recipe_.required > 0 && random_.chance(recipe_.required);
      if (recipe_.pinned_starts + recipe_.pinned_machines > 0) add_pin(job);
    }
    if (recipe_.hours) {
      change_times([](double& time) { time *= hour; }, [](double& length) { length *= hour; });
      for (DraftHours& shift : draft_.hours)
        shift = {shift.days, shift.start * hour, shift.end * hour, shift.machine};
    }
  }

 private:
  static constexpr double hour = 3600;
  static constexpr int week = 7 * 24;

  struct Pinned {
    int machine = any_machine;
    double start = 0;
    double end = 0;
  };

  double draw(int low, int high) { return real(random_.between(low, high)); }
  int all_or_one_machine() {
    return draft_.machines > 1 && random_.chance(0.5) ? random_.below(draft_.machines)
                                                      : any_machine;
  }

  template <class OnTime, class OnLength>
  void change_times(OnTime on_time, OnLength on_length) {
    for (DraftJob& job : draft_.jobs) {
      if (job.pin_start) on_time(*job.pin_start);
      for (DraftWindow& window : job.windows) {
        on_time(window.release);
        if (window.deadline) on_time(*window.deadline);
        on_length(*window.length);
      }
    }
    for (DraftClosed& closed : draft_.closed) {
      on_time(closed.start);
      on_time(closed.end);
    }
    for (double& first : draft_.changeovers.first) on_length(first);
    for (std::vector<double>& row : draft_.changeovers.times)
      std::for_each(row.begin(), row.end(), on_length);
  }

  void add_hours() {
    // With a clock, time counts from the earliest release.
    double earliest = recipe_.last_release;
    for (const DraftJob& job : draft_.jobs) {
      for (const DraftWindow& window : job.windows) earliest = std::min(earliest, window.release);
    }
    change_times([&](double& time) { time -= earliest; }, [](double& /*length*/) {});
    constexpr double a_monday = 1'805'068'800;  // 15 March 2027
    hour_of_week_ = random_.below(week);
    draft_.clock = Clock{.dates = true, .shifts = {{0, a_monday + hour * hour_of_week_}}};
    for (int left = 1 + random_.below(2); left > 0; --left) {
      const int start = random_.below(24);
      const auto length = static_cast<int>(draw(std::clamp(recipe_.longest, 8, 22), 22));
      const unsigned days = random_.chance(0.5) ? 0x7FU : 0x1FU;
      draft_.hours.push_back({days, real(start), real((start + length) % 24),
                              left == 1 ? any_machine : all_or_one_machine()});
    }
  }

  void add_closed() {
    for (int i = 0; i < recipe_.closed_periods; ++i) {
      const double start = draw(0, recipe_.last_release + recipe_.longest + recipe_.most_slack);
      const double length = draw(1, recipe_.longest_closed);
      draft_.closed.push_back({start, start + length, all_or_one_machine()});
    }
  }

  void add_changeovers() {
    DraftChangeovers& changeovers = draft_.changeovers;
    if (recipe_.kinds == 0) {
      changeovers.times = {{draw(1, recipe_.longest_changeover)}};
      return;
    }
    for (int kind = 0; kind < recipe_.kinds; ++kind) {
      changeovers.kinds.push_back(text("K", kind + 1));
      for (double& time : changeovers.times.emplace_back(recipe_.kinds))
        time = draw(0, recipe_.longest_changeover);
      if (recipe_.first_changeovers)
        changeovers.first.push_back(draw(0, recipe_.longest_changeover));
    }
    for (DraftJob& job : draft_.jobs) job.kind = random_.below(recipe_.kinds);
  }

  bool is_open(int machine, double time) const {
    for (const DraftClosed& closed : draft_.closed) {
      const bool here = closed.machine == any_machine || closed.machine == machine;
      if (here && closed.start <= time && time < closed.end) return false;
    }
    const bool own = std::any_of(draft_.hours.begin(), draft_.hours.end(),
                                 [&](const DraftHours& shift) { return shift.machine == machine; });
    for (const DraftHours& shift : draft_.hours) {
      const int since = (hour_of_week_ + static_cast<int>(time - shift.start) + week) % week;
      const int length = static_cast<int>(shift.end - shift.start + 24) % 24;
      if (shift.machine == (own ? machine : any_machine) && since % 24 < length &&
          (shift.days >> static_cast<unsigned>(since / 24) & 1U) != 0)
        return true;
    }
    return draft_.hours.empty();
  }

  /// Nothing where closed time or the deadline is in the way.
  std::optional<double> end_of(const DraftWindow& window, int machine, double start) const {
    double time = start;
    for (auto left = static_cast<int>(*window.length); left > 0; ++time) {
      const bool open = is_open(machine, time);
      if (!open && (!draft_.resumable || time == start)) return std::nullopt;
      left -= open ? 1 : 0;
    }
    if (!values_ends(draft_.objective) && time > *window.deadline) return std::nullopt;
    return time;
  }

  bool collides(const Pinned& pin) const {
    const double gap = recipe_.longest_changeover;
    return draft_.objective != Objective::machines &&
           std::any_of(pinned_.begin(), pinned_.end(), [&](const Pinned& other) {
             return other.machine == pin.machine && other.start < pin.end + gap &&
                    pin.start < other.end + gap;
           });
  }

  void add_pin(DraftJob& job) {
    const DraftWindow& window = job.windows[random_.below(count(job.windows))];
    const int machine =
        window.machine == any_machine ? random_.below(draft_.machines) : window.machine;
    const double start = window.release + draw(0, recipe_.most_slack);
    const std::optional<double> end = end_of(window, machine, start);
    if (!end) return;
    if (random_.chance(recipe_.pinned_machines) && draft_.objective != Objective::machines)
      job.pin_machine = machine;
    if (!random_.chance(recipe_.pinned_starts) || collides({machine, start, *end})) return;
    job.pin_start = start;
    pinned_.push_back({machine, start, *end});
  }

  const Recipe& recipe_;
  Random& random_;
  Draft& draft_;
  /// At time 0, counted from Monday 00:00.
  int hour_of_week_ = 0;
  std::vector<Pinned> pinned_;
};

}  // namespace

void add_random_rules(const Recipe& recipe, Random& random, Draft& draft) {
  const bool takes_rules = draft.objective != Objective::coverage &&
                           draft.objective != Objective::matching && !draft.preemptive;
  if (takes_rules) Rules(recipe, random, draft).add();
}

}  // namespace slotwise::examples
