#include "search/special/machines/squeeze.hpp"

#include "algorithm/colouring.hpp"
#include "search/annealing.hpp"
#include "search/make_method.hpp"
#include "search/special/machines/fleet.hpp"

namespace slotwise::machines {
namespace {

constexpr int move_work = 60;
/// The farthest that a job moves along its own machine in one step.
constexpr int most_reach = 50;

Time change_with(const Sequence& sequence, int from, int to, std::span<const Visit> middle) {
  return sequence.lateness_with(from, to, middle) -
         sequence.lateness_with(from, to, sequence.part(from, to));
}

}  // namespace

Squeeze::Squeeze(const Instance& instance, std::vector<Run> runs, int machines, Random& random)
    : instance_(instance),
      random_(random),
      sequences_(machines, Sequence(instance.horizon)),
      jobs_(count(runs)) {
  // The last machines of a colouring are used only at the peaks.
  colour(runs);
  std::vector<std::vector<Visit>> visits(machines);
  for (const Run& run : runs) {
    mean_length_ += real(run.end - run.start) / jobs_;
    if (run.machine < machines) visits[run.machine].push_back(visit_of(instance, run.window));
  }
  for (int machine = 0; machine < machines; ++machine) {
    sequences_[machine].replace(1, 1, visits[machine]);
  }
  for (const Run& run : runs) {
    if (run.machine >= machines) push_in(run.window);
  }
}

void Squeeze::push_in(int window) {
  const std::array visit{visit_of(instance_, window)};
  Time least = INT64_MAX;
  Spot best;
  for (int tries = 0; tries < 20 && least > 0; ++tries) {
    const int machine = random_.below(machines());
    const Sequence& sequence = sequences_[machine];
    const int at = sequence.position_at(random_.between(visit[0].release, visit[0].latest_start));
    const Time change = change_with(sequence, at, at, visit);
    if (change < least) best = {machine, at};
    least = std::min(least, change);
  }
  sequences_[best.machine].replace(best.position, best.position, visit);
  lateness_ += least;
}

void Squeeze::find_late_jobs() {
  late_.clear();
  for (int machine = 0; machine < machines(); ++machine) {
    for (int position = 1; position < sequences_[machine].last(); ++position) {
      if (sequences_[machine].lateness_at(position) > 0) late_.push_back({machine, position});
    }
  }
}

/// Any job, or more often one near a late job. The position may be off the machine.
Squeeze::Spot Squeeze::pick() {
  if (random_.chance(0.35)) {
    const int machine = random_.below(machines());
    return {machine, 1 + random_.below(sequences_[machine].last())};
  }
  Spot spot = late_[random_.below(count(late_))];
  if (random_.chance(0.2)) {
    const Sequence& late = sequences_[spot.machine];
    const Time time = late[std::min(spot.position, late.last())].end;
    spot.machine = random_.below(machines());
    spot.position = sequences_[spot.machine].position_at(time);
  }
  const int reach = 2 << random_.below(5);
  spot.position += random_.below(reach + reach / 2) - reach + 1;
  return spot;
}

Visit Squeeze::any_window(const Visit& visit) {
  if (instance_.shape.window_per_job) return visit;
  const Job& job = instance_.jobs[instance_.windows[visit.window].job];
  return visit_of(instance_, job.first_window + random_.below(job.window_count));
}

int Squeeze::try_move(Time tolerance) {
  const Spot spot = pick();
  Sequence& a = sequences_[spot.machine];
  if (spot.position < 1 || spot.position >= a.last()) return move_work / 3;
  Sequence& b = sequences_[random_.below(machines())];
  const int kind = random_.below(100);
  if (&a == &b || kind < 10) return try_reorder(a, spot.position, tolerance);
  return kind < 25 ? try_tails(a, spot.position, b, tolerance)
                   : try_exchange(a, spot.position, b, tolerance);
}

/// A move that has to copy many visits is seldom made for nothing.
bool Squeeze::accepts(Time change, Time tolerance, int copied) {
  return change < 0 || (change <= tolerance && random_.below(copied) < 200);
}

int Squeeze::try_tails(Sequence& a, int i, Sequence& b, Time tolerance) {
  const int j = std::min(b.position_at(a[i - 1].end) + random_.below(2), b.last());
  const auto link = [](const Visit& before, const Visit& after) {
    return std::max<Time>(0, before.end - after.due);
  };
  const Time change =
      link(a[i - 1], b[j]) + link(b[j - 1], a[i]) - link(a[i - 1], a[i]) - link(b[j - 1], b[j]);
  const int size = a.last() - i + b.last() - j;
  if (!accepts(change, tolerance, 4 * size)) return move_work;
  const std::span<const Visit> tail = a.part(i, a.last());
  first_.assign(tail.begin(), tail.end());
  a.replace(i, a.last(), b.part(j, b.last()));
  b.replace(j, b.last(), first_);
  lateness_ += change;
  return 2 * move_work + 8 * size;
}

/// One or two jobs of `a` change places with none, one or two of `b`.
int Squeeze::try_exchange(Sequence& a, int i, Sequence& b, Time tolerance) {
  const int i_end = std::min(i + 1 + (random_.below(4) == 0 ? 1 : 0), a.last());
  std::array<Visit, 2> given{any_window(a[i]), a[i + 1]};
  const auto slack = real(given[0].latest_start - given[0].release);
  const int j = b.position_at(given[0].release + static_cast<Time>(random_.fraction() * slack));
  const int j_end = std::min(j + (random_.below(5) + 1) / 2, b.last());
  std::array<Visit, 2> taken{};
  for (int at = j; at < j_end; ++at) taken[at - j] = any_window(b[at]);
  const std::span<const Visit> to_a = std::span(taken).first(j_end - j);
  const std::span<const Visit> to_b = std::span(given).first(i_end - i);

  const Time change = change_with(a, i, i_end, to_a) + change_with(b, j, j_end, to_b);
  const int shifted = to_a.size() == to_b.size() ? 0 : a.last() - i + b.last() - j;
  if (!accepts(change, tolerance, shifted)) return move_work;
  a.replace(i, i_end, to_a);
  b.replace(j, j_end, to_b);
  lateness_ += change;
  return 3 * move_work + shifted;
}

int Squeeze::try_reorder(Sequence& a, int i, Time tolerance) {
  const Visit moved = any_window(a[i]);
  const int target =
      a.position_at(random_.between(moved.release, moved.latest_start + moved.length));
  const int j =
      std::clamp(target, std::max(1, i - most_reach), std::min(a.last() - 1, i + most_reach));
  const std::span<const Visit> passed = j < i ? a.part(j, i) : a.part(i + 1, j + 1);
  first_.assign(passed.begin(), passed.end());
  first_.insert(j < i ? first_.begin() : first_.end(), moved);
  const int from = std::min(i, j);
  const int to = std::max(i, j) + 1;
  const Time change = change_with(a, from, to, first_);
  if (change <= tolerance) {
    a.replace(from, to, first_);
    lateness_ += change;
  }
  return move_work + 10 * (to - from);
}

bool Squeeze::anneal(Effort& effort) {
  // Little heat is best for closing gaps; now and then more, to move long jobs.
  const double heat = ++rounds_ % 4 == 0 ? 0.08 : 0.012;
  search::Annealing annealing(std::max(heat * mean_length_, 30 * heat),
                              std::max(0.0002 * mean_length_, 0.1),
                              effort.left() / (3 * move_work / 2));
  std::int64_t made = 0;
  while (lateness_ > 0 && effort.spend(2 * jobs_)) {
    find_late_jobs();
    for (int moves = 20 + jobs_ / 4; moves > 0 && lateness_ > 0; --moves) {
      const auto tolerance = static_cast<Time>(annealing.tolerance_after(++made, random_));
      if (!effort.spend(try_move(tolerance))) break;
    }
  }
  return lateness_ == 0;
}

std::vector<Run> Squeeze::runs() const {
  std::vector<Run> runs;
  for (int machine = 0; machine < machines(); ++machine) {
    for (const Visit& visit : sequences_[machine].part(1, sequences_[machine].last())) {
      runs.push_back(run_at(instance_, visit.window, machine, visit.end - visit.length));
    }
  }
  return runs;
}

Time Squeeze::trouble() {
  find_late_jobs();
  const Spot spot = late_[random_.below(count(late_))];
  return sequences_[spot.machine][spot.position].latest_start;
}

namespace {

class SqueezeTurns : public search::Method {
 public:
  explicit SqueezeTurns(search::Search& search) : search_(search) {}

  bool run(Effort& effort) override {
    if (!search_.incumbent.has_time_for(2 * fleet_.pass())) return true;
    while (!effort.done()) {
      const int machines = target_.next(fleet_);
      if (!squeeze_ || squeeze_->machines() != machines)
        squeeze_.emplace(search_.instance, fleet_.best_runs(), machines, search_.random);
      const bool fits = squeeze_->anneal(effort);
      target_.update(fits);
      if (!fits) {
        fleet_.crowded = {squeeze_->trouble(), squeeze_->trouble(), squeeze_->trouble()};
        break;
      }
      fleet_.offer(squeeze_->runs(), "Annealing");
    }
    return true;
  }
  double share() const override { return search_.instance.shape.no_slack ? 0.15 : 1.5; }

 private:
  search::Search& search_;
  Fleet& fleet_ = search_.shared<Fleet>();
  std::optional<Squeeze> squeeze_;
  Target target_;
};

}  // namespace
}  // namespace slotwise::machines

namespace slotwise::search {

extern const MethodType machines_annealing{
    .name = "machines annealing",
    .role = Role::schedule,
    .objectives = {Objective::machines},
    .supports = {},
    .make = make_method<machines::SqueezeTurns>,
};

}  // namespace slotwise::search
