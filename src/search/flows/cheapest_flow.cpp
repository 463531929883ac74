#include "search/flows/cheapest_flow.hpp"

#include "support/order.hpp"

namespace slotwise::search {

void CheapestFlow::set_first_potentials() {
  potential_.assign(first_.size(), 0);
  for (int node = 0; node < nodes(); ++node) {
    for (int at = first_[node]; at >= 0; at = arcs_[at].next) {
      const Arc& arc = arcs_[at];
      if (arc.room > 0)
        potential_[arc.to] = std::min(potential_[arc.to], potential_[node] + arc.cost);
    }
  }
}

bool CheapestFlow::find_distances(int source, Stop& stop) {
  distance_.assign(first_.size(), unlimited);
  entry_.resize(first_.size());
  distance_[source] = 0;
  MinHeap<std::pair<Amount, int>> heap;
  // Most reduced costs are 0, and need no heap. Taking those breadth first keeps paths short, and
  // so their number does not grow with the capacities.
  std::vector<int>& nearest = path_;
  nearest.assign(1, source);
  for (int done = 0; done < count(nearest) || !heap.empty();) {
    if (done == count(nearest)) {
      if (heap.top().first == distance_[heap.top().second]) nearest.push_back(heap.top().second);
      heap.pop();
      continue;
    }
    const int node = nearest[done++];
    const std::int64_t before = work_;
    for (int at = first_[node]; at >= 0; at = arcs_[at].next, ++work_) {
      const Arc& arc = arcs_[at];
      if (arc.room == 0) continue;
      const Amount reduced = arc.cost + potential_[node] - potential_[arc.to];
      if (distance_[node] + reduced >= distance_[arc.to]) continue;
      distance_[arc.to] = distance_[node] + reduced;
      entry_[arc.to] = at;
      reduced == 0 ? nearest.push_back(arc.to) : heap.emplace(distance_[arc.to], arc.to);
    }
    if (stop.requested_after(work_ - before)) return false;
  }
  return true;
}

std::optional<CheapestFlow::Path> CheapestFlow::augment(int source, int sink, Stop& stop) {
  if (potential_.empty()) set_first_potentials();
  if (!find_distances(source, stop)) return std::nullopt;
  if (distance_[sink] == unlimited) return Path{};
  // A node that is out of reach stays so, and its potential no longer matters.
  for (int node = 0; node < nodes(); ++node) {
    if (distance_[node] < unlimited) potential_[node] += distance_[node];
  }
  path_.clear();
  for (int node = sink; node != source; node = tail(entry_[node])) path_.push_back(entry_[node]);
  return Path{fill_path(), potential_[sink] - potential_[source]};
}

std::optional<CheapestFlow::Amount> CheapestFlow::send(int source, int sink, Stop& stop) {
  Amount sent = 0;
  while (const std::optional<Path> path = augment(source, sink, stop)) {
    if (path->amount == 0) return sent;
    sent += path->amount;
  }
  return std::nullopt;
}

}  // namespace slotwise::search
