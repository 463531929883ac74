// The problem as the local search sees it: for each job its modes, which are the ways to run it.
//
// A window gives one mode. A limit on the largest loss becomes a deadline of each. To stay near an
// earlier schedule a job gets one more mode, its anchor: the old machine and the old start.
//
// The search minimises an energy: the loss, plus penalties for broken rules, plus a charge for the
// time and budget in use. The charge makes freeing them count as a gain before any job uses them.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "search/hints.hpp"
#include "search/plan/losses.hpp"
#include "search/plan/timing.hpp"
#include "support/random.hpp"

namespace slotwise::search {

/// Its deadline always binds, and is `end_of_time` where there is none.
struct Mode : Window {
  /// Into `Instance::windows`.
  int window = 0;
  int kind = no_kind;
  /// What using it adds to the number of jobs that have moved, against leaving the job out.
  int moved = 0;
  /// The loss, where that does not depend on the end.
  Value loss = 0;
  double charge = 0;
  /// The part of the energy that does not depend on the other jobs.
  double energy = 0;
  /// How much worse it looks than the job's best mode.
  double regret = 0;

  bool is_anchor() const { return moved < 0; }
};

class Modes {
 public:
  /// `limit` is the most that a schedule may lose, for a goal that takes the maximum or counts
  /// machines.
  Modes(const Losses& losses, const Hints& hints, std::optional<Value> limit,
        const std::optional<std::vector<EarlierRun>>& earlier = std::nullopt);

  Modes(const Modes&) = delete;
  Modes(Modes&&) = default;
  /// Sets the charges and the regrets. `weigh` must follow.
  void follow(const Hints& hints);
  /// Sets the share of the charges that counts, and the energy of a job that has moved.
  void weigh(double charged_share, double move_energy);

  int jobs() const { return count(first_) - 1; }
  const std::vector<Mode>& all() const { return modes_; }
  /// By machine, with those for any machine first, and then by deadline.
  std::span<const Mode> of(int job) const {
    return {modes_.data() + first_[job], modes_.data() + first_[job + 1]};
  }
  /// The job's modes by regret, with its anchor first.
  const Mode& ranked(int job, int rank) const { return modes_[ranked_[first_[job] + rank]]; }
  /// A random mode of a job that has one, more often one with little regret.
  const Mode& draw(int job, Random& random) const;
  /// Its own machine, or a random one.
  int draw_machine(const Mode& mode, Random& random) const {
    return mode.machine == any_machine ? random.below(machines) : mode.machine;
  }
  /// A mode that lets the job start near that time on that machine, or null.
  const Mode* near(int job, int machine, Time start) const {
    if (!by_machine_.empty()) return by_machine_[job * machines + machine];
    const Mode& first = modes_[first_[job]];
    if (first_[job + 1] - first_[job] > 1) return nearest(job, machine, start);
    return first.runs_on(machine) ? &first : nullptr;
  }
  /// The job's anchor, if the run is there, or else the mode of its window.
  const Mode& of_run(const Run& run) const;
  const Mode* anchor(int job) const;
  /// The jobs that move in every schedule.
  int least_moved() const;

  const Instance& instance;
  const Losses& losses;
  const Timing timing;
  int machines;
  /// The jobs that have moved if none runs.
  int moved_at_first = 0;
  /// The regrets are the relaxations' reduced costs.
  bool priced = false;
  double mean_length = 1;
  /// The energy that a typical move is about. Temperatures and penalties are multiples of it.
  double unit = 1;
  /// The energy of a tick of changeover.
  double changeover_energy = 0;

 private:
  Mode mode_of(int window, std::optional<Value> limit) const;
  void add_anchor(const EarlierRun& run);
  void set_unit();

  void rank();
  void index_modes();
  const Mode* nearest(int job, int machine, Time start) const;

  std::vector<Mode> modes_;
  std::vector<int> first_;
  std::vector<int> ranked_;
  /// For each window.
  std::vector<int> index_;
  /// For each job and machine, if that is small and no job has two modes on one machine.
  std::vector<const Mode*> by_machine_;
  double time_rate_ = 0;
};

}  // namespace slotwise::search
