#include "papers/completion/relaxations/ordering_lp.hpp"

#include <array>

#include "algorithm/proof.hpp"
#include "lp/cut_pool.hpp"
#include "model/precedence.hpp"
#include "model/text.hpp"

namespace slotwise::completion {
namespace {

using Triangle = std::array<int, 3>;

/// A pair that precedence leaves open has one variable: how far it goes against Smith's order. So
/// no cost is negative, and the dual simplex method can start from that order.
class OrderingLp {
 public:
  OrderingLp(const Instance& instance, Context& context)
      : instance_(instance),
        context_(context),
        tasks_(tasks_of(instance)),
        size_(count(tasks_)),
        pairs_(tasks_.size() * tasks_.size()) {
    fix_by_precedence();
    const std::vector<int> order = ratio_order(tasks_);
    Value fixed_cost = 0;
    for (int first = 0; first < size_; ++first) {
      fixed_cost += cost(order[first], order[first]);
      for (int second = first + 1; second < size_; ++second)
        fixed_cost += add_pair(order[first], order[second]);
    }
    program_.add_column(real(fixed_cost), lp::exactly(1));
  }

  Relaxation solve() {
    lp::CutPool pool(program_);
    while (pool.solve(context_.stop)) {
      for (Pair& pair : pairs_) {
        if (pair.column >= 0)
          pair.before = pair.at_zero + pair.slope() * program_.value(pair.column);
      }
      if (context_.trace && size_ > 0)
        context_.trace.add(solution_step(instance_, tasks_, ends(), pool.added()));
      // The triangles with a fixed side raise the value; the others seldom do.
      std::vector<Triangle> cycles = violated(true);
      if (cycles.empty()) cycles = violated(false);
      if (cycles.empty()) break;
      for (const Triangle& cycle : cycles) add(cycle, pool);
    }
    if (context_.proof) {
      context_.proof->ends = ends();
      for (const Pair& pair : pairs_) context_.proof->before.push_back(pair.before);
    }
    const double bound = program_.proven_bound(0) / instance_.machines;
    return {ends(), Bound::from_real(Objective::completion, bound)};
  }

 private:
  /// δ for an ordered pair: `at_zero`, or the variable or one less the variable.
  struct Pair {
    int column = -1;
    double at_zero = 0;
    double before = 0;

    double slope() const { return 1 - 2 * at_zero; }
  };

  Pair& pair(int first, int second) { return pairs_[first * size_ + second]; }
  Value cost(int first, int second) const { return tasks_[first].length * tasks_[second].weight; }

  void fix_by_precedence() {
    for (const int job : topological_order(instance_)) {
      for (const int earlier : instance_.jobs[job].after) {
        for (int other = 0; other < size_; ++other) {
          if (other == earlier || pair(other, earlier).at_zero == 1) pair(other, job) = {-1, 1, 1};
        }
      }
    }
  }

  /// Returns the pair's cost with its variable at 0.
  Value add_pair(int first, int second) {
    if (pair(second, first).at_zero == 1) return cost(second, first);
    if (pair(first, second).at_zero == 0) {
      const int column =
          program_.add_column(real(cost(second, first) - cost(first, second)), {0, 1});
      pair(first, second) = {column, 1, 1};
      pair(second, first) = {column, 0, 0};
    }
    return cost(first, second);
  }

  std::vector<double> ends() {
    std::vector<double> all(size_);
    for (int job = 0; job < size_; ++job) {
      all[job] = real(tasks_[job].length);
      for (int other = 0; other < size_; ++other)
        all[job] += real(tasks_[other].length) * pair(other, job).before;
      all[job] /= instance_.machines;
    }
    return all;
  }

  /// For each open pair, the worst cycle through it, unless a chosen one already has that pair.
  std::vector<Triangle> violated(bool with_fixed_side) {
    std::vector<Triangle> cycles;
    std::vector<bool> used(pairs_.size());
    for (int side = 0; side < count(pairs_); ++side) {
      if (pairs_[side].column < 0 || pairs_[side].before < 1e-6 || used[side]) continue;
      if (context_.stop.requested_after(size_)) return {};
      const int a = side / size_;
      const int b = side % size_;
      double worst = 2 + 1e-6;
      int third = -1;
      for (int c = 0; c < size_; ++c) {
        const double sum = pairs_[side].before + pair(b, c).before + pair(c, a).before;
        if (sum <= worst || (with_fixed_side && pair(b, c).column >= 0 && pair(c, a).column >= 0))
          continue;
        worst = sum;
        third = c;
      }
      if (third < 0) continue;
      cycles.push_back({a, b, third});
      used[b * size_ + third] = used[third * size_ + a] = true;
    }
    return cycles;
  }

  void add(const Triangle& cycle, lp::CutPool& pool) {
    std::vector<lp::Term> terms;
    double most = 2;
    double sum = 0;
    for (int i = 0; i < 3; ++i) {
      const Pair& side = pair(cycle[i], cycle[(i + 1) % 3]);
      most -= side.at_zero;
      sum += side.before;
      if (side.column >= 0) terms.push_back({side.column, side.slope()});
    }
    pool.add(lp::at_most(most), terms);
    if (!context_.trace) return;
    const auto name = [&](int i) { return instance_.name(cycle[i]); };
    context_.trace.add({.kind = StepKind::cut,
                        .line = lp_line::cut,
                        .reason = text("The LP puts ", name(0), " before ", name(1), " before ",
                                       name(2), " before ", name(0), ", with shares that sum to ",
                                       sum, ". Add the cut that allows 2 at most."),
                        .jobs = {cycle.begin(), cycle.end()}});
  }

  const Instance& instance_;
  Context& context_;
  std::vector<Task> tasks_;
  int size_;
  std::vector<Pair> pairs_;
  lp::Program program_{lp::Sense::minimise};
};

}  // namespace

Relaxation solve_ordering_lp(const Instance& instance, Context& context) {
  return OrderingLp(instance, context).solve();
}

}  // namespace slotwise::completion
