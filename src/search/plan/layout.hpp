// A solution that jobs can be put into and taken out of one at a time, as the compound moves do.
#pragma once

#include <vector>

#include "search/plan/solution.hpp"

namespace slotwise::search {

/// A way to fit a job in without making any job later than it may be.
struct Opening {
  const Mode* mode = nullptr;
  int machine = 0;
  /// A position or a time, as the layout likes.
  std::int64_t spot = 0;
  /// The jobs that must go first.
  std::vector<int> victims;
  /// The change in energy, with the victims left out. It takes no notice of the budget.
  double energy = 0;
  /// The ticks of a whole machine that the job takes, with the changeovers that it adds.
  double room = 0;
};

class Layout : public Solution {
 public:
  Layout(const Modes& modes, Random& random);

  /// Where changeovers are many: jobs that could run just before a job, with a short changeover to
  /// it.
  bool has_neighbours() const { return !neighbours_.empty(); }
  int draw_neighbour(int job) const {
    return neighbours_[job * neighbours_each + random.below(1 + random.below(neighbours_each))];
  }

  /// Looks for an opening for a job that is out, with less energy than `best`, which it replaces.
  /// Energies are blurred by up to `noise`. No job that has entered since `begin` is a victim.
  virtual void find_opening(const Mode& mode, int machine, bool may_eject, double noise,
                            Opening& best) = 0;
  /// The same on up to `tries` of the mode's machines.
  void find_opening_anywhere(const Mode& mode, int tries, bool may_eject, double noise,
                             Opening& best);
  void enter(const Opening& opening) {
    entered_[opening.mode->job] = move_;
    put_in(opening);
  }
  virtual void take_out(int job) = 0;

  /// Starts a compound move. It stands unless `undo` is called before any other edit.
  void begin() {
    ++move_;
    energy_ = 0;
    forget_edits();
  }
  virtual void undo() = 0;
  /// The change since `begin`.
  double energy() const { return energy_; }
  bool has_entered(int job) const { return entered_[job] == move_; }

  /// Of a job that is placed.
  virtual int machine_of(int job) const = 0;
  virtual Time start_of(int job) const = 0;
  /// A random job of the machine, or `no_job`.
  virtual int draw_job_on(int machine) = 0;
  /// Adds up to that many of the machine's jobs that run around that time.
  virtual void add_jobs_around(int machine, Time time, int most, std::vector<int>& jobs) = 0;

 private:
  static constexpr int neighbours_each = 16;

  void find_neighbours();
  /// Takes the victims out, and puts the job in.
  virtual void put_in(const Opening& opening) = 0;
  virtual void forget_edits() = 0;

  /// For each job, the compound move in which it last entered.
  std::vector<std::int64_t> entered_;
  std::int64_t move_ = 1;
  std::vector<int> neighbours_;
};

}  // namespace slotwise::search
