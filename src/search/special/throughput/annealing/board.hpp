// A schedule that annealing changes and changes back: which job is where, and what that costs.
#pragma once

#include "algorithm/purse.hpp"
#include "search/special/throughput/annealing/layout.hpp"

namespace slotwise::throughput {

class Board {
 public:
  static constexpr int nowhere = -1;

  /// Empty.
  Board(const Pools& pools, Random& random);
  void load(const Schedule& schedule);
  Schedule schedule();

  /// Improves on the opening, on up to `tries` of the window's machines. Returns the machine, or
  /// `nowhere`. It takes no notice of the budget.
  int find(int window, int tries, double noise, Opening& opening);

  void put(int window, int machine, Spot spot, double its_worth);
  void take(int job);
  /// Keeps or takes back the changes since the last call of either.
  void commit();
  void undo();

  int window_of(int job) const { return places_[job].window; }
  bool affords(int machine, Cost cost) const { return purse_.affords(machine, cost); }
  /// The jobs that pay from the same budget as the machine's.
  const std::vector<int>& payers(int machine) const { return payers_[account(machine)]; }
  Value value() const { return value_; }
  /// The change in worth since the last commit.
  double gain() const { return gain_; }
  Work& work() { return layout_->work; }

  /// Of each job that is placed. It is infinite until the next commit, to keep the job there.
  std::vector<double> worth;

 private:
  struct Place {
    int window = nowhere;
    int machine = 0;
    /// Its index among its account's payers.
    int payer = 0;
  };

  struct Change {
    bool added;
    int window;
    int machine;
    Spot spot;
    double worth;
  };

  int account(int machine) const { return payers_.size() > 1 ? machine : 0; }
  void book(int window, int machine);
  void insert(int window, int machine, Spot spot);
  Spot remove(int job);

  const Pools& pools_;
  const Instance& instance_;
  Random& random_;
  std::unique_ptr<Layout> layout_;
  Purse purse_;
  std::vector<Place> places_;
  std::vector<std::vector<int>> payers_;
  std::vector<Change> changes_;
  Value value_ = 0;
  double gain_ = 0;
};

}  // namespace slotwise::throughput
