// A sequence of jobs for each machine, which prices, applies and undoes an edit. There is no
// precedence. Each job starts as early as its sequence allows.
//
// A job that cannot start by its latest start is charged the difference, and then counts as started
// on time: the time warp of Nagata, Bräysy and Dullaert. With each visit's end and latest start at
// hand, the warp after an edit takes constant time. Where the loss is a sum over the ends, the
// slope of each busy period gives a lower estimate in constant time, and only an edit that passes
// it is followed down the sequence.
//
// Jobs of length 0 take up no machine. They are kept in a second set of sequences, after those of
// the machines, in which none waits for another.
#pragma once

#include <span>
#include <vector>

#include "search/plan/layout.hpp"

namespace slotwise::search {

/// A job in a sequence. A sequence begins and ends with a visit that has no job.
struct Visit {
  Time end = 0;
  /// The latest start that adds no warp here or further on.
  Time latest = end_of_time;
  int kind = no_kind;
  int job = no_job;
  const Mode* mode = nullptr;
  Time start = 0;
  /// The latest start for its own deadline, on this machine.
  Time own_latest = end_of_time;
  /// From the visit before.
  Time changeover = 0;
  Time warp = 0;
  Value loss = 0;
  /// The loss of delaying it by a tick, with all that follow it without a gap, and when those end.
  double slope = 0;
  Time busy_until = 0;
  /// Its loss is linear on either side of this.
  Time due = end_of_time;
  int sequence = 0;
  /// Where it was last seen; see `Plan::position_of`.
  int position = 0;
};

/// Puts jobs in these modes in place of the visits at [from, to).
struct Splice {
  int sequence = 0;
  int from = 0;
  int to = 0;
  std::span<const Mode* const> modes;
};

/// The visits at [a, b) change places with those at [c, d). Or all from a to d are reversed.
struct Exchange {
  int sequence = 0;
  int a = 0;
  int b = 0;
  int c = 0;
  int d = 0;
  bool reverses = false;
};

/// Where a tail begins.
struct Cut {
  int sequence = 0;
  int position = 0;
};

class Plan final : public Layout {
 public:
  Plan(const Modes& modes, Random& random);

  void load(const std::vector<Run>& spans) override;
  std::vector<Run> spans() const override;
  void adapt_penalties(double tolerated) override;

  /// The jobs of a sequence are at 1, …, last − 1.
  int last(int sequence) const { return count(sequences_[sequence]) - 1; }
  const Visit& at(int sequence, int position) const { return *sequences_[sequence][position]; }
  const Visit& visit_of(int job) const { return visits_[job]; }
  int position_of(int job);
  /// The first position whose visit ends after this time, or `last`.
  int position_at(int sequence, Time time) const;
  int sequence_for(const Mode& mode, int machine) const {
    return mode.length > 0 ? machine : machine + modes.machines;
  }
  /// A mode in which the job can start near that time in that sequence, or null.
  const Mode* mode_for(int job, int sequence, Time start) const {
    const Mode* mode = sequence < modes.machines ? modes.near(job, sequence, start) : nullptr;
    return mode != nullptr && mode->length > 0 ? mode : nullptr;
  }

  /// Smith's rule says roughly where in a sequence a job belongs.
  bool slides() const {
    return sums_ends_ && !has_due_dates_ && modes.instance.changeovers.kinds <= 1;
  }

  /// The change in energy. Once that is sure to pass `limit`, any number above it will do.
  double price(const Splice& splice, double limit);
  /// The two are on different sequences.
  double price(const Splice& first, const Splice& second, double limit);
  /// Of exchanging the tails of two machines, on both of which all their jobs can run.
  double price_tails(Cut first, Cut second, double limit);
  /// No more than its price, as a rule. Above `limit` it mostly takes constant time. Only where
  /// `estimates_exchanges`.
  double estimate(const Exchange& exchange, double limit);
  bool estimates_exchanges(int sequence) const {
    return sums_ends_ ? !modes.timing.closes() && late_visits_[sequence] == 0
                      : modes.changeover_energy > 0 && modes.instance.changeovers.kinds > 1 &&
                            late_visits_[sequence] == 0;
  }

