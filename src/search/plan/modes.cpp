#include "search/plan/modes.hpp"

#include <cmath>
#include <limits>
#include <tuple>

#include "algorithm/lanes.hpp"
#include "search/tuning/plan.hpp"
#include "support/order.hpp"

namespace slotwise::search {
namespace {

/// The mean, over the kinds, of the shortest changeover to another.
double short_changeover(const Changeovers& changeovers) {
  double sum = 0;
  for (int from = 0; from < changeovers.kinds; ++from) {
    Time least = end_of_time;
    for (int to = 0; to < changeovers.kinds; ++to) {
      if (to != from) least = std::min(least, changeovers.between(from, to));
    }
    sum += real(least);
  }
  return sum / changeovers.kinds;
}

}  // namespace

Modes::Modes(const Losses& goal, const Hints& hints, std::optional<Value> limit,
             const std::optional<std::vector<EarlierRun>>& earlier)
    : instance(goal.instance),
      losses(goal),
      timing(instance),
      machines(goal.counts_machines ? static_cast<int>(std::max<Value>(limit.value_or(1), 1))
                                    : instance.machines),
      first_(1),
      index_(instance.windows.size()) {
  std::vector<const EarlierRun*> old(instance.jobs.size());
  if (earlier) {
    for (const EarlierRun& run : *earlier) old[run.job] = &run;
  }
  modes_.reserve(instance.windows.size());
  for (int job = 0; job < count(instance.jobs); ++job) {
    const Job& own = instance.jobs[job];
    for (int window = own.first_window; window < own.end_window(); ++window) {
      modes_.push_back(mode_of(window, limit));
      Mode& mode = modes_.back();
      mode.moved = earlier && old[job] == nullptr ? 1 : 0;
      // Calendars are known up to the horizon, which only a job that waits for an anchor can pass.
      if (earlier && timing.closes()) mode.deadline = std::min(mode.deadline, instance.horizon);
    }
    if (old[job] != nullptr) add_anchor(*old[job]);
    std::sort(modes_.begin() + first_.back(), modes_.end(), [](const Mode& a, const Mode& b) {
      return std::tie(a.machine, a.deadline, a.window, a.moved) <
             std::tie(b.machine, b.deadline, b.window, b.moved);
    });
    first_.push_back(count(modes_));
  }
  set_unit();
  follow(hints);
  weigh(0, 0);
  index_modes();
}

Mode Modes::mode_of(int window, std::optional<Value> limit) const {
  Mode mode{instance.windows[window]};
  const Job& job = instance.jobs[mode.job];
  mode.window = window;
  if (mode.length > 0) mode.kind = job.kind;
  if (!values_ends(instance.objective)) {
    mode.loss = losses.of_job(mode, mode.deadline);
  } else if (!job.pin.start) {
    mode.deadline = end_of_time;
  }
  if (limit && losses.last_end != nullptr)
    mode.deadline = std::min(mode.deadline, losses.last_end(mode, *limit));
  return mode;
}

void Modes::add_anchor(const EarlierRun& run) {
  ++moved_at_first;
  // Sums are safe up to a few times the horizon.
  const Time farthest = 4 * instance.horizon;
  if (run.machine < 0 || run.machine >= machines || run.start > farthest) return;
  std::optional<Mode> best;
  for (int index = first_.back(); index < count(modes_); ++index) {
    const Mode& mode = modes_[index];
    if (!mode.runs_on(run.machine)) continue;
    const Period period = timing.earliest(mode, run.machine, run.start);
    if (period.start != run.start || period.end > std::min(mode.deadline, farthest) ||
        (best && std::tie(best->loss, best->length) <= std::tie(mode.loss, mode.length)))
      continue;
    best = mode;
    best->machine = run.machine;
    best->release = period.start;
    best->deadline = period.end;
    best->moved = -1;
  }
  if (best) modes_.push_back(*best);
}

void Modes::set_unit() {
  double length = 0;
  double stake = 0;
  int counted = 0;
  int weighty = 0;
  for (int job = 0; job < jobs(); ++job) {
    if (of(job).empty()) continue;
    const Mode& best = *std::min_element(of(job).begin(), of(job).end(), [](auto& a, auto& b) {
      return std::tie(a.loss, a.length) < std::tie(b.loss, b.length);
    });
    ++counted;
    length += real(best.length);
    if (losses.sums_ends) {
      const Value slope = losses.slope(best, instance.horizon);
      stake += real(slope);
      // With precedence, jobs often weigh nothing themselves, but hold up others that do.
      if (slope > 0 || !instance.shape.precedence) ++weighty;
    } else if (!instance.must_run(job)) {
      stake -= real(best.loss);
    } else {
      for (const Mode& mode : of(job))
        stake += std::abs(real(mode.loss - best.loss)) / count(of(job));
    }
  }
  if (length > 0) mean_length = length / counted;
  unit = mean_length;
  if (stake > 0) unit = losses.sums_ends ? stake / weighty * mean_length : stake / counted;
}

void Modes::follow(const Hints& hints) {
  const bool chooses = chooses_jobs(instance.objective);
  // The relaxations' prices say little about changeovers that depend on the order.
  const bool routes = instance.changeovers.kinds > 1;
  if (chooses && routes) {
    time_rate_ = unit / (mean_length + short_changeover(instance.changeovers));
  } else if (!chooses && !losses.sums_ends && !instance.shape.precedence) {
    time_rate_ = 1;
  }
  for (Mode& mode : modes_) {
    mode.charge = time_rate_ * real(mode.length);
    if (chooses && !routes && !hints.charges.empty()) mode.charge = hints.charges[mode.window];
    mode.regret = chooses ? real(mode.loss) + mode.charge : real(mode.length);
    if (!hints.reduced_costs.empty()) mode.regret = hints.reduced_costs[mode.window];
  }
  priced = !hints.reduced_costs.empty() && !routes;
  rank();
}

void Modes::index_modes() {
  bool one_each = instance.shape.machines == Machines::unrelated &&
                  Work{jobs()} * machines <= tuning::plan::largest_table;
  for (int index = 0; index < count(modes_); ++index) {
    const Mode& mode = modes_[index];
    if (!mode.is_anchor()) index_[mode.window] = index;
    if (index > first_[mode.job] &&
        (modes_[index - 1].machine == mode.machine || modes_[index - 1].machine == any_machine))
      one_each = false;
  }
  if (!one_each) return;
  by_machine_.resize(static_cast<std::size_t>(jobs()) * machines);
  for (const Mode& mode : modes_) {
    const MachineRange range = machines_of(mode, machines);
    std::fill_n(&by_machine_[mode.job * machines + range.first], range.size(), &mode);
  }
}

void Modes::rank() {
  for (Mode& mode : modes_) {
    if (mode.is_anchor()) mode.regret = -std::numeric_limits<double>::infinity();
  }
  ranked_ = indices(count(modes_));
  for (int job = 0; job < jobs(); ++job) {
    std::sort(ranked_.begin() + first_[job], ranked_.begin() + first_[job + 1], [&](int a, int b) {
      return std::pair(modes_[a].regret, a) < std::pair(modes_[b].regret, b);
    });
  }
}

void Modes::weigh(double charged_share, double move_energy) {
  changeover_energy = charged_share * time_rate_;
  for (Mode& mode : modes_) {
    mode.energy = real(mode.loss) + charged_share * mode.charge;
    // However dear a job is, running it is better than leaving it out.
    if (!instance.must_run(mode.job))
      mode.energy = std::min(mode.energy, tuning::plan::least_worth * real(mode.loss));
    mode.energy += move_energy * mode.moved;
  }
}

const Mode& Modes::draw(int job, Random& random) const {
  const int size = first_[job + 1] - first_[job];
  if (size == 1) return modes_[first_[job]];
  const double fraction = random.fraction();
  return ranked(job, static_cast<int>(fraction * fraction * size));
}

const Mode* Modes::nearest(int job, int machine, Time start) const {
  const std::span<const Mode> own = of(job);
  const int size = count(own);
  const Mode* best = nullptr;
  Time least = 2 * end_of_time;
  for (const int listed : {machine, any_machine}) {
    const auto is_before = [&](const Mode& mode) {
      return mode.machine < listed || (mode.machine == listed && mode.latest_start() < start);
    };
    const auto next =
        static_cast<int>(std::partition_point(own.begin(), own.end(), is_before) - own.begin());
    for (int index = std::max(next - 1, 0); index <= std::min(next, size - 1); ++index) {
      const Mode& mode = own[index];
      const Time distance = std::max({Time{0}, mode.release - start, start - mode.latest_start()});
      if (mode.machine != listed || distance >= least) continue;
      least = distance;
      best = &mode;
    }
    if (own[0].machine != any_machine) break;
  }
  return best;
}

const Mode* Modes::anchor(int job) const {
  return !of(job).empty() && ranked(job, 0).is_anchor() ? &ranked(job, 0) : nullptr;
}

int Modes::least_moved() const {
  int moved = moved_at_first;
  for (int job = 0; job < jobs(); ++job) {
    if (anchor(job) != nullptr || (instance.must_run(job) && !of(job).empty()))
      moved += ranked(job, 0).moved;
  }
  return moved;
}

const Mode& Modes::of_run(const Run& run) const {
  const Mode& plain = modes_[index_[run.window]];
  const Mode* old = anchor(run.job);
  const bool stays = old != nullptr && old->machine == run.machine && old->release == run.start;
  return stays && old->window == run.window ? *old : plain;
}

}  // namespace slotwise::search
