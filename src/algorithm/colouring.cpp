#include "algorithm/colouring.hpp"

#include <algorithm>

#include "support/order.hpp"

namespace slotwise {

int colour(std::vector<Run>& runs, int first) {
  std::sort(runs.begin(), runs.end(), [](const Run& a, const Run& b) {
    return std::pair(a.start, a.job) < std::pair(b.start, b.job);
  });
  MinHeap<std::pair<Time, int>> busy;
  MinHeap<int> idle;
  int used = 0;
  for (Run& run : runs) {
    run.machine = first;
    if (run.start == run.end) continue;
    for (; !busy.empty() && busy.top().first <= run.start; busy.pop()) idle.push(busy.top().second);
    if (idle.empty()) idle.push(first + used++);
    run.machine = idle.top();
    idle.pop();
    busy.emplace(run.end, run.machine);
  }
  return used;
}

std::vector<Piece> stacked(std::vector<Fraction> shares) {
  std::vector<Piece> drawn;
  const auto start = [&](int i) { return shares[i].run.start; };
  std::vector<double> heights;
  MinHeap<std::pair<Time, int>> running;
  for (const int i : sorted_by(indices(count(shares)), start)) {
    Fraction& next = shares[i];
    for (; !running.empty() && running.top().first <= next.run.start; running.pop()) {
      const Fraction& over = shares[running.top().second];
      heights[over.run.machine] -= over.share;
    }
    int lane = 0;
    while (lane < count(heights) && heights[lane] + next.share > 1.001) ++lane;
    if (lane == count(heights)) heights.push_back(0);
    heights[lane] += next.share;
    next.run.machine = lane;
    running.emplace(next.run.end, i);
    drawn.push_back(piece(next.run, next.share));
  }
  return drawn;
}

}  // namespace slotwise
