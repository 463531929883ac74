// Branch and bound on when the jobs end. It is complete for every class with preemption, where
// jobs that move between machines can gain from sharing them in ways that no list describes.
//
// A node gives each job some of its windows and a range for its end. The ranges narrow by
// precedence and by the value to beat. The `TimeRelaxation` bounds a node with wide ranges, and
// the `DeadlineFlow` one with narrow ones; the flow's ends are also tried as a schedule. If the
// node survives, one job's windows or range are cut in two.
#pragma once

#include <optional>

#include "search/bounds/best_prices.hpp"
#include "search/special/completion/problem.hpp"

namespace slotwise::completion::anytime {

class EndSearch {
 public:
  /// Beyond this many jobs and machines, the tree and the networks would outgrow memory.
  static bool suits(const Problem& problem) {
    return problem.jobs <= 400 && problem.jobs * problem.machines <= 100'000;
  }

  /// Takes over the grid and the prices of the volume algorithm, which must have made progress.
  EndSearch(const Problem& problem, const bounds::BestPrices& root);

  /// Goes on from where it was.
  void run(Effort& effort, Incumbent& incumbent);

 private:
  /// Both ends of each range are included.
  struct Limits {
    int first_window;
    int last_window;
    Time earliest;
    Time latest;
  };

  struct Node {
    std::vector<Limits> limits;
    /// None once prices have stopped helping.
    std::vector<float> multipliers;
    Value bound = 0;
  };

  /// Each of these returns false if the node holds no schedule below `value`.
  bool narrow(Node& node, Value value);
  bool bound_by_prices(Node& node, Value value, Effort& effort);
  bool bound_by_flow(Node& node, Effort& effort, Incumbent& incumbent);
  void try_ends(const Node& node, const std::vector<Time>& ends, Effort& effort,
                Incumbent& incumbent);
  void branch(Node node);

  const Problem& problem_;
  /// What the nodes' relaxations have in common.
  std::vector<Period> busy_;
  Time width_;
  std::vector<search::TimeGrid> grids_;
  bounds::Links links_;
  std::vector<Node> open_;
  /// Of the node in hand.
  std::vector<Window> windows_;
  /// By job, over its relaxed solutions; and their best bound.
  std::vector<double> mean_end_;
  std::vector<double> mean_square_;
  Value priced_ = 0;
};

}  // namespace slotwise::completion::anytime
