// What the sweep meets as it goes through time: windows that open and jobs that expire.
#pragma once

#include <optional>
#include <vector>

#include "search/special/throughput/prices.hpp"

namespace slotwise::throughput {

struct Agenda {
  /// A window on one lane.
  struct Item {
    Time release = 0;
    Time latest_start = 0;
    int window = 0;
    int lane = 0;
  };

  /// A job's last chance to start.
  struct Expiry {
    Time time = 0;
    int job = 0;
  };

  static constexpr int most_lanes = 64;

  /// Nothing where the sweep's states would be too large.
  static std::optional<Agenda> of(const Pools& pools);

  /// A lane is a machine, except that identical machines without heights or budgets of their own
  /// are one lane with room for as many jobs.
  int lanes = 1;
  bool lane_is_shared = false;
  Height room = 1;
  Height least_need = 0;

  double mean_length = 0;
  /// How much of the horizon lies in some window.
  Time open_time = 0;

  /// In order of time.
  std::vector<Item> items;
  std::vector<Expiry> expiries;

  /// Each job has a bit in the states from its first release until it expires.
  std::vector<int> bit;
  int bits = 0;
  /// By job.
  std::vector<Weight> heaviest;
  std::vector<Time> last_start;
};

}  // namespace slotwise::throughput
