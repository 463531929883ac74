// Shaving: supposes that a job ends near one edge of its window, and cuts that edge off if
// propagation then fails. It costs hundreds of nodes, and pays where windows are linked, as in a
// job shop.
#pragma once

#include "search/proofs/propagation.hpp"

namespace slotwise::search::proofs {

class Shaving {
 public:
  Shaving(const Problem& problem, Propagation& propagation)
      : problem_(problem), propagation_(propagation) {}

  /// Starts to go round the jobs of a node, until a whole round cuts nothing.
  void start() { edges_left_ = 2 * count(problem_.jobs); }
  void stop() { edges_left_ = 0; }
  bool is_active() const { return edges_left_ > 0; }
  /// Shaves the next edge. False if the node has no completion.
  bool step(Node& node, Value target);

 private:
  /// Narrows the job to ends after `time`, or to the others, and propagates.
  bool narrow(Node& node, int job, bool after, Time time, Value target);

  const Problem& problem_;
  Propagation& propagation_;
  Node trial_;
  /// Twice a job, plus 1 for its late edge.
  int edge_ = 0;
  int edges_left_ = 0;
};

}  // namespace slotwise::search::proofs
