// Can preempted jobs meet given deadlines? Horn's network decides: the releases and deadlines cut
// time into stretches, and each job sends its length through the stretches of its window, at most
// one tick for each tick, to its own machine or to any.
//
// A job that ends no sooner than E, and does x ticks after E, ends no sooner than E + x. So if
// those ticks cost its weight, the cheapest flow bounds the value. That is exact once the ranges
// for the ends are narrow beside the pieces of the jobs, however fine the ticks are.
//
// In a stretch, the machines' spare ticks are laid end to end around its clock, so that each begins
// where the last stopped. The jobs that can run anywhere follow one another along them
// (McNaughton's rule), and so none overlaps itself. Each machine's own jobs take the rest.
#pragma once

#include <vector>

#include "algorithm/effort.hpp"
#include "search/special/completion/problem.hpp"

namespace slotwise::completion::anytime {

/// A job runs in this window, from the release on, and ends in [earliest, latest].
struct Terms {
  int window = 0;
  Time release = 0;
  Time earliest = 0;
  Time latest = 0;
};

class DeadlineFlow {
 public:
  /// The terms are by job.
  DeadlineFlow(const Problem& problem, const std::vector<Terms>& terms, Effort& effort);

  /// False also if the search was stopped.
  bool feasible() const { return feasible_; }
  /// By job, E + x. Their weighted sum is the bound.
  const std::vector<Time>& ends() const { return ends_; }
  /// Meets the releases and the latest ends.
  Schedule schedule() const;

 private:
  /// What a job does in one stretch.
  struct Part {
    int window;
    int arc;
    Time ticks = 0;
  };

  void lay_out(int stretch, Schedule& schedule) const;

  const Problem& problem_;
  std::vector<Time> cuts_;
  std::vector<std::vector<Part>> parts_;
  /// The jobs of no length.
  std::vector<Run> instant_;
  std::vector<Time> ends_;
  bool feasible_ = false;
};

}  // namespace slotwise::completion::anytime
