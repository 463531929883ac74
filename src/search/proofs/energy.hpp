// Energetic reasoning: the work that the needed jobs must do in a stretch of time, wherever they
// start, has to fit in what the resources have open then. A job's work includes its least
// changeover, and visiting several kinds takes more.
#pragma once

#include <vector>

#include "algorithm/incumbent.hpp"
#include "search/proofs/edge_finding.hpp"
#include "search/proofs/node.hpp"
#include "search/proofs/tours.hpp"

namespace slotwise::search::proofs {

class Energy {
 public:
  explicit Energy(const Problem& problem) : problem_(problem) {}

  /// Whether a stretch is overloaded that begins at one of about this many of the earliest starts.
  bool is_overloaded(const Node& node, int beginnings, Work& work);

 private:
  /// From `time` on, the work that must be done grows faster by `need`.
  struct Bend {
    Time time = 0;
    Height need = 0;
    /// That of a job which lies wholly before it, for `Tours`.
    unsigned kind = 0;
  };

  void collect(const Node& node);
  Wide room(const Node& node, Time from, Time until) const;
  bool is_overloaded_from(const Node& node, Time from);

  const Problem& problem_;
  Tours tours_{problem_};
  std::vector<Task> tasks_;
  /// By resource: when its next changeover can begin.
  std::vector<Time> opens_;
  std::vector<Time> beginnings_;
  std::vector<Bend> bends_;
};

}  // namespace slotwise::search::proofs
