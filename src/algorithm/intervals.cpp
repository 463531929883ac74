#include "algorithm/intervals.hpp"

#include "algorithm/lanes.hpp"

namespace slotwise {
namespace {

Time start_count(const Window& window, Time step) {
  return window.length == 0 ? 1 : window.slack() / step + 1;
}

}  // namespace

std::vector<Run> list_intervals(const Instance& instance, const std::vector<int>& windows,
                                int lanes, Time step) {
  std::vector<Run> intervals;
  for (const int index : windows) {
    const Window& window = instance.windows[index];
    const MachineRange machines = machines_of(window, lanes);
    for (int machine = machines.first; machine < machines.end; ++machine) {
      for (Time i = 0; i < start_count(window, step); ++i)
        intervals.push_back(run_at(instance, index, machine, window.release + i * step));
    }
  }
  return intervals;
}

double count_intervals(const Instance& instance, const std::vector<int>& windows, int lanes,
                       Time step) {
  double intervals = 0;
  for (const int index : windows) {
    const Window& window = instance.windows[index];
    intervals += real(start_count(window, step)) * machines_of(window, lanes).size();
  }
  return intervals;
}

}  // namespace slotwise
