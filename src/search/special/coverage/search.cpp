#include "search/special/coverage/search.hpp"

#include <algorithm>

#include "papers/coverage/windows.hpp"
#include "search/special/coverage/annealer.hpp"
#include "search/special/coverage/branching.hpp"
#include "search/special/coverage/knapsack.hpp"
#include "search/special/coverage/line_up.hpp"
#include "search/special/coverage/pooled_machine.hpp"
#include "search/special/coverage/relaxation.hpp"
#include "search/special/coverage/time_in_windows.hpp"

namespace slotwise::coverage {

void search(const Instance& instance, Context& context, Incumbent& incumbent, Aim aim) {
  if (!incumbent.value()) incumbent.offer({}, "Taking no job");
  const Knapsack knapsack(instance);
  incumbent.tighten(knapsack.fractional_bound(), "Adding up the lengths that can be bought");
  // On very many machines the paper algorithms can run out of time with little to show. Lining up
  // is quick, and then worth a moment past the limit.
  if (incumbent.done() && 2 * incumbent.value().value_or(0) >= incumbent.bound()) return;
  const std::vector<int> windows = lasting_windows(instance);
  const std::vector<int> by_time = sorted_by(windows, [&](int window) {
    return instance.windows[window].release + instance.windows[window].deadline;
  });
  const Pooled pooled = pool(instance, windows);
  incumbent.tighten(pooled.bound, "Pooling the machines");
  // The pooled machine also runs the jobs that a budget would leave out, which distorts its order.
  const double toll = knapsack.toll();
  incumbent.offer(line_up(instance, toll > 0 ? by_time : pooled.order, toll),
                  "Lining the jobs up by time");
  const Work pass = 200 * Work{count(windows)};
  if (!incumbent.has_time_for(pass)) return;
  // On one machine, pooling has proved as much.
  if (instance.machines > 1)
    incumbent.tighten(time_in_windows(instance), "Adding up the time inside the windows");
  if (!incumbent.has_time_for(2 * pass)) return;

  Relaxation relaxation(instance, incumbent, toll);
  std::optional<Branching> branching;
  std::optional<Value> whole_jobs;
  // The three methods take turns, in rounds of growing length. An annealing move costs about as
  // much as 40 of the others' operations.
  const Work size = std::max(count(instance.jobs), count(instance.windows) / 4);
  Work turn = std::min(4000 * size, 2'000'000 + 100 * size);
  for (;; turn += std::min<Work>(turn, 1'000'000'000)) {
    relaxation.improve(2 * turn);
    if (!incumbent.has_time_for(2 * pass)) return;
    anneal(instance, context, incumbent, by_time, relaxation.prices(), turn / 40);
    if (incumbent.done()) return;
    if (turn < 1000 * size) continue;
    // Where machines are plenty, branching would try every way to place the same purchase.
    if (!whole_jobs) whole_jobs = knapsack.whole_bound(incumbent, turn / 4);
    if (whole_jobs) incumbent.tighten(*whole_jobs, "Adding up the whole jobs that can be bought");
    if (!branching) branching.emplace(instance, incumbent);
    branching->prove(relaxation.prices(), aim == Aim::proof ? 4 * turn : turn / 2);
  }
}

}  // namespace slotwise::coverage
