#include "papers/completion/precedence_order.hpp"

#include "support/order.hpp"

namespace slotwise::completion {

std::vector<int> respecting_precedence(const Instance& instance, const Neighbours& successors,
                                       std::vector<int> order) {
  if (!instance.shape.precedence) return order;
  std::vector<int> waiting(order.size());
  for (int job = 0; job < count(order); ++job) waiting[job] = count(instance.jobs[job].after);
  // The ranks of the jobs whose turn has come, and of those among them that are free to go.
  std::vector<int> rank_of(order.size(), -1);
  MinHeap<int> free;
  std::vector<int> taken;
  for (int rank = 0; rank < count(order); ++rank) {
    rank_of[order[rank]] = rank;
    if (waiting[order[rank]] == 0) free.push(rank);
    while (!free.empty()) {
      taken.push_back(order[free.top()]);
      free.pop();
      for (const int later : successors(taken.back())) {
        if (--waiting[later] == 0 && rank_of[later] >= 0) free.push(rank_of[later]);
      }
    }
  }
  return taken;
}

}  // namespace slotwise::completion
