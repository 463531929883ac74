// A schedule that the local search is changing. It may break rules, at a penalty: a job may be late
// for its deadline, a budget overspent, or a job that must run left out.
//
// This part keeps the accounts. How the jobs are arranged in time is up to `Plan`, `JobList` or
// `Stacks`.
#pragma once

#include <limits>
#include <vector>

#include "algorithm/incumbent.hpp"
#include "search/plan/job_set.hpp"
#include "search/plan/modes.hpp"

namespace slotwise::search {

inline constexpr double infinite_energy = std::numeric_limits<double>::infinity();

/// Of two schedules with one loss, the one that moves fewer jobs is better.
struct Score {
  Value loss = 0;
  int moved = 0;

  bool operator<(const Score& other) const {
    return loss != other.loss ? loss < other.loss : moved < other.moved;
  }
};

class Solution {
 public:
  /// It starts with no job placed.
  Solution(const Modes& modes, Random& random);
  Solution(const Solution&) = delete;
  Solution& operator=(const Solution&) = delete;
  virtual ~Solution() = default;

  /// Once, before any move. The spans need not be valid, nor have every job that must run.
  virtual void load(const std::vector<Run>& spans) = 0;
  /// Valid where the solution is feasible.
  virtual std::vector<Run> spans() const = 0;
  /// Raises the penalties of the rules that are broken and lowers the others, so that each is
  /// broken for about this share of the time.
  virtual void adapt_penalties(double tolerated);

  bool feasible() const { return late_.empty() && missing_.empty() && overspent_ == 0; }
  Score score() const { return score_; }
  /// Null for a job that is left out.
  const Mode* mode_of(int job) const { return chosen_[job]; }
  /// Those that could run.
  const JobSet& left_out() const { return left_out_; }
  /// Those of them that must.
  const JobSet& missing() const { return missing_; }
  const JobSet& late() const { return late_; }
  /// Those that have an anchor and are not at it.
  const JobSet& displaced() const { return displaced_; }
  /// Any job, and more often one that is late, tardy or displaced.
  int draw_job();
  /// A mode of a job that has one; seldom one that the prices say is much worse than its present
  /// state.
  const Mode& draw_mode(int job);
  /// With many jobs, draws come from a stretch of this order that moves on slowly, so that the data
  /// in use stay in the cache.
  void sweep_through(std::vector<int> jobs) { sweep_ = std::move(jobs); }

  /// A job that is left out, if there is any near the sweep, or else `no_job`.
  int draw_left_out();
  /// By how much the energy falls if the job runs in this mode and is not left out.
  double worth(const Mode& mode) const { return absence_[mode.job] - mode.energy; }
  bool is_overspent(int machine) const { return !left_.empty() && left_[account(machine)] < 0; }
  bool affords(int machine, Cost cost) const {
    return left_.empty() || cost <= left_[account(machine)];
  }

  const Modes& modes;
  Random& random;
  double temperature = 0;
  /// What the calls so far have cost. The caller resets it.
  Work work = 0;

 protected:
  /// Each keeps `energy_` up to date.
  void book(const Mode& mode, int machine);
  void unbook(int job, int machine);

  int account(int machine) const { return left_.size() > 1 ? machine % modes.machines : 0; }
  bool has_budget() const { return !left_.empty(); }
  /// The change in the penalty if that much more is spent.
  double price_spending(int machine, Cost more) const;
  /// The factor for the penalty of a rule.
  static double adaptation(bool broken, double tolerated);
  /// Keeps a penalty within reach of where it began.
  static void adapt(double& penalty, double first, double factor);

  Score score_;
  /// The change since it was last set to 0.
  double energy_ = 0;
  JobSet late_;
  /// Where there are due dates: the jobs that end after theirs.
  JobSet tardy_;

 private:
  void spend(int machine, Cost cost);
  int draw_evenly();

  std::vector<const Mode*> chosen_;
  JobSet left_out_;
  JobSet missing_;
  JobSet displaced_;
  std::vector<char> must_run_;
  /// The penalty for leaving each job out.
  std::vector<double> absence_;
  /// For each budget: what is left, and the penalty for each unit too much.
  std::vector<Cost> left_;
  std::vector<double> overspending_;
  double first_overspending_ = 0;
  int overspent_ = 0;
  std::vector<int> sweep_;
  int draws_ = 0;
};

}  // namespace slotwise::search
