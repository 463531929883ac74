#include "search/bounds/changeover_bounds.hpp"
#include "search/bounds/machine_paths.hpp"
#include "support/order.hpp"

namespace slotwise::bounds {
namespace {

class ByKind final : public RunNetwork {
 public:
  ByKind(const Instance& instance, const Pool& pool, search::TimeGrid cells,
         const std::vector<Time>& changeovers)
      : RunNetwork(pool, indices(count(pool.windows)), std::move(cells), true),
        kinds_(instance.changeovers.kinds),
        after_(at(grid.cells(), 0)),
        entering_(after_.size()) {
    for (const Terms& window : windows) kind_.push_back(instance.jobs[window.job].kind);
    const auto add_row = [&](Time free, int from) {
      for (int to = 0; to < kinds_; ++to) {
        const Time ready = std::max(grid.begin(0), free + changeovers[at(from, to)]);
        next_.push_back(at(grid.cell(ready), to));
      }
    };
    next_.reserve(after_.size() * kinds_ + kinds_);
    for (int cell = 0; cell < grid.cells(); ++cell) {
      for (int from = 0; from < kinds_; ++from) add_row(grid.begin(cell), from);
    }
    add_row(0, kinds_);
    work += count(arcs) + count(next_) + 4 * Work{count(after_)};
  }

  double best(std::vector<int>& path) override {
    for (int cell = grid.last() - 1; cell >= 0; --cell) {
      double* const entering = &entering_[at(cell, 0)];
      std::copy_n(entering + kinds_, kinds_, entering);
      for (int arc = first[cell]; arc < first[cell + 1]; ++arc)
        entering[kind_of(arc)] = std::max(entering[kind_of(arc)], through(arc));
      for (int state = at(cell, 0); state < at(cell + 1, 0); ++state)
        after_[state] = best_next(state);
    }
    for (int state = count(after_); best_next(state) > 0;) {
      const double rest = best_next(state);
      const int* next = &next_[at(state, 0)];
      while (entering_[*next] != rest) ++next;
      const int kind = *next % kinds_;
      int cell = *next / kinds_;
      while (entering_[at(cell + 1, kind)] == rest) ++cell;
      int arc = first[cell];
      while (kind_of(arc) != kind || through(arc) != rest) ++arc;
      path.push_back(arcs[arc].window);
      state = at(arcs[arc].to, kind);
    }
    return best_next(count(after_));
  }

  std::optional<RestBound::Ahead> ahead() const override {
    RestBound::Ahead ahead{best_next(count(after_)),
                           {static_cast<std::size_t>(kinds_), PriceCurve(grid)}};
    for (int state = 0; state < count(after_); ++state)
      ahead.after[state % kinds_].level[state / kinds_] = -after_[state];
    return ahead;
  }

 private:
  int at(int row, int kind) const { return row * kinds_ + kind; }
  int kind_of(int arc) const { return kind_[arcs[arc].window]; }
  double through(int arc) const { return length(arc) + after_[at(arcs[arc].to, kind_of(arc))]; }
  double best_next(int state) const {
    const int* const next = &next_[at(state, 0)];
    // Two maxima, which the processor works on at once.
    double even = entering_[next[kinds_ - 1]];
    double odd = 0;
    for (int kind = 0; kind + 1 < kinds_; kind += 2) {
      even = std::max(even, entering_[next[kind]]);
      odd = std::max(odd, entering_[next[kind + 1]]);
    }
    return std::max(even, odd);
  }

  int kinds_;
  /// By window.
  std::vector<int> kind_;
  /// By cell and kind: the longest path after a job of that kind ends there, and the longest that
  /// begins with such a job, there or later.
  std::vector<double> after_;
  std::vector<double> entering_;
  /// For each of those states and then the empty machine, by kind: where that kind can be entered.
  std::vector<int> next_;
};

}  // namespace

std::vector<Time> shortest_changeovers(const Pools& pools) {
  const Instance& instance = pools.instance;
  const int kinds = instance.changeovers.kinds;
  std::vector<Time> shortest_job(kinds, end_of_time);
  for (const Window& window : instance.windows) {
    Time& shortest = shortest_job[instance.jobs[window.job].kind];
    if (window.length > 0) shortest = std::min(shortest, window.length);
  }
  std::vector<Time> times = instance.changeovers.times;
  times.insert(times.end(), instance.changeovers.first.begin(), instance.changeovers.first.end());
  for (int via = 0; via < kinds; ++via) {
    for (int from = 0; from <= kinds; ++from) {
      const Time there = times[from * kinds + via] + shortest_job[via];
      for (int to = 0; to < kinds; ++to)
        times[from * kinds + to] =
            std::min(times[from * kinds + to], there + times[via * kinds + to]);
    }
  }
  const ChangeoverBounds bounds(instance);
  for (int kind = 0; kind < kinds; ++kind) {
    if (bounds.jobs_of(kind) == 1) times[kind * kinds + kind] = end_of_time;
  }
  return times;
}

std::unique_ptr<MachinePaths> paths_by_kind(const Instance& instance, const Pool& pool,
                                            search::TimeGrid grid,
                                            const std::vector<Time>& changeovers) {
  return std::make_unique<ByKind>(instance, pool, std::move(grid), changeovers);
}

}  // namespace slotwise::bounds
