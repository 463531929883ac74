#include "search/plan/layout.hpp"

#include "search/tuning/plan.hpp"
#include "support/order.hpp"

namespace slotwise::search {

Layout::Layout(const Modes& all_modes, Random& source)
    : Solution(all_modes, source), entered_(modes.jobs()) {
  if (modes.instance.changeovers.kinds > neighbours_each) find_neighbours();
}

void Layout::find_opening_anywhere(const Mode& mode, int tries, bool may_eject, double noise,
                                   Opening& best) {
  int machine = modes.draw_machine(mode, random);
  for (tries = mode.machine == any_machine ? std::min(tries, modes.machines) : 1; tries > 0;
       --tries) {
    find_opening(mode, machine, may_eject, noise, best);
    machine = machine + 1 == modes.machines ? 0 : machine + 1;
  }
}

/// Among the jobs that are nearest in the order of release. Waiting and warp count as distance too,
/// as in Vidal, Crainic, Gendreau and Prins.
void Layout::find_neighbours() {
  std::vector<int> jobs = indices(modes.jobs());
  std::erase_if(jobs, [&](int job) { return modes.of(job).empty(); });
  if (count(jobs) <= neighbours_each) return;
  jobs = sorted_by(std::move(jobs), [&](int job) { return modes.ranked(job, 0).release; });
  neighbours_.resize(static_cast<std::size_t>(modes.jobs()) * neighbours_each);
  const int seen = std::min(
      count(jobs), std::max(2 * neighbours_each, tuning::plan::neighbour_pairs / count(jobs)));
  std::vector<std::pair<double, int>> nearest;
  for (int rank = 0; rank < count(jobs); ++rank) {
    const Mode& mode = modes.ranked(jobs[rank], 0);
    const int first = std::clamp(rank - seen / 2, 0, count(jobs) - seen);
    nearest.clear();
    for (const int job : std::span(jobs).subspan(first, seen)) {
      const Mode& before = modes.ranked(job, 0);
      const Time changeover = modes.timing.changeover(before.kind, mode.kind);
      const Time waiting = mode.release - before.deadline - changeover;
      const Time warp = before.release + before.length + changeover - mode.latest_start();
      if (job != mode.job)
        nearest.emplace_back(
            real(changeover + std::max<Time>(0, waiting) / 5 + std::max<Time>(0, warp)), job);
    }
    std::partial_sort(nearest.begin(), nearest.begin() + neighbours_each, nearest.end());
    for (int i = 0; i < neighbours_each; ++i)
      neighbours_[mode.job * neighbours_each + i] = nearest[i].second;
  }
  work += 20 * Work{seen} * count(jobs);
}

}  // namespace slotwise::search
