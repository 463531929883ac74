#include "search/flows/max_flow.hpp"

namespace slotwise::search {

bool MaxFlow::find_levels(int source, int sink) {
  level_.assign(first_.size(), -1);
  level_[source] = 0;
  std::vector<int>& queue = path_;
  queue.assign(1, source);
  for (std::size_t done = 0; done < queue.size() && level_[sink] < 0; ++done) {
    for (int arc = first_[queue[done]]; arc >= 0; arc = arcs_[arc].next, ++work_) {
      if (arcs_[arc].room == 0 || level_[arcs_[arc].to] >= 0) continue;
      level_[arcs_[arc].to] = level_[queue[done]] + 1;
      queue.push_back(arcs_[arc].to);
    }
  }
  untried_ = first_;
  return level_[sink] >= 0;
}

MaxFlow::Amount MaxFlow::augment(int source, int sink) {
  path_.clear();
  for (int node = source; node != sink; ++work_) {
    int& arc = untried_[node];
    if (arc < 0) {
      if (node == source) return 0;
      node = tail(path_.back());
      path_.pop_back();
      untried_[node] = arcs_[untried_[node]].next;
    } else if (arcs_[arc].room > 0 && level_[arcs_[arc].to] == level_[node] + 1) {
      path_.push_back(arc);
      node = arcs_[arc].to;
    } else {
      arc = arcs_[arc].next;
    }
  }
  return fill_path();
}

std::optional<MaxFlow::Amount> MaxFlow::send(int source, int sink, Stop& stop) {
  Amount sent = 0;
  std::int64_t told = work_;
  while (find_levels(source, sink)) {
    while (const Amount amount = augment(source, sink)) {
      sent += amount;
      if (stop.requested_after(work_ - told)) return std::nullopt;
      told = work_;
    }
  }
  return sent;
}

}  // namespace slotwise::search
