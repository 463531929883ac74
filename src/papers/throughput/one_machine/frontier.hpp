// Lawler and Moore's dynamic program for one machine, where the jobs come in a fixed order. After
// each job it keeps the pairs of end and value that no other pair beats.
#pragma once

#include <vector>

#include "model/instance.hpp"
#include "papers/throughput/one_machine/trail.hpp"

namespace slotwise::throughput {

class Frontier {
 public:
  struct Pair {
    Time end = 0;
    Value value = 0;
    int trail = Trail::root;
  };

  explicit Frontier(Time free = 0) : pairs{{.end = free}} {}

  /// Lets each pair take the window or leave it. Neither this window nor a later one is released
  /// before `floor`, so ends up to then are all alike.
  void extend(const Window& window, int item, Value profit, Time floor);
  /// Forgets old choices now and then. False if too many are left.
  bool tidy();
  /// Those that the pair has taken, in order.
  std::vector<int> items_of(const Pair& pair) const;

  /// They rise in end and in value. Any may be dropped.
  std::vector<Pair> pairs;

 private:
  Trail trail_;
  std::vector<Pair> extended_;
};

}  // namespace slotwise::throughput
