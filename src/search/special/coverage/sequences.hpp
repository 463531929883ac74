// A schedule as an order of jobs on each machine, for local search.
//
// A job may as well cover just a piece of its window, no longer than itself, that no other job
// covers. For a given order it is best for each piece to start as early and last as long as it can.
// So a change shifts the pieces after it, until a release or a deadline absorbs the shift.
#pragma once

#include <utility>
#include <vector>

#include "algorithm/budgets_left.hpp"
#include "model/schedule.hpp"

namespace slotwise::coverage {

class Sequences {
 public:
  /// A job's piece. Each machine begins with an empty one, numbered after the jobs.
  struct Link {
    /// `none` for a job that is left out.
    int machine = none;
    int window = none;
    int before = none;
    int after = none;
    Time start = 0;
    Time end = 0;
  };
  static constexpr int none = -1;

  Sequences(const Instance& instance, Schedule schedule);

  const Link& operator[](int link) const { return links_[link]; }
  bool is_job(int link) const { return link != none && link < count(instance_.jobs); }
  /// The last link on the machine that starts before this time, or else its first.
  int find(int machine, Time time);

  void lift(int job);
  /// Jobs that are left with no piece drop out. The budget may be overdrawn.
  void insert(int window, int after);

  Time covered() const { return covered_; }
  const BudgetsLeft& budgets_left() const { return budgets_left_; }
  /// The sum of the changes in each budget's spending since the last `keep` or `undo`, each times
  /// that budget's price.
  double extra_charge() const { return extra_charge_; }
  double& cost_price(int machine) { return cost_prices_[cost_prices_.size() > 1 ? machine : 0]; }

  void keep();
  void undo();
  /// The best schedule that was ever kept.
  Schedule best() const;

 private:
  void replace(int link, const Link& with);
  void write(int link, const Link& with);
  void attach(int window, int after, Time start, Time end);
  void detach(int job);
  void join(int first, int second);
  void shift_after(int link);

  const Instance& instance_;
  std::vector<Link> links_;
  Time covered_ = 0;
  BudgetsLeft budgets_left_;
  std::vector<double> cost_prices_;
  double extra_charge_ = 0;
  /// What was overwritten since the last `keep` or `undo`.
  std::vector<std::pair<int, Link>> journal_;

  /// These times cut each machine into stretches, each of which remembers a link that was near it.
  std::vector<Time> marks_;
  std::vector<int> hints_;

  std::vector<Link> best_;
  Time best_covered_ = -1;
  /// The links that may differ from `best_`.
  std::vector<int> changed_;
  std::vector<char> is_changed_;
};

}  // namespace slotwise::coverage
