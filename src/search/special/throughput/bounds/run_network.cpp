#include "search/special/throughput/bounds/run_network.hpp"

#include <numeric>
#include <utility>

namespace slotwise::throughput {

void RunNetwork::build(const Pool& pool, const search::TimeGrid& grid,
                       const std::vector<int>& chosen) {
  windows.clear();
  for (const int rank : chosen) {
    const Window& window = pool.windows[rank];
    windows.push_back({window.job, real(window.weight), real(window.cost)});
  }
  loose.clear();
  first_.assign(grid.cells() + 2, 0);
  const auto for_each_arc = [&](auto visit) {
    for (int i = 0; i < count(windows); ++i) {
      int last = -1;
      search::Slide run = grid.slide(pool.windows[chosen[i]]);
      do {
        if (std::exchange(last, run.from) != run.from) visit(run.from, Arc{run.to, i});
      } while (grid.advance(run));
    }
  };
  for_each_arc([&](int from, Arc arc) {
    if (arc.to > from) {
      ++first_[from + 2];
    } else if (loose.empty() || loose.back() != arc.window) {
      loose.push_back(arc.window);
    }
  });
  std::partial_sum(first_.begin(), first_.end(), first_.begin());
  arcs_.resize(first_.back());
  for_each_arc([&](int from, Arc arc) {
    if (arc.to > from) arcs_[first_[from + 1]++] = arc;
  });
  profit.resize(windows.size());
  ahead.assign(grid.cells(), 0);
}

std::vector<int> RunNetwork::longest_path() {
  for (int cell = count(ahead) - 2; cell >= 0; --cell) {
    // Two maxima, which the processor works on at once.
    double even = ahead[cell + 1];
    double odd = 0;
    int arc = first_[cell];
    for (; arc + 1 < first_[cell + 1]; arc += 2) {
      even = std::max(even, through(arc));
      odd = std::max(odd, through(arc + 1));
    }
    if (arc < first_[cell + 1]) odd = std::max(odd, through(arc));
    ahead[cell] = std::max(even, odd);
  }
  std::vector<int> path;
  for (int cell = 0; cell + 1 < count(ahead);) {
    if (ahead[cell] == ahead[cell + 1]) {
      ++cell;
      continue;
    }
    int arc = first_[cell];
    while (through(arc) != ahead[cell]) ++arc;
    path.push_back(arcs_[arc].window);
    cell = arcs_[arc].to;
  }
  return path;
}

}  // namespace slotwise::throughput
