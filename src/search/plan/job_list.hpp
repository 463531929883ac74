// With precedence, the sequences of the machines depend on each other. They are then kept merged in
// one list in which every job follows its predecessors, and each job in turn starts as early as it
// can. Every job runs.
//
// A job has a machine of its own choosing or, where the machines are alike, takes the one that fits
// it best when its turn comes. A job that would miss its deadline is charged time warp, as in
// `Plan`.
#pragma once

#include <span>
#include <vector>

#include "model/precedence.hpp"
#include "search/plan/solution.hpp"

namespace slotwise::search {

struct Task {
  const Mode* mode = nullptr;
  int machine = 0;
  int position = 0;
  /// The predecessor, or the job before it on its machine, that it waits for; or `no_job`.
  int cause = no_job;
  /// The job before it on its machine, or `no_job`.
  int before = no_job;
  Period period;
  Time warp = 0;
  Value loss = 0;
  /// Where the largest loss counts: the last end that loses nothing.
  Time due = 0;
};

/// A new order for the jobs from a position on, and a new mode and machine for one of them.
struct ListEdit {
  int from = 0;
  std::vector<int> order;
  const Mode* mode = nullptr;
  int machine = 0;
};

class JobList final : public Solution {
 public:
  JobList(const Modes& modes, Random& random);

  void load(const std::vector<Run>& spans) override;
  std::vector<Run> spans() const override;
  void adapt_penalties(double tolerated) override;

  int size() const { return count(order_); }
  int job_at(int position) const { return order_[position]; }
  const Task& task(int job) const { return tasks_[job]; }
  /// Jobs take the machine that fits best, unless their mode names one.
  bool pools_machines() const { return pools_machines_; }

  /// Begins an edit of the positions from `first` to `last` that changes nothing yet.
  void open(int first, int last, ListEdit& edit) const;
  /// Takes the job at one end of the edit to the other, with all that must stay beyond it: those
  /// that precedence ties to it and, if asked, those that follow one of these on its machine.
  void drag(ListEdit& edit, int job, int direction, bool keeps_machine_orders);
  /// Applies the edit, and returns true, if it adds no more than the tolerance to the energy.
  bool try_edit(const ListEdit& edit, double tolerance);
  /// Applies an edit that changes no mode.
  void apply(const ListEdit& edit);

  /// Backwards from a job that is late or, if none is, one whose end adds to the loss: jobs of
  /// which each waits for the next.
  const std::vector<int>& critical_path();
  /// Whether the job at that index of such a path waits for the next on its machine.
  bool is_joined(const std::vector<int>& path, int index) const {
    return index >= 0 && index + 1 < count(path) && tasks_[path[index]].before == path[index + 1];
  }
  /// Whether tails are kept: the loss is a maximum, and no job is late or changes machines by
  /// itself.
  bool has_tails() const { return keeps_tails_ && late().empty(); }
  /// About the largest loss of a path through these jobs of one machine, which follow each other
  /// there, if they ran in this order between `before` and `after` (Balas and Vazacopoulos).
  Value estimate_order(int before, std::span<const int> jobs, int after);
  /// Whether precedence may keep the job from passing another of its machine, by heads and tails.
  bool may_close_cycle(int job, int passed) const;
  /// The job after this one on its machine, or `no_job`. Only where tails are kept.
  int after(int job) const { return after_[job]; }

  const Neighbours predecessors;
  const Neighbours successors;

 private:
  struct Machine {
    Time free = 0;
    int last = no_job;
    int kind = no_kind;
  };

  void find_machines_at(int position);
  int best_machine(const Mode& mode, Time ready, int old) const;
  void time_job(Task& task);
  void take_new_mode(const ListEdit& edit, Task& task) const;
  Work work_of_a_try() const;
  bool is_hopeless(int position, double excess) const;
  void keep(int from, int to);
  void update_maxima(int from, int to);
  void update_tails(int to);
  Time own_tail(int job) const;
  void sort_by_start();

  const bool pools_machines_;
  const bool takes_maximum_;
  const bool keeps_tails_;
  std::vector<int> order_;
  std::vector<Task> tasks_;
  double warp_penalty_;

  /// By position: the largest loss before it and from it on, or the slope of the loss from it on.
  std::vector<Value> worst_before_;
  std::vector<Value> worst_from_;
  std::vector<double> slope_from_;
  /// By job: its start plus its tail is the largest loss that a path through it leads to.
  std::vector<Time> tails_;
  std::vector<int> after_;
  std::vector<int> critical_;
  bool critical_is_stale_ = true;

  /// While an edit is tried: the machines with and without it, the jobs' ends, and the new tasks.
  std::vector<Machine> machines_;
  std::vector<Machine> old_machines_;
  std::vector<Time> ends_;
  std::vector<Task> tried_;
  std::vector<char> dragged_;
  std::vector<char> dragged_machines_;
  std::vector<int> moving_;
  std::vector<Time> starts_;
};

}  // namespace slotwise::search
