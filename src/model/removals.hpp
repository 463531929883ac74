// The fewest jobs to take out of a schedule so that another can have a given place, where that is a
// choice: with heights, or where the budget falls short. It is a covering problem, and NP-hard with
// heights, so this is a branch and bound: it finds a broken rule, and takes out or keeps a job that
// could mend it.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "model/occupancy.hpp"

namespace slotwise {

class Removals {
 public:
  /// It refers to all three.
  Removals(const Instance& instance, const Schedule& schedule, const Occupancy& occupancy);

  /// By how much the window's cost passes what is left of the budget.
  Cost shortfall(int window, int machine) const;
  /// The smallest set of fewer than `limit` jobs that it finds before `work_left` is used up.
  std::optional<std::vector<int>> fewest(const Occupancy::Place& place, int limit,
                                         std::int64_t& work_left);

 private:
  enum class Fate : std::uint8_t { open, removed, kept };

  /// How many more jobs must go at least, and one to decide on. None where the rule holds.
  struct Need {
    int jobs = 0;
    int candidate = -1;
  };

  struct Scheduled {
    int machine = 0;
    /// Its position in the machine's lane, or -1.
    int stay = -1;
    Cost cost = 0;
  };

  int budget_of(int machine) const { return unspent_.size() > 1 ? machine : 0; }
  void index_jobs();
  void decide(int job, Fate fate);
  /// Turns the last job that was taken out into one that is kept. False where there is none.
  bool backtrack();
  Need need();
  Need need_for_load();
  int best_relief(Time time, Height excess) const;
  Need need_for_changeovers();
  Need need_between(const Occupancy::Stay* before, const Occupancy::Stay* after) const;
  Need need_for_budget();

  const Instance& instance_;
  const Schedule& schedule_;
  const Occupancy& occupancy_;
  std::vector<Cost> unspent_;
  /// These three are filled by the first search.
  std::vector<Scheduled> scheduled_;
  std::vector<Fate> fates_;
  /// For each budget, the jobs that it pays for, dearest first.
  std::vector<std::vector<int>> by_cost_;

  Occupancy::Place place_;
  /// With heights, the stays that overlap the place.
  std::vector<Occupancy::Stay> overlapping_;
  /// The jobs that were decided on, in order, after those that had to go.
  std::vector<int> decided_;
  int forced_ = 0;
  int removed_ = 0;
  Cost freed_ = 0;
  std::int64_t work_ = 0;
};

}  // namespace slotwise
