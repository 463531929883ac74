#include "search/special/throughput/easy/interval_flow.hpp"

#include "algorithm/colouring.hpp"
#include "algorithm/runs.hpp"
#include "algorithm/time_grid.hpp"
#include "algorithm/totals.hpp"
#include "algorithm/window_lists.hpp"
#include "papers/throughput/one_machine/interval_dp.hpp"
#include "search/flows/cheapest_flow.hpp"
#include "search/make_method.hpp"

namespace slotwise::throughput {
namespace {

/// The nodes are the times at which the windows begin and end. Window i has the arc 2i.
search::CheapestFlow network_of(const Instance& instance, const std::vector<int>& windows) {
  std::vector<Time> points;
  for (const int index : windows)
    points.insert(points.end(),
                  {instance.windows[index].release, instance.windows[index].deadline});
  const search::TimeGrid grid(std::move(points));
  search::CheapestFlow network(grid.cells());
  for (const int index : windows) {
    const Window& window = instance.windows[index];
    network.add_arc(grid.cell(window.release), grid.cell(window.deadline), 1, -window.weight);
  }
  for (int node = 0; node < grid.last(); ++node) network.add_arc(node, node + 1, instance.machines);
  return network;
}

}  // namespace

bool is_interval_flow(const Instance& instance) {
  const ProblemClass& shape = instance.shape;
  return shape.fixed_intervals() && shape.machines != Machines::unrelated && !shape.heights &&
         !shape.budget;
}

void solve_interval_flow(const Instance& instance, Incumbent& incumbent) {
  if (incumbent.done()) return;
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
  if (instance.machines == 1) {
    Trace off;
    append(schedule.runs, heaviest_disjoint_intervals(instance, contested, 0, off));
    incumbent.offer(schedule, "The dynamic program for intervals");
    incumbent.tighten(weight_of(instance, schedule), "The dynamic program for intervals");
    return;
  }
  search::CheapestFlow network = network_of(instance, contested);
  Wide bound = *incumbent.bound();
  for (int left = instance.machines; left > 0 && value < bound; --left) {
    // A path that gains anything takes a job's arc, and so carries just one machine.
    const auto path = network.augment(0, network.nodes() - 1, incumbent.stop());
    if (!path) break;
    bound = std::min(bound, value - Wide{path->cost} * left);
    value -= path->cost;
  }
  for (int i = 0; i < count(contested); ++i) {
    if (network.flow(2 * i) > 0)
      schedule.runs.push_back(
          run_at(instance, contested[i], 0, instance.windows[contested[i]].release));
  }
  colour(schedule.runs);
  incumbent.offer(schedule, "A minimum-cost flow");
  incumbent.tighten(static_cast<Value>(bound), "A minimum-cost flow");
}

namespace {

bool try_interval_flow(search::Search& search, Effort& /*effort*/) {
  if (!is_interval_flow(search.instance)) return false;
  if (interval_flow_work(search.instance) > search.planned) return true;
  solve_interval_flow(search.instance, search.incumbent);
  return false;
}

}  // namespace
}  // namespace slotwise::throughput

namespace slotwise::search {

extern const MethodType interval_flow{
    .name = "interval flow",
    .role = Role::easy_class,
    .objectives = {Objective::throughput},
    .supports = {},
    .make = make_stateless<throughput::try_interval_flow>,
};

}  // namespace slotwise::search
