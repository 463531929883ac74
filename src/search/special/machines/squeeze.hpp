// Squeezes a schedule onto fewer machines: the jobs of the machines that go are pushed in among the
// others, and annealing then moves and exchanges jobs until none is late.
#pragma once

#include <vector>

#include "algorithm/effort.hpp"
#include "search/special/machines/sequences.hpp"

namespace slotwise::machines {

class Squeeze {
 public:
  /// `runs` have some length, and may be on any number of machines.
  Squeeze(const Instance& instance, std::vector<Run> runs, int machines, Random& random);

  /// Heats and cools once. Returns whether no job is late.
  bool anneal(Effort& effort);
  int machines() const { return count(sequences_); }
  /// Valid where no job is late.
  std::vector<Run> runs() const;
  /// When some late job must start.
  Time trouble();

 private:
  struct Spot {
    int machine = 0;
    int position = 0;
  };

  void push_in(int window);
  void find_late_jobs();
  Spot pick();
  Visit any_window(const Visit& visit);
  bool accepts(Time change, Time tolerance, int copied);
  /// Each returns the work that it took.
  int try_move(Time tolerance);
  int try_tails(Sequence& a, int i, Sequence& b, Time tolerance);
  int try_exchange(Sequence& a, int i, Sequence& b, Time tolerance);
  int try_reorder(Sequence& a, int i, Time tolerance);

  const Instance& instance_;
  Random& random_;
  std::vector<Sequence> sequences_;
  /// A sum over the jobs, of which each part may be near the horizon.
  Wide lateness_ = 0;
  /// Where the late jobs were when last looked for.
  std::vector<Spot> late_;
  int jobs_ = 0;
  int rounds_ = 0;
  double mean_length_ = 0;
  std::vector<Visit> first_;
  std::vector<Visit> second_;
};

}  // namespace slotwise::machines
