#include "search/proofs/shaving.hpp"

#include <algorithm>

#include "search/tuning/proofs.hpp"

namespace slotwise::search::proofs {

bool Shaving::narrow(Node& node, int job, bool after, Time time, Value target) {
  if (!after) node.jobs[job].latest.end = time;
  for (Option& option : node.options) {
    if (after && option.job == job) end_after(problem_, option, time);
  }
  return propagation_.begin(node, target) && propagation_.finish(node, target, 0);
}

bool Shaving::step(Node& node, Value target) {
  edge_ = (edge_ + 1) % (2 * count(problem_.jobs));
  --edges_left_;
  const int job = edge_ / 2;
  const bool late = edge_ % 2 == 1;
  if (node.jobs[job].placed || !node.jobs[job].needed) return true;
  const auto slack = [&] { return node.jobs[job].latest.end - node.jobs[job].earliest.end; };
  for (Time cut = slack() / tuning::proofs::first_cut; cut < slack(); cut = 2 * cut + 1) {
    const JobState& state = node.jobs[job];
    const Time time = late ? state.latest.end - cut - 1 : state.earliest.end + cut;
    trial_ = node;
    trial_.is_supposed = true;
    if (narrow(trial_, job, late, time, target)) break;
    start();
    if (!narrow(node, job, !late, time, target)) return false;
  }
  return true;
}

}  // namespace slotwise::search::proofs
