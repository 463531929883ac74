// Branch and bound on the edges, with the Lagrangian bound.
//
// At a price λ, the heaviest matching by w − λc plus λ times the budget is a bound. As a function
// of λ that is the upper envelope of one line for each matching, so crossing the lines of a
// matching over the budget and one within it leads to its minimum in a few steps. The matching's
// duals then settle most edges, and the search branches on one that the two disagree about.
#include <algorithm>
#include <numeric>

#include "algorithm/lagrangian.hpp"
#include "algorithm/totals.hpp"
#include "papers/matching/heaviest.hpp"
#include "search/make_method.hpp"
#include "search/special/matching/blend.hpp"
#include "search/special/matching/partial_matching.hpp"
#include "search/special/matching/quick_start.hpp"
#include "search/tuning/matching.hpp"

namespace slotwise::matching {
namespace {

namespace tuned = search::tuning::matching;

/// A matching among the free edges.
struct Line {
  std::vector<int> edges;
  Weight weight = 0;
  Cost cost = 0;

  double at(double lambda) const { return real(weight) - lambda * real(cost); }
};

/// Making it gives the incumbent a first matching and a first bound.
struct Start {
  explicit Start(search::Search& search)
      : partial(search.instance),
        lambda(start_quickly(search.instance, partial, search.incumbent)) {}

  PartialMatching partial;
  double lambda;
};

bool start(search::Search& search, Effort& /*effort*/) {
  search.shared<Start>();
  return false;
}

class Branching : public search::Method {
 public:
  explicit Branching(search::Search& search)
      : instance_(search.instance),
        incumbent_(search.incumbent),
        partial_(search.shared<Start>().partial),
        lambda_(search.shared<Start>().lambda) {}

  bool run(Effort& effort) override {
    while (effort.lasts()) {
      const int verdict = visit(effort);
      if (!effort.done()) advance(verdict);
    }
    return true;
  }

 private:
  /// What a node of the search comes to, if not an edge to branch on.
  enum Verdict { settled = -1, look_again = -2 };

  struct Branch {
    PartialMatching::Mark mark;
    int edge;
  };

  Value best() const { return incumbent_.value().value_or(0); }
  Value whole(double bound) const { return Bound::from_real(Objective::matching, bound).whole; }

  void offer(const std::vector<int>& wanted, const char* source) {
    const Schedule schedule = partial_.completed(wanted, free_);
    if (weight_of(instance_, schedule) > incumbent_.value()) incumbent_.offer(schedule, source);
  }

  /// Goes to the next node. It returns to the root once the gap has halved, since far more edges
  /// can then be settled there.
  void advance(int verdict) {
    const Value gap = incumbent_.bound().value_or(0) - best();
    if (at_root_) root_gap_ = gap;
    if (verdict == look_again) return;
    if (verdict != settled) {
      pending_.push_back({partial_.mark(), verdict});
      partial_.take(verdict);
    } else if (pending_.empty()) {
      incumbent_.tighten(best(), "Branch and bound");
    } else {
      partial_.return_to(pending_.back().mark);
      partial_.drop(pending_.back().edge);
      pending_.pop_back();
    }
    at_root_ = 2 * gap < root_gap_;
    if (at_root_) {
      pending_.clear();
      partial_.return_to({});
    }
  }

  /// Keeps the free part of a matching as the line within the budget or the one over it.
  bool keep_line(std::vector<int> edges) {
    std::erase_if(edges, [&](int edge) { return !partial_.is_free(edge); });
    Line line{std::move(edges)};
    for (const int edge : line.edges) {
      line.weight += instance_.edges[edge].weight;
      line.cost += partial_.cost_of(edge);
    }
    const bool fits = line.cost <= budget_;
    (fits ? within_ : over_) = std::move(line);
    return fits;
  }

  void begin_node() {
    free_ = partial_.free_edges();
    Cost step = 0;
    for (int i = 0; i < count(free_) && step != 1; ++i)
      step = gcd(step, partial_.cost_of(free_[i]));
    budget_ = step == 0 ? 0 : partial_.left() / step * step;
    // The last node's matchings are likely to be near this one's.
    const Line within = std::exchange(within_, {});
    const Line over = std::exchange(over_, {});
    keep_line(within.edges);
    keep_line(over.edges);
  }

