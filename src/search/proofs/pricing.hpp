// Bounds a node, and each of its children, by the prices that a relaxation found at the root.
#pragma once

#include <vector>

#include "search/bounds/rest_bound.hpp"
#include "search/proofs/node.hpp"

namespace slotwise::search::proofs {

class Pricing {
 public:
  explicit Pricing(const Problem& problem) : problem_(problem) {}

  /// False if the node has no completion. Otherwise it gives each open option its price, postpones
  /// those that pass the target, and marks the jobs that are too dear to leave out as needed.
  bool narrow(Node& node, const bounds::RestBound& rest, Value target);
  /// Whether the last call postponed an option.
  bool changed() const { return changed_; }

 private:
  double to_go(const Node& node, const bounds::RestBound& rest, int resource);
  /// Fills `job_prices_`, and returns their sum.
  double price_jobs(const Node& node, const bounds::RestBound& rest);
  /// What the jobs after this one add to the sum, if it ends then.
  double knock_on(const Node& node, const bounds::LinkedJobs& linked, int job, Time end) const;
  /// When the job's changeover can begin, if the job starts no sooner than `from`.
  Time begins(const Node& node, int job, Time from = 0) const {
    return std::max(from, node.jobs[job].earliest.start) - problem_.least_changeover(job);
  }

  const Problem& problem_;
  /// By resource: the part of `to_go` for the machine that takes the next job.
  std::vector<double> next_machine_;
  std::vector<double> job_prices_;
  bool changed_ = false;
};

}  // namespace slotwise::search::proofs
