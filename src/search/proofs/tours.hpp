// With a few kinds of job: the changeover time, beyond each job's least, that some machines need to
// visit a set of kinds between them. It is Held and Karp's dynamic program for the shortest path.
#pragma once

#include <vector>

#include "search/proofs/problem.hpp"

namespace slotwise::search::proofs {

class Tours {
 public:
  explicit Tours(const Problem& problem);

  /// The job's kind as a set. It is empty where there are no tours: with many kinds, and with
  /// closed time, in which a changeover may pass.
  unsigned kind_of(int job) const {
    return extra_.empty() ? 0 : 1U << static_cast<unsigned>(instance_.jobs[job].kind);
  }
  /// Each machine may begin with any kind.
  Time extra(unsigned kinds, int machines) const {
    return machines < 1 || machines > count(extra_) ? Time{0} : extra_[machines - 1][kinds];
  }

 private:
  const Instance& instance_;
  /// By number of machines, from 1, and by set.
  std::vector<std::vector<Time>> extra_;
};

}  // namespace slotwise::search::proofs
