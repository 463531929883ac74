// One machine without heights or a budget, where no job is released after and due before another.
// Any set of jobs that fits then fits in order of deadline.
//
// With equal releases and weights, Moore and Hodgson's rule is exact: take the jobs in that order,
// and drop the longest so far whenever one is late. Otherwise a `Frontier` is.
#pragma once

#include "algorithm/effort.hpp"

namespace slotwise::throughput {

/// Closes the incumbent, unless the instance is of another kind, or it would take more than this
/// much work or too much memory, or it is stopped.
void solve_in_deadline_order(const Instance& instance, Work most, Incumbent& incumbent,
                             Effort& effort);

}  // namespace slotwise::throughput
