// The method that ends on every instance: it searches the tree for a better schedule than the best,
// until there is none. For fewest machines it asks whether the bound's number will do.
#include "goals/goals.hpp"
#include "search/method.hpp"
#include "search/proofs/conflict.hpp"
#include "search/proofs/tree.hpp"
#include "search/tuning/proofs.hpp"

namespace slotwise::search {
namespace proofs {
namespace {

constexpr std::string_view source = "Branch and bound";

class BranchAndBound : public Method {
 public:
  explicit BranchAndBound(Search& search)
      : instance_(search.instance), incumbent_(search.incumbent) {}

  bool run(Effort& effort) override {
    // A node costs a pass over the windows: wait for a turn that can reach a leaf.
    if (!tree_ && effort.left() < Work{count(instance_.jobs)} * count(instance_.windows))
      return true;
    while (effort.lasts()) {
      if (!tree_ || machines_ != machines()) plant();
      switch (tree_->search(target(), effort)) {
        case Finding::open: return !tree_->is_stuck();
        case Finding::found: incumbent_.offer(tree_->schedule(), source); break;
        case Finding::exhausted: conclude(); break;
      }
    }
    return true;
  }

 private:
  bool counts_machines() const { return instance_.objective == Objective::machines; }
  int machines() const {
    return counts_machines() ? static_cast<int>(incumbent_.bound().value_or(0))
                             : instance_.machines;
  }
  Value target() const {
    if (counts_machines() || !incumbent_.value()) return any_loss;
    return goals::as_loss(instance_.objective, *incumbent_.value()) - 1;
  }

  void plant() {
    machines_ = machines();
    if (counts_machines()) incumbent_.tighten(machines_, source);
    tree_.emplace(instance_, machines_, order_for(instance_));
  }

  void conclude() {
    if (counts_machines() && machines_ < count(instance_.jobs)) {
      incumbent_.tighten(machines_ + 1, source);
    } else if (incumbent_.value()) {
      incumbent_.tighten(*incumbent_.value(), source);
    } else {
      incumbent_.refute(required_jobs(instance_));
    }
  }

  const Instance& instance_;
  Incumbent& incumbent_;
  int machines_ = 0;
  std::optional<Tree> tree_;
};

}  // namespace
}  // namespace proofs

extern const MethodType branch_and_bound{
    .name = "branch and bound",
    .role = Role::proof,
    .objectives = goals::All::objectives,
    .supports = proofs::tree_features,
    .make = [](Search& search) -> std::unique_ptr<Method> {
      if (!proofs::fits_in_tree(search.instance)) return nullptr;
      return std::make_unique<proofs::BranchAndBound>(search);
    },
};

}  // namespace slotwise::search
