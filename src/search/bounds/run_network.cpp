#include <numeric>

#include "search/bounds/machine_paths.hpp"
#include "support/order.hpp"

namespace slotwise::bounds {

RunNetwork::RunNetwork(const Pool& pool, const std::vector<int>& chosen, search::TimeGrid cells,
                       bool delays)
    : grid(std::move(cells)), longest(grid.cells()), first(grid.cells() + 2) {
  for (const int rank : chosen) add(pool.windows[rank]);
  const auto for_each_run = [&](auto visit) {
    for (int i = 0; i < count(chosen); ++i) {
      int last = -1;
      search::Slide run = grid.slide(pool.windows[chosen[i]]);
      do {
        if (std::exchange(last, run.from) != run.from) visit(i, run);
      } while (grid.advance(run));
    }
  };
  int last_loose = -1;
  for_each_run([&](int i, const search::Slide& run) {
    if (run.to > run.from) {
      ++first[run.from + 2];
    } else if (std::exchange(last_loose, i) != i) {
      loose.emplace_back(windows[i]).gain = pool.windows[chosen[i]].gain_at(run.start);
    }
  });
  std::partial_sum(first.begin(), first.end(), first.begin());
  arcs.resize(first.back());
  delay.resize(delays ? arcs.size() : 0);
  for_each_run([&](int i, const search::Slide& run) {
    if (run.to == run.from) return;
    const int arc = first[run.from + 1]++;
    arcs[arc] = {run.to, i};
    if (delays) delay[arc] = windows[i].gain - pool.windows[chosen[i]].gain_at(run.start);
  });
  work = count(arcs) + 6 * Work{grid.cells()} + 8 * Work{count(windows)};
}

double RunNetwork::best(std::vector<int>& path) {
  const auto through = [&](int arc) { return profit[arcs[arc].window] + longest[arcs[arc].to]; };
  for (int cell = grid.last() - 1; cell >= 0; --cell) {
    // Two maxima, which the processor works on at once.
    double even = longest[cell + 1];
    double odd = 0;
    int arc = first[cell];
    for (; arc + 1 < first[cell + 1]; arc += 2) {
      even = std::max(even, through(arc));
      odd = std::max(odd, through(arc + 1));
    }
    if (arc < first[cell + 1]) odd = std::max(odd, through(arc));
    longest[cell] = std::max(even, odd);
  }
  for (int cell = 0; cell < grid.last();) {
    if (longest[cell] == longest[cell + 1]) {
      ++cell;
      continue;
    }
    int arc = first[cell];
    while (through(arc) != longest[cell]) ++arc;
    path.push_back(arcs[arc].window);
    cell = arcs[arc].to;
  }
  return longest[0];
}

namespace {

class WithoutRepeats final : public RunNetwork {
 public:
  WithoutRepeats(const Pool& pool, search::TimeGrid cells)
      : RunNetwork(pool, indices(count(pool.windows)), std::move(cells), true), two_(grid.cells()) {
    work += count(arcs) + 6 * Work{grid.cells()};
  }

  double best(std::vector<int>& path) override {
    for (int cell = grid.last() - 1; cell >= 0; --cell) {
      TwoBest two = two_[cell + 1];
      for (int arc = first[cell]; arc < first[cell + 1]; ++arc) {
        if (length(arc) + two_[arcs[arc].to].best > two.other) two.offer(through(arc), job_of(arc));
      }
      two_[cell] = two;
    }
    for (int cell = 0, last = -1; cell < grid.last();) {
      const double rest = two_[cell].after(last);
      if (rest == two_[cell + 1].after(last)) {
        ++cell;
        continue;
      }
      int arc = first[cell];
      while (job_of(arc) == last || through(arc) != rest) ++arc;
      path.push_back(arcs[arc].window);
      last = job_of(arc);
      cell = arcs[arc].to;
    }
    return two_[0].best;
  }

  std::optional<RestBound::Ahead> ahead() const override {
    PriceCurve curve(grid);
    for (int cell = 0; cell < grid.cells(); ++cell) curve.level[cell] = -two_[cell].best;
    return RestBound::Ahead{two_[0].best, {curve}};
  }

 private:
  /// The longest path from a cell on, its first job, and the longest that has another first.
  struct TwoBest {
    double best = 0;
    double other = 0;
    int job = -2;

    double after(int last) const { return last == job ? other : best; }
    void offer(double path, int first_job) {
      if (first_job != job) other = std::max(other, std::min(best, path));
      if (path > best) job = first_job;
      best = std::max(best, path);
    }
  };

  int job_of(int arc) const { return windows[arcs[arc].window].job; }
  double through(int arc) const { return length(arc) + two_[arcs[arc].to].after(job_of(arc)); }

  std::vector<TwoBest> two_;
};

}  // namespace

std::unique_ptr<MachinePaths> paths_without_repeats(const Pool& pool, search::TimeGrid grid) {
  return std::make_unique<WithoutRepeats>(pool, std::move(grid));
}

}  // namespace slotwise::bounds
