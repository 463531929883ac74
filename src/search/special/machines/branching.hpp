// Decides whether jobs fit on a given number of machines, by depth-first search in order of start.
//
// A node is the set of jobs done and the times from which the machines are free, none before the
// last start. It branches on the job that starts next, on the machine that is free first. If the
// node has a schedule, then one with the least sum of ends survives these rules:
// - no job starts once another could have ended;
// - of two jobs with one window and the same length, the one that is due later does not start
//   first unless it can start sooner;
// - the work that must be done by any time fits in what the machines have until then;
// - the same jobs did not fail before with every machine free as soon or sooner.
#pragma once

#include <vector>

#include "algorithm/effort.hpp"
#include "search/memo.hpp"

namespace slotwise::machines {

enum class Verdict { fits, does_not_fit, open };

class Branching {
 public:
  /// `windows` is ordered by job, and has no length of 0.
  Branching(const Instance& instance, const std::vector<int>& windows, int machines);

  /// Goes on from where it last stopped, until there is a verdict.
  Verdict decide(Effort& effort);
  int machines() const { return count(free_); }
  /// Once they fit. Machines are left to `colour`.
  std::vector<Run> runs() const;

 private:
  struct Option {
    int window = 0;
    int job = 0;
    Time release = 0;
    Time latest_start = 0;
    Time length = 0;
    /// The last option before it of the same length, where both are their job's only one.
    int twin = -1;
  };
  /// From this time on, a job adds to the work that must have been done (1), or no longer (−1).
  struct Ramp {
    Time time = 0;
    int job = 0;
    int change = 0;
  };
  struct Node {
    /// When the first machine is free, and the soonest that any job could end.
    Time now = 0;
    Time first_end = 0;
    /// The option being tried, and the entry of `free_` that it replaced.
    int option = -1;
    Time replaced = 0;
  };

  bool is_done(int job) const { return search::has_bit(done_, job); }
  Time start_of(const Node& node) const {
    return std::max(node.now, options_[node.option].release);
  }
  void enter(Time floor);
  bool work_fits(Time now, Time last_start) const;
  bool is_dead_end(Time now);
  void note_dead_end(Time now);
  bool next_option(Node& node) const;
  void take(Node& node);
  void undo(const Node& node);

  const Instance& instance_;
  int jobs_ = 0;
  /// By latest start.
  std::vector<Option> options_;
  std::vector<Ramp> ramps_;
  std::vector<search::Word> done_;
  /// Increasing.
  std::vector<Time> free_;
  std::vector<Node> path_;
  /// For each set of jobs done, the free times with which the rest has failed.
  search::Memo dead_ends_{64};
  std::vector<search::Word> failed_;
  Work compared_ = 0;
};

}  // namespace slotwise::machines
