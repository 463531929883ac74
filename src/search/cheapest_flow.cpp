#include "search/cheapest_flow.hpp"

#include <algorithm>
#include <utility>

namespace slotwise::search {

int CheapestFlow::add_arc(int from, int to, Amount capacity, Amount cost) {
  const int arc = static_cast<int>(arcs_.size());
  arcs_.push_back({to, std::exchange(first_[from], arc), capacity, cost});
  arcs_.push_back({from, std::exchange(first_[to], arc + 1), 0, -cost});
  return arc;
}

// Bellman and Ford's method, with a queue.
bool CheapestFlow::find_path(int source, int sink) {
  entry_.assign(first_.size(), -1);
  distance_.assign(first_.size(), INT64_MAX);
  queued_.assign(first_.size(), 0);
  distance_[source] = 0;
  queue_.assign(1, source);
  for (std::size_t done = 0; done < queue_.size(); ++done) {
    const int node = queue_[done];
    queued_[node] = 0;
    for (int at = first_[node]; at >= 0; at = arcs_[at].next, ++work_) {
      const Arc& arc = arcs_[at];
      if (arc.room == 0 || distance_[node] + arc.cost >= distance_[arc.to]) continue;
      distance_[arc.to] = distance_[node] + arc.cost;
      entry_[arc.to] = at;
      if (std::exchange(queued_[arc.to], 1) == 0) queue_.push_back(arc.to);
    }
  }
  return entry_[sink] >= 0;
}

std::optional<CheapestFlow::Amount> CheapestFlow::send(int source, int sink, Stop& stop) {
  Amount sent = 0;
  for (std::int64_t told = work_; find_path(source, sink);) {
    if (stop.requested_after(work_ - told)) return std::nullopt;
    told = work_;
    Amount amount = INT64_MAX;
    for (int node = sink; node != source; node = arcs_[entry_[node] ^ 1].to) {
      amount = std::min(amount, arcs_[entry_[node]].room);
    }
    for (int node = sink; node != source; node = arcs_[entry_[node] ^ 1].to) {
      arcs_[entry_[node]].room -= amount;
      arcs_[entry_[node] ^ 1].room += amount;
    }
    sent += amount;
  }
  return sent;
}

}  // namespace slotwise::search
