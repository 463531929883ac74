// Branch and bound on the `SmithPaths`. A node improves its jobs' prices, drops the placements that
// can be in no better schedule, and rounds the average of its paths to a schedule. Once its bound
// stalls, it splits one job's placements in two, by machine or by time.
#pragma once

#include <memory>
#include <optional>

#include "algorithm/multipliers.hpp"
#include "search/special/completion/proofs/smith_paths.hpp"

namespace slotwise::completion::anytime {

class PathSearch {
 public:
  /// The jobs' prices start at what the jobs pay at these prices.
  PathSearch(const Problem& problem, std::vector<Placement> placements,
             const bounds::BestPrices& best);

  /// Goes on from where it was.
  void run(Random& random, Effort& effort, Incumbent& incumbent);

 private:
  /// A track and a start.
  using Place = std::pair<int, Time>;

  struct Node {
    /// Shared with its ancestors until it is far shorter, which keeps the memory to a few copies.
    std::shared_ptr<const std::vector<Placement>> placements;
    /// By job, the first and the last place that it may have.
    std::vector<std::pair<Place, Place>> allowed;
    std::vector<double> job_prices;
    Value bound = 0;
  };

  struct Split {
    int job = -1;
    /// The last place of the first half.
    Place place;
    double score = -1;
    bool first_is_likelier = true;
  };

  void open_top_node(Effort& effort);
  void close_top_node();
  void step(Value value);
  /// Returns false if some job has none left.
  bool drop_placements(Value value, Effort& effort);
  /// Ends a stretch of steps: closes the top node, splits it, or lets it go on.
  void review(Random& random, Effort& effort, Incumbent& incumbent);
  void round(Random& random, Effort& effort, Incumbent& incumbent) const;
  bool stalled(Value value) const;
  Split best_split() const;
  void branch(const Split& split);
  /// Where each job has one place left, they make a schedule or the node holds none.
  void offer_only_choice(Incumbent& incumbent) const;

  const Problem& problem_;
  std::vector<Node> open_;
  bool at_root_ = true;

  // The top node, once it is opened.
  std::vector<Placement> live_;
  std::optional<SmithPaths> paths_;
  std::optional<search::Multipliers> ascent_;
  std::vector<double> slope_;
  /// The shares are yet to be multiplied by this.
  double fading_ = 1;
  int steps_ = 0;
  /// Its bound after each stretch of steps.
  std::vector<double> history_;
};

}  // namespace slotwise::completion::anytime
