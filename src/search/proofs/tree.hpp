// The depth-first search for a schedule whose loss is within a target.
//
// A node picks an option whose job has all its predecessors placed. Its child runs that option
// next on its resource, as early as it can; when the child is done, the node goes on knowing that
// the option is not next. Every schedule has a job that starts first, so nothing is missed.
#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "algorithm/effort.hpp"
#include "search/plan/timing.hpp"
#include "search/proofs/pricing.hpp"
#include "search/proofs/propagation.hpp"
#include "search/proofs/shaving.hpp"
#include "search/proofs/states.hpp"

namespace slotwise::search::proofs {

enum class Finding { open, found, exhausted };

/// A target that every schedule meets.
inline constexpr Value any_loss = Value{1} << 61;

inline constexpr Features tree_features =
    timed_features | Features{Feature::unrelated,  Feature::heights,  Feature::budget,
                              Feature::precedence, Feature::required, Feature::pinned_starts};

/// Whether one node is small enough to work on.
bool fits_in_tree(const Instance& instance);
Order order_for(const Instance& instance);

class Tree {
 public:
  Tree(const Instance& instance, int machines, Order order);
  Tree(const Tree&) = delete;
  Tree& operator=(const Tree&) = delete;

  /// Goes on from where it was. The target may never rise, and must fall below a schedule found.
  /// A tree too deep for its memory stays open, and says so in `is_stuck`.
  Finding search(Value target, Effort& effort);
  bool is_stuck() const { return is_stuck_; }
  /// After `found`.
  Schedule schedule() const;
  /// The prices may be null, and may change from one search to the next.
  void use(std::shared_ptr<const bounds::RestBound> prices) { prices_ = std::move(prices); }
  Work spent() const { return spent_; }

 private:
  struct Level {
    Node node;
    /// What its child has placed.
    Option chosen;
    State state;
    /// The tree's work when it was entered or last shaved, and whether that was at this target.
    Work since = 0;
    std::optional<Value> shaved_for;
  };

  /// Whether the deepest node may have a completion.
  bool examine(Value target);
  int pick_resource(const Node& node);
  std::optional<Option> pick_option(const Node& node);
  void descend(const Option& option);
  void backtrack(Value target);
  /// Goes back up to shave a node, if the search below it has taken long enough.
  void consider_shaving(Value target);

  Problem problem_;
  Propagation propagation_{problem_};
  Pricing pricing_{problem_};
  std::shared_ptr<const bounds::RestBound> prices_;
  States states_{problem_};
  Shaving shaving_{problem_, propagation_};
  /// Those past `depth_` keep their memory for reuse.
  std::vector<Level> path_{1};
  int depth_ = 0;
  /// The deepest node has not been examined yet.
  bool is_new_ = true;
  bool is_stuck_ = false;
  std::size_t bytes_ = 0;
  /// By resource: when the first of the jobs that could start there would end.
  std::vector<Time> first_end_;
  std::vector<bool> has_choice_;
  /// In the present step, and before it.
  Work work_ = 0;
  Work spent_ = 0;
  /// What a round of shaving takes, or 0 where there is none.
  Work shaving_work_ = 0;
};

}  // namespace slotwise::search::proofs