  int visit(Effort& effort) {
    begin_node();
    for (int step = 0;; ++step) {
      const std::optional<Heaviest> found =
          heaviest_matching(instance_, free_, lambda_, effort.stop());
      if (!found) return look_again;
      effort.spend(tuned::work_per_edge * count(free_));
      const bool crossing = step > 0 && !over_.edges.empty();
      const double expected = std::max(within_.at(lambda_), over_.at(lambda_));
      const bool fits = keep_line(found->edges);
      offer(found->edges, "Matching at a price on cost");
      if (fits && lambda_ == 0) return settled;

      const double bound = real(partial_.weight()) + found->limit + lambda_ * real(budget_);
      // At the root only matchings no better than the best have been set aside.
      if (at_root_)
        incumbent_.tighten(std::max(best(), whole(bound)), "Matching at a price on cost");
      if (whole(bound) <= best()) return settled;
      if (!over_.edges.empty() &&
          ((crossing && found->limit <= expected + 1e-9 * bound) || step > tuned::most_steps)) {
        offer(blend(instance_, within_.edges, over_.edges, budget_), "Blending two matchings");
        return whole(bound) <= best() ? settled : narrow(*found, bound);
      }
      if (over_.edges.empty()) {
        // Lowers the price ever faster, until some matching is over the budget.
        lambda_ = step < count(tuned::price_cuts) ? lambda_ * tuned::price_cuts[step] : 0;
      } else {
        lambda_ =
            std::max(0.0, real(over_.weight - within_.weight) / real(over_.cost - within_.cost));
      }
    }
  }

  /// Drops the edges that no better matching has, and takes those that each one has.
  int narrow(const Heaviest& found, double bound) {
    std::vector<double> duals(instance_.vertices.size());
    for (const auto& entry : found.duals) duals[entry.first] = entry.second;
    const auto rules_out = [&](double loss) { return whole(bound * (1 + 1e-12) - loss) <= best(); };
    std::vector<int> degree(duals.size());
    int settled_edges = 0;
    for (const int index : free_) {
      const Edge& edge = instance_.edges[index];
      if (rules_out(duals[edge.from] + duals[edge.to] -
                    (real(edge.weight) - lambda_ * real(edge.cost)))) {
        partial_.drop(index);
        ++settled_edges;
      } else {
        ++degree[edge.from];
        ++degree[edge.to];
      }
    }
    for (const int index : found.edges) {
      const Edge& edge = instance_.edges[index];
      const auto loss_at = [&](int end) { return degree[end] == 1 ? duals[end] : 0; };
      if (!rules_out(loss_at(edge.from) + loss_at(edge.to))) continue;
      if (!partial_.take(index)) return settled;
      ++settled_edges;
    }
    return tuned::settled_one_in * settled_edges > count(free_) ? look_again : disputed_edge();
  }

  /// The dearest free edge that only the matching over the budget has.
  int disputed_edge() const {
    std::vector<bool> agreed(instance_.edges.size());
    for (const int edge : within_.edges) agreed[edge] = true;
    int dearest = look_again;
    for (const int edge : over_.edges) {
      if (agreed[edge] || !partial_.is_free(edge)) continue;
      if (dearest == look_again || partial_.cost_of(edge) > partial_.cost_of(dearest))
        dearest = edge;
    }
    return dearest;
  }

  const Instance& instance_;
  Incumbent& incumbent_;
  PartialMatching& partial_;
  double lambda_;
  /// The edges that were taken, and are yet to be dropped.
  std::vector<Branch> pending_;
  Value root_gap_ = 0;
  bool at_root_ = true;
  std::vector<int> free_;
  /// What the free edges can spend of the money that is left.
  Cost budget_ = 0;
  Line within_;
  /// Empty until one is known.
  Line over_;
};

}  // namespace
}  // namespace slotwise::matching

namespace slotwise::search {

extern const MethodType matching_start{
    .name = "matching start",
    .role = Role::start,
    .objectives = {Objective::matching},
    .supports = {Feature::budget},
    .make = make_stateless<matching::start>,
};

extern const MethodType matching_branching{
    .name = "matching branching",
    .role = Role::proof,
    .objectives = {Objective::matching},
    .supports = {Feature::budget},
    .make = make_method<matching::Branching>,
};

}  // namespace slotwise::search
