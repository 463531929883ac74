// The sweep as a primal–dual algorithm: Naor, Shachnai and Tamir, §4.2.1 (Lemma 4.8).
//
// The dual of the covering LP splits each stretch of time into p, paid outright, and q, paid by
// the jobs: y_j is at least the q inside each interval of job j. Then Σp + Σy is a bound. A maximal
// schedule gives one: p for covered time, and q for the rest.
#pragma once

#include <vector>

#include "algorithm/algorithm.hpp"
#include "papers/coverage/cover.hpp"

namespace slotwise::coverage {

extern const Algorithm primal_dual;

/// For each window, the run that holds the most uncovered time. After a stop, `gain` is only an
/// upper limit on that.
std::vector<Placement> most_uncovered(const Instance& instance, Cover& cover, Stop& stop);

}  // namespace slotwise::coverage
