// Depth-first branch and bound: the method that ends on every instance, in linear memory.
//
// Some optimal schedule starts no job that could start a tick earlier. List its runs by start, and
// by job among equals: each then starts as early as the runs before it allow. So a node chooses the
// next window and machine, and the start follows. A node's bound is its value, plus λ_j for each
// job that can still start, plus the price of the room and the budget that are left.
#pragma once

#include "algorithm/purse.hpp"
#include "search/special/throughput/prices.hpp"

namespace slotwise::throughput {

class Branching {
 public:
  explicit Branching(const Pools& pools);

  /// Goes on for about this much work, and closes the incumbent once no node is left. The prices
  /// may differ from call to call.
  void resume(const Prices& prices, Work work, Incumbent& incumbent, Effort& effort);

 private:
  /// The next window and machine to try at a node.
  struct Cursor {
    int window = 0;
    int machine = 0;
  };

  std::optional<Run> next_child(Cursor& cursor);
  std::optional<Time> earliest_start(const Window& window, int machine);
  bool can_beat(Value value, const Prices& prices);
  void push(const Run& run);
  void pop();

  const Pools& pools_;
  const Instance& instance_;
  Schedule path_;
  std::vector<Cursor> cursors_{1};
  std::vector<std::vector<Run>> on_machine_;
  std::vector<bool> done_;
  Purse purse_;
  Value value_ = 0;
  Work work_ = 0;
};

}  // namespace slotwise::throughput
