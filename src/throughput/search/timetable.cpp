#include "throughput/search/timetable.hpp"

#include "support/order.hpp"

namespace slotwise::throughput {
namespace {

constexpr int most_bits = 4096;
constexpr int most_items = 2'000'000;

/// Colours the jobs' lives, which are intervals, with as few bits as possible.
void assign_bits(const Instance& instance, Timetable& table) {
  const int jobs = count(instance.jobs);
  std::vector<Time>& last_start = table.last_start;
  last_start.assign(jobs, -1);
  table.heaviest.assign(jobs, 0);
  for (const Timetable::Item& item : table.items) {
    const Window& window = instance.windows[item.window];
    last_start[window.job] = std::max(last_start[window.job], item.latest_start);
    table.heaviest[window.job] = std::max(table.heaviest[window.job], window.weight);
  }
  table.bit.assign(jobs, -1);
  MinHeap<std::pair<Time, int>> taken;
  for (const Timetable::Item& item : table.items) {
    const int job = instance.windows[item.window].job;
    if (table.bit[job] >= 0) continue;
    table.bit[job] = count(taken);
    if (!taken.empty() && taken.top().first < item.release) {
      table.bit[job] = taken.top().second;
      taken.pop();
    }
    taken.emplace(last_start[job], table.bit[job]);
  }
  table.bits = count(taken);
  for (const int job : sorted_by(indices(jobs), [&](int each) { return last_start[each]; })) {
    if (last_start[job] >= 0) table.expiries.push_back({last_start[job], job});
  }
}

}  // namespace

std::optional<Timetable> Timetable::of(const Pools& pools) {
  const Instance& instance = pools.instance;
  const ProblemClass& shape = instance.shape;
  Timetable table;
  table.lane_is_shared =
      shape.machines == Machines::identical && !shape.heights && !shape.budget_per_machine;
  table.lanes = table.lane_is_shared ? 1 : instance.machines;
  table.room = table.lane_is_shared ? instance.machines : pools.capacity;
  table.least_need = table.room;
  if (table.lanes > most_lanes) return std::nullopt;

  Time covered = 0;
  for (const int index : pools.by_release) {
    const Window& window = instance.windows[index];
    if (window.weight == 0) continue;
    table.least_need = std::min(table.least_need, pools.need(window));
    table.open_time += std::max<Time>(0, window.deadline - std::max(covered, window.release));
    covered = std::max(covered, window.deadline);
    table.mean_length += real(window.length) / count(instance.windows);
    for (int lane = 0; lane < table.lanes; ++lane) {
      if (window.runs_on(lane))
        table.items.push_back({window.release, window.latest_start(), index, lane});
    }
    if (count(table.items) > most_items) return std::nullopt;
  }
  assign_bits(instance, table);
  if (table.bits > most_bits) return std::nullopt;
  return table;
}

}  // namespace slotwise::throughput
