// Bounds in O(n log n) from pooling machines into one that may interrupt jobs.
//
// Unrelated machines enter the pool at rates of their own, and a job asks for the least that it
// needs of any. All rates give a bound. Those that spread the load evenly give a good one: they are
// the dual of the LP that assigns jobs to machines.
#pragma once

#include <vector>

#include "search/bounds/heads_tails.hpp"
#include "search/bounds/supply.hpp"
#include "search/method.hpp"
#include "support/order.hpp"

namespace slotwise::bounds {

struct PooledTask {
  Time release = 0;
  /// In ticks times rates.
  Wide work = 0;
};

/// All the machines as one, and a task for each job.
struct PooledMachine {
  std::vector<int> rates;
  Supply supply;
  std::vector<PooledTask> tasks;
};

/// For `Search::shared`.
struct Rates {
  explicit Rates(search::Search& search);

  /// As many passes over the windows and links as take a few hundredths of a second.
  int passes;
  /// By machine.
  std::vector<int> rates;
};

/// With `early` above 0, each job's lead counts as work, and the machines open that much sooner.
/// It must then be no less than any lead.
PooledMachine pool_machines(const Instance& instance, const HeadsAndTails& jobs,
                            std::vector<int> rates, Time early);

/// Always runs the released task that comes first in `priority`. Calls `visit` with the task and
/// the supply's work before and after each piece, and whether that piece is the task's last.
template <class Visit>
void run_by_priority(const Supply& supply, const std::vector<PooledTask>& tasks,
                     const std::vector<int>& priority, Visit visit) {
  const int size = count(priority);
  const auto release = [&](int rank) { return tasks[priority[rank]].release; };
  const std::vector<int> arrivals = sorted_by(indices(size), release);
  const auto arrival_of = [&](int next) {
    return next < size ? supply.before(release(arrivals[next])) : Wide{1} << 120;
  };
  std::vector<Wide> left(size);
  MinHeap<int> ready;
  Wide now = 0;
  Wide arrival = arrival_of(0);
  for (int next = 0; next < size || !ready.empty();) {
    if (ready.empty()) now = arrival;
    for (; arrival <= now; arrival = arrival_of(++next)) {
      left[arrivals[next]] = tasks[priority[arrivals[next]]].work;
      if (left[arrivals[next]] > 0) ready.push(arrivals[next]);
    }
    if (ready.empty()) continue;
    const int rank = ready.top();
    const Wide piece = std::min(left[rank], arrival - now);
    left[rank] -= piece;
    visit(priority[rank], now, now + piece, left[rank] == 0);
    now += piece;
    if (left[rank] == 0) ready.pop();
  }
}

}  // namespace slotwise::bounds
