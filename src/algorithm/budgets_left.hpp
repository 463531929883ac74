// What is left of the budget, whether there is none, a shared one or one for each machine.
#pragma once

#include <vector>

#include "model/instance.hpp"

namespace slotwise {

class BudgetsLeft {
 public:
  explicit BudgetsLeft(const Instance& instance) : left_(instance.budgets) {}

  bool affords(int machine, Cost cost) const { return left_.empty() || cost <= left(machine); }
  void spend(int machine, Cost cost) {
    if (!left_.empty()) left_[account(machine)] -= cost;
  }
  void refund(int machine, Cost cost) { spend(machine, -cost); }
  /// Only where there is a budget.
  Cost left(int machine) const { return left_[account(machine)]; }

 private:
  int account(int machine) const { return left_.size() > 1 ? machine : 0; }

  std::vector<Cost> left_;
};

}  // namespace slotwise