  void apply(const Splice& splice);
  void apply(const Splice& first, const Splice& second);
  /// Each applies the edit, and returns true, if its price is no more than the tolerance.
  bool try_splice(const Splice& splice, double tolerance);
  bool try_splices(const Splice& first, const Splice& second, double tolerance);
  /// Puts a job that is out where it costs least, of a few places, even if that makes jobs late.
  void push_in(int job);

  void find_opening(const Mode& mode, int machine, bool may_eject, double noise,
                    Opening& best) override;
  void take_out(int job) override;
  /// Applies a splice so that `undo` takes it back.
  void edit(const Splice& splice);
  void undo() override;
  int machine_of(int job) const override { return visits_[job].sequence % modes.machines; }
  Time start_of(int job) const override { return visits_[job].start; }
  int draw_job_on(int machine) override;
  void add_jobs_around(int machine, Time time, int most, std::vector<int>& jobs) override;

 private:
  /// The state of a machine along a sequence that is being priced.
  struct Walk {
    int sequence = 0;
    Time end = 0;
    int kind = no_kind;
    /// The change so far.
    double energy = 0;
  };

  struct Timed {
    Period period;
    Time changeover;
    Time warp;
  };

  /// How to take a splice back: its old modes are `undone_modes_` from `first_mode` on.
  struct Undo {
    int sequence;
    int from;
    int to;
    int first_mode;
  };

  Time own_latest(const Mode& mode, int sequence) const {
    return modes.timing.latest_start(mode, sequence, mode.deadline);
  }
  Timed time_after(Time end, int kind, const Mode& mode, Time latest, int sequence) const {
    const Time changeover = modes.timing.changeover(kind, mode.kind);
    const Time from = mode.length > 0 ? std::max(end + changeover, mode.release) : mode.release;
    const Time start = std::min(from, latest);
    return {modes.timing.earliest(mode, sequence, start), changeover, from - start};
  }
  double energy_of(int sequence, Time changeover, Time warp, Value loss) const {
    return modes.changeover_energy * real(changeover) + warp_penalty_[sequence] * real(warp) +
           real(loss);
  }
  Value loss_at(const Mode& mode, Time end) const {
    return sums_ends_ ? modes.losses.of_job(mode, end) : 0;
  }

  Walk walk_through(const Splice& splice);
  double price_budgets(const Splice& first, const Splice* second) const;
  double estimate_tail(const Walk& walk, Cut tail) const;
  double follow_tail(Walk walk, Cut tail, double limit);
  double price_ends(const Walk& first, Cut first_tail, const Walk& second, Cut second_tail,
                    double limit);
  Time estimate_stretch(Walk& walk, int from, int to) const;
  double add_bends(int sequence, int from, int to, Time shift, double energy, double limit);

  void lift(const Splice& splice);
  void lay(const Splice& splice);
  void set_warp(Visit& visit, Time warp);
  int retime_forward(int sequence, int from, int to);
  void retime_backward(int sequence, int from, int to);
  void put_in(const Opening& opening) override;
  void forget_edits() override;

  const bool sums_ends_;
  bool has_due_dates_ = false;
  /// `estimate_tail` is the exact price.
  const bool estimates_are_exact_;
  /// By job, and then those at the ends of the sequences.
  std::vector<Visit> visits_;
  std::vector<std::vector<Visit*>> sequences_;
  /// For each sequence: the penalty for a tick of warp, and how many of its visits have any.
  std::vector<double> warp_penalty_;
  std::vector<int> late_visits_;
  double first_warp_penalty_;

  std::vector<Undo> undos_;
  std::vector<const Mode*> undone_modes_;
};

}  // namespace slotwise::search
