// All that the future of one of the sweep's states depends on, as words that are quick to compare:
// the bits of the jobs done, what is spent from each budget, each lane's room, and the runs under
// way. A run is two words, its end with its lane and then its height, and they are kept in order.
#pragma once

#include <span>

#include "search/special/throughput/sweep/agenda.hpp"
#include "search/special/throughput/sweep/layer.hpp"

namespace slotwise::throughput {

struct KeyFormat {
  static constexpr int lane_bits = 6;
  static_assert(Agenda::most_lanes == 1 << lane_bits);

  KeyFormat(const Agenda& agenda, int budgets)
      : spent((agenda.bits + 63) / 64), room(spent + budgets), runs(room + agenda.lanes) {}

  static Time end_of(Word run) { return run >> lane_bits; }
  static int lane_of(Word run) { return static_cast<int>(run % Agenda::most_lanes); }

  void occupy(std::vector<Word>& key, int lane, Height need, Time end) const {
    key[room + lane] -= need;
    const Word run = end.get() << lane_bits | lane;
    int at = runs;
    while (at < count(key) && key[at] < run) at += 2;
    if (at == count(key) || key[at] != run) key.insert(key.begin() + at, {run, 0});
    key[at + 1] += need;
  }

  /// Where each part begins.
  int spent;
  int room;
  int runs;
};

}  // namespace slotwise::throughput
