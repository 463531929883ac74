#include "throughput/search/easy/interval_flow.hpp"

#include "search/time_grid.hpp"
#include "support/order.hpp"
#include "throughput/search/pools.hpp"

namespace slotwise::throughput {
namespace {

class IntervalFlow {
 public:
  IntervalFlow(const Instance& instance, std::vector<int> windows)
      : instance_(instance), windows_(std::move(windows)) {
    std::vector<Time> points;
    for (const int index : windows_)
      points.insert(points.end(),
                    {instance.windows[index].release, instance.windows[index].deadline});
    const search::TimeGrid grid(std::move(points));
    first_.assign(grid.cells(), -1);
    for (const int index : windows_) {
      const Window& window = instance.windows[index];
      add_arc(grid.cell(window.release), grid.cell(window.deadline), 1, -window.weight);
    }
    for (int node = 0; node < grid.last(); ++node) add_arc(node, node + 1, instance.machines, 0);

    // At first all arcs lead forward, so one pass finds the distances.
    potential_.assign(grid.cells(), 0);
    for (int node = 0; node < grid.cells(); ++node) {
      for (int at = first_[node]; at >= 0; at = arcs_[at].next) {
        const Arc& arc = arcs_[at];
        if (arc.room > 0)
          potential_[arc.to] = std::min(potential_[arc.to], potential_[node] + arc.cost);
      }
    }
  }

  /// Adds a machine and returns its gain, or nothing if the search is over.
  std::optional<Weight> augment(Effort& effort) {
    const int sink = count(first_) - 1;
    std::vector<Weight> distance(first_.size(), INT64_MAX);
    std::vector<int> entry(first_.size());
    MinHeap<std::pair<Weight, int>> heap;
    // Most arcs have a reduced cost of 0, and their ends need no heap.
    std::vector<int> nearest{0};
    distance[0] = 0;
    while (!nearest.empty() || !heap.empty()) {
      if (nearest.empty()) {
        if (heap.top().first == distance[heap.top().second]) nearest.push_back(heap.top().second);
        heap.pop();
        continue;
      }
      const int node = nearest.back();
      nearest.pop_back();
      for (int at = first_[node]; at >= 0; at = arcs_[at].next) {
        const Arc& arc = arcs_[at];
        const Weight reduced = arc.cost + potential_[node] - potential_[arc.to];
        if (arc.room == 0 || distance[node] + reduced >= distance[arc.to]) continue;
        distance[arc.to] = distance[node] + reduced;
        entry[arc.to] = at;
        reduced == 0 ? nearest.push_back(arc.to) : heap.emplace(distance[arc.to], arc.to);
      }
      if (!effort.spend(60)) return std::nullopt;
    }
    for (int node = 0; node <= sink; ++node) potential_[node] += distance[node];
    for (int node = sink; node != 0; node = arcs_[entry[node] ^ 1].to) {
      --arcs_[entry[node]].room;
      ++arcs_[entry[node] ^ 1].room;
    }
    return -potential_[sink];
  }

  void add_runs_to(Schedule& schedule) const {
    for (int i = 0; i < count(windows_); ++i) {
      if (arcs_[2 * i].room == 0)
        schedule.runs.push_back(
            run_at(instance_, windows_[i], 0, instance_.windows[windows_[i]].release));
    }
  }

 private:
  /// Each even arc is followed by its reverse.
  struct Arc {
    int to;
    int next;
    int room;
    Weight cost;
  };

  void add_arc(int from, int to, int room, Weight cost) {
    arcs_.push_back({to, std::exchange(first_[from], count(arcs_)), room, cost});
    arcs_.push_back({from, std::exchange(first_[to], count(arcs_)), 0, -cost});
  }

  const Instance& instance_;
  std::vector<int> windows_;
  std::vector<Arc> arcs_;
  std::vector<int> first_;
  std::vector<Weight> potential_;
};

}  // namespace

bool is_interval_flow(const Instance& instance) {
  const ProblemClass& shape = instance.shape;
  return shape.fixed_intervals() && shape.machines != Machines::unrelated && !shape.heights &&
         !shape.budget;
}

void solve_interval_flow(const Instance& instance, Incumbent& incumbent, Effort& effort) {
  if (effort.done()) return;
  Schedule schedule;
  Value value = 0;
  std::vector<int> contested;
  for (const int index : heaviest_windows(instance)) {
    const Window& window = instance.windows[index];
    if (window.length > 0) {
      contested.push_back(index);
    } else {
      schedule.runs.push_back(run_at(instance, index, 0, window.release));
      value += window.weight;
    }
  }
  IntervalFlow flow(instance, std::move(contested));
  Wide bound = *incumbent.bound();
  for (int left = instance.machines; left > 0 && value < bound; --left) {
    const std::optional<Weight> gain = flow.augment(effort);
    if (!gain) break;
    bound = std::min(bound, value + Wide{*gain} * left);
    value += *gain;
  }
  flow.add_runs_to(schedule);
  assign_machines(schedule.runs);
  incumbent.offer(schedule, "A minimum-cost flow");
  incumbent.tighten(static_cast<Value>(bound), "A minimum-cost flow");
}

}  // namespace slotwise::throughput
