// Finds, at any instant, the best of the windows that are open then, while windows come and go.
// Unlike a sweep with a heap it need not start again for each machine.
//
// It is a centred interval tree. The windows are numbered from 1 by release, and each belongs to
// the number with the most trailing zeros among those released while it is open. A node's windows
// that are open at an instant are then a prefix of them, either by release or by closing time.
#pragma once

#include <vector>

#include "model/types.hpp"

namespace slotwise {

class WindowIndex {
 public:
  struct Entry {
    int window = 0;
    /// It is open from `first` to `last`, both included.
    Time first = 0;
    Time last = 0;
    /// The least is the best, and then the least `window`.
    Time key = 0;
  };

  static constexpr int none = -1;

  /// They come by `first`, and are known by their places in this list.
  explicit WindowIndex(std::vector<Entry> entries);

  int size() const { return count(entries_); }
  const Entry& operator[](int place) const { return entries_[place]; }

  int best_open(Time now) const;
  /// Of those that open later, the one with the least `first` + `key`.
  int best_to_come(Time now) const;

  void remove(int place) { set(place, false); }
  void restore(int place) { set(place, true); }

 private:
  /// The best place in each range of slots. An empty slot has `none`.
  struct Tournament {
    /// Whether `first` counts towards the key.
    bool from_first = false;
    /// The slots are its second half.
    std::vector<int> nodes;
  };

  struct Slots {
    int by_first = 0;
    int by_last = 0;
  };

  int better(const Tournament& tree, int a, int b) const;
  void fill(Tournament& tree, const std::vector<int>& places) const;
  void put(Tournament& tree, int slot, int place) const;
  int best_in(const Tournament& tree, int from, int to) const;

  int opened_by(Time now) const;
  void set(int place, bool present);

  std::vector<Entry> entries_;
  std::vector<Slots> slots_;
  /// Where each node's slots begin. In those, the places rise, and the closing times fall.
  std::vector<int> node_start_;
  std::vector<int> places_;
  std::vector<Time> lasts_;
  Tournament rising_;
  Tournament falling_;
  Tournament to_come_{.from_first = true};
};

}  // namespace slotwise
