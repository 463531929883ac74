#include "search/special/throughput/sweep/agenda.hpp"

#include "algorithm/window_lists.hpp"
#include "support/order.hpp"

namespace slotwise::throughput {
namespace {

constexpr int most_bits = 4096;
constexpr int most_items = 2'000'000;

/// Colours the jobs' lives, which are intervals, with as few bits as possible.
void assign_bits(const Instance& instance, Agenda& agenda) {
  const int jobs = count(instance.jobs);
  std::vector<Time>& last_start = agenda.last_start;
  last_start.assign(jobs, -1);
  agenda.heaviest.assign(jobs, 0);
  for (const Agenda::Item& item : agenda.items) {
    const Window& window = instance.windows[item.window];
    last_start[window.job] = std::max(last_start[window.job], item.latest_start);
    agenda.heaviest[window.job] = std::max(agenda.heaviest[window.job], window.weight);
  }
  agenda.bit.assign(jobs, -1);
  MinHeap<std::pair<Time, int>> taken;
  for (const Agenda::Item& item : agenda.items) {
    const int job = instance.windows[item.window].job;
    if (agenda.bit[job] >= 0) continue;
    agenda.bit[job] = count(taken);
    if (!taken.empty() && taken.top().first < item.release) {
      agenda.bit[job] = taken.top().second;
      taken.pop();
    }
    taken.emplace(last_start[job], agenda.bit[job]);
  }
  agenda.bits = count(taken);
  for (const int job : sorted_by(indices(jobs), [&](int each) { return last_start[each]; })) {
    if (last_start[job] >= 0) agenda.expiries.push_back({last_start[job], job});
  }
}

}  // namespace

std::optional<Agenda> Agenda::of(const Pools& pools) {
  const Instance& instance = pools.instance;
  const ProblemClass& shape = instance.shape;
  Agenda agenda;
  agenda.lane_is_shared =
      shape.machines == Machines::identical && !shape.heights && !shape.budget_per_machine;
  agenda.lanes = agenda.lane_is_shared ? 1 : instance.machines;
  agenda.room = agenda.lane_is_shared ? instance.machines : pools.capacity;
  agenda.least_need = agenda.room;
  if (agenda.lanes > most_lanes) return std::nullopt;

  Time covered = 0;
  for (const int index : sorted_by_release(pools.instance, all_windows(pools.instance))) {
    const Window& window = instance.windows[index];
    if (window.weight == 0) continue;
    agenda.least_need = std::min(agenda.least_need, pools.need(window));
    agenda.open_time += std::max<Time>(0, window.deadline - std::max(covered, window.release));
    covered = std::max(covered, window.deadline);
    agenda.mean_length += real(window.length) / count(instance.windows);
    for (int lane = 0; lane < agenda.lanes; ++lane) {
      if (window.runs_on(lane))
        agenda.items.push_back({window.release, window.latest_start(), index, lane});
    }
    if (count(agenda.items) > most_items) return std::nullopt;
  }
  assign_bits(instance, agenda);
  if (agenda.bits > most_bits) return std::nullopt;
  return agenda;
}

}  // namespace slotwise::throughput
