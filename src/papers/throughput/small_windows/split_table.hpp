// The table D(s, x, e, j, IN, OUT) of Chuzhoy, Ostrovsky and Rabani, §3, filled on demand.
//
// An entry is the best schedule in [x, e) of the jobs Release_j(s, e) ∪ IN \ OUT. Its longest job j
// is left out, or starts at some t and splits the others into those before it and those after.
// Many indices name the same jobs, so an entry is known here by x, e, j and the jobs whose windows
// stick out of [x, e); jobs whose windows do not meet get entries of their own.
#pragma once

#include <string>
#include <unordered_map>
#include <vector>

#include "papers/throughput/small_windows/chain.hpp"
#include "support/stop.hpp"

namespace slotwise::throughput {

class SplitTable {
 public:
  /// Jobs are positions in the chain, in rising order, and each fits in [from, to).
  struct Part {
    Time from = 0;
    Time to = 0;
    std::vector<int> jobs;
  };

  struct Best {
    Weight weight = 0;
    /// When its last job ends.
    Time end = 0;
  };

  /// How an entry is best filled.
  struct Choice {
    int longest = 0;
    /// Absent where the longest job is left out; `before` then holds all the others.
    std::optional<Time> start;
    Part before;
    Part after;
    Weight without = 0;
  };

  SplitTable(const Chain& chain, Stop& stop) : chain_(chain), stop_(stop) {}

  /// The part as entries, from left to right.
  std::vector<Part> entries_of(const Part& part) const;
  /// After a stop, the best found so far. Throws a `Refusal` if the table outgrows its memory.
  Best best(const Part& part);
  Choice choice(const Part& entry);
  int size() const { return count(entries_); }

 private:
  struct Entry {
    Best best;
    /// Negative where the longest job is left out.
    Time start = -1;
    /// A bit for each job that fits on both sides, set if it goes after.
    std::uint32_t sides = 0;
  };

  const Entry& entry(const Part& part);
  Entry fill(const Part& part, int longest);
  int longest_of(const Part& part) const;
  Weight weight_of(const Part& part) const;
  /// Returns how many jobs fit on both sides.
  int split(const Part& part, Choice& choice, std::uint32_t sides) const;

  const Chain& chain_;
  Stop& stop_;
  std::unordered_map<std::string, Entry> entries_;
};

/// Why the table is refused, and what to use instead.
std::string table_too_large();

}  // namespace slotwise::throughput
