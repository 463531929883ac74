// The method that ends on every instance: it searches the tree for a better schedule than the best,
// until there is none.
//
// Where the value is a maximum or a count, a tight target narrows every window, so a second tree
// probes just above the bound: if it fails, the bound rises. Fewest machines has only that one.
#include "goals/goals.hpp"
#include "search/make_method.hpp"
#include "search/proofs/conflict.hpp"
#include "search/proofs/tree.hpp"
#include "search/tuning/proofs.hpp"

namespace slotwise::search {
namespace proofs {
namespace {

namespace tuned = tuning::proofs;

constexpr std::string_view source = "Branch and bound";

class BranchAndBound : public Method {
 public:
  explicit BranchAndBound(Search& search)
      : search_(search), instance_(search.instance), incumbent_(search.incumbent) {}

  static bool suits(const Search& search) { return fits_in_tree(search.instance); }

  bool run(Effort& effort) override {
    // A node costs a pass over the windows: wait for a turn that can reach a leaf.
    if (!has_begun_ &&
        effort.left() < tuned::work_to_begin * count(instance_.jobs) * count(instance_.windows))
      return true;
    has_begun_ = true;
    if (instance_.objective == Objective::machines) return count_machines(effort);
    if (can_probe()) {
      Effort part(incumbent_, share_of(effort.left(), tuned::probing_share));
      while (part.lasts() && can_probe()) probe(part);
      effort.spend(part.spent());
    }
    return improve(effort);
  }

  double share() const override {
    return count(instance_.jobs) <= tuned::few_jobs ? tuned::share_with_few_jobs
                                                    : real(tuned::few_jobs) / count(instance_.jobs);
  }

 private:
  bool improve(Effort& effort) {
    if (!tree_) tree_.emplace(instance_, instance_.machines, order_for(instance_));
    tree_->use(search_.hints.rest);
    for (;;) {
      const std::optional<Value> best = incumbent_.value();
      const Value target = best ? goals::as_loss(instance_.objective, *best) - 1 : any_loss;
      switch (tree_->search(target, effort)) {
        case Finding::open: return !tree_->is_stuck();
        case Finding::found: incumbent_.offer(tree_->schedule(), source); break;
        case Finding::exhausted: return conclude();
      }
    }
  }

  bool conclude() {
    if (incumbent_.value()) {
      incumbent_.tighten(*incumbent_.value(), source);
    } else {
      incumbent_.refute(required_jobs(instance_));
    }
    return false;
  }

  int machine_bound() const { return static_cast<int>(incumbent_.bound().value_or(0)); }

  bool count_machines(Effort& effort) {
    while (effort.lasts()) {
      if (!probe_ || probed_ != machine_bound()) {
        probed_ = machine_bound();
        probe_.emplace(instance_, machine_bound(), order_for(instance_));
      }
      const Finding finding = probe_->search(0, effort);
      if (finding == Finding::open) return !probe_->is_stuck();
      if (finding == Finding::found) return !incumbent_.offer(probe_->schedule(), source);
      if (probed_ >= count(instance_.jobs)) return conclude();
      incumbent_.tighten(probed_ + 1, source);
    }
    return true;
  }

  bool can_probe() const {
    const auto is_maximum = [](auto goal) { return goal.total == goals::Total::maximum; };
    return goals::All::with(instance_.objective, is_maximum) && incumbent_.value() &&
           incumbent_.bound() && *incumbent_.value() - *incumbent_.bound() > 1 &&
           !(probe_ && probe_->is_stuck());
  }

  /// Aims a third of the way from the bound to the value, or to the last target that took too long.
  void probe(Effort& effort) {
    const Value bound = *incumbent_.bound();
    if (!probe_ || probed_ < bound || probed_ >= *incumbent_.value() - 1) {
      if (too_hard_ <= bound) {
        too_hard_ = any_loss;
        patience_ *= 2;
      }
      probed_ = bound + (std::min(too_hard_, *incumbent_.value() - 1) - bound) / 3;
      probe_.emplace(instance_, instance_.machines, order_for(instance_));
    }
    const Finding finding = probe_->search(probed_, effort);
    if (finding == Finding::found) incumbent_.offer(probe_->schedule(), source);
    if (finding == Finding::exhausted) incumbent_.tighten(probed_ + 1, source);
    if (finding == Finding::open && probed_ > bound && probe_->spent() > patience_) {
      too_hard_ = probed_;
      probe_.reset();
    }
  }

  Search& search_;
  const Instance& instance_;
  Incumbent& incumbent_;
  bool has_begun_ = false;
  std::optional<Tree> tree_;
  std::optional<Tree> probe_;
  /// The probe's target, or its machines.
  Value probed_ = 0;
  Value too_hard_ = any_loss;
  Work patience_ = tuned::first_patience;
};

}  // namespace
}  // namespace proofs

extern const MethodType branch_and_bound{
    .name = "branch and bound",
    .role = Role::proof,
    .objectives = goals::All::objectives,
    .supports = proofs::tree_features,
    .make = make_method<proofs::BranchAndBound>,
};

}  // namespace slotwise::search
