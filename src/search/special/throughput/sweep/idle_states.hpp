// The sweep's rule of dominance. A state in which nothing is running can follow the future of any
// other that has spent at least as much, if it leaves out the jobs that only it has done. So the
// other may go if it is worth no more than the idle one, less those jobs' greatest weights.
#pragma once

#include <span>
#include <vector>

#include "algorithm/effort.hpp"
#include "search/special/throughput/sweep/key.hpp"

namespace slotwise::throughput {

/// Copies of some of the states that have had nothing running since the last release.
class IdleStates {
 public:
  IdleStates(const Agenda& agenda, KeyFormat format)
      : agenda_(agenda), format_(format), owner_(agenda.bits) {}

  /// The idle states wake at each release, and must not give way to their own copies.
  void on_release(int job) {
    owner_[agenda_.bit[job]] = job;
    copies_.clear();
  }

  /// Keeps a copy, if the state is idle and the copies are still few.
  void note(const SweepState& state, std::span<const Word> key) {
    constexpr int most_words = 64;
    if (state.size == format_.runs && count(copies_.states) * format_.spent < most_words)
      copies_.add(state, key);
  }

  bool dominate(const SweepState& state, std::span<const Word> key, Time now, Work& work) const {
    for (const SweepState& other : copies_.states) {
      Value lead = other.value - state.value;
      work += lead < 0 ? 2 : 8 + format_.room;
      const std::span<const Word> others = copies_.key(other);
      for (int i = format_.spent; i < format_.room; ++i) lead = others[i] > key[i] ? -1 : lead;
      for (int i = 0; i < format_.spent && lead >= 0; ++i) {
        auto only = static_cast<std::uint64_t>(others[i] & ~key[i]);
        for (; only != 0 && lead >= 0; only &= only - 1) {
          const int job = owner_[64 * i + __builtin_ctzll(only)];
          if (agenda_.last_start[job] >= now) lead -= agenda_.heaviest[job];
        }
      }
      if (lead >= 0) return true;
    }
    return false;
  }

 private:
  const Agenda& agenda_;
  KeyFormat format_;
  SweepLayer copies_;
  /// The job of each bit.
  std::vector<int> owner_;
};

}  // namespace slotwise::throughput
