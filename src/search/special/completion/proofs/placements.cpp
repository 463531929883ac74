#include "search/special/completion/proofs/placements.hpp"

#include <algorithm>

#include "papers/completion/tasks.hpp"
#include "search/tuning/completion.hpp"

namespace slotwise::completion::anytime {
namespace {

namespace tuned = search::tuning::completion;

/// In some optimal schedule, a machine never idles after the last release, and no job could start
/// sooner at the end of an identical one.
class LatestStarts {
 public:
  explicit LatestStarts(const Problem& problem) : problem_(problem), load_(problem.machines) {
    for (const Window& window : problem.windows) {
      (window.machine == any_machine ? anywhere_ : load_[window.machine]) += window.length;
    }
  }

  Time of(const Window& window, int machine) const {
    if (window.length == 0) return window.release;
    const Time others = anywhere_ + load_[machine] - window.length;
    return problem_.last_release + (problem_.unrelated ? others : others / problem_.machines);
  }

 private:
  const Problem& problem_;
  std::vector<Time> load_;
  Time anywhere_ = 0;
};

}  // namespace

std::optional<std::vector<Placement>> placements_left(const Problem& problem,
                                                      const bounds::BestPrices& best, Value value,
                                                      Effort& effort) {
  const bounds::Pools& pools = best.pools();
  const bounds::Prices& prices = best.prices();
  const int tracks = problem.unrelated ? problem.machines : 1;
  // A job that pays more than its least raises the bound by the difference.
  const double room =
      real(value - 1 - pools.base) * (1 + 1e-12) + prices.total() + 2 * prices.error;

  const Work affordable =
      std::min(tuned::most_placements, effort.left() / tuned::work_per_placement);
  const LatestStarts latest(problem);
  std::vector<Placement> found;
  const auto add_starts = [&](int index, int rank, int machine) {
    const Window& window = problem.windows[index];
    const double most = room - prices.job[window.job];
    const bounds::PriceCurve& curve = prices.time[pools.pool_of(machine)];
    const int track = window.length == 0 ? tracks + window.job : machine;
    const Time last = latest.of(window, machine);
    for (Time start = window.release; start <= last; ++start) {
      const Time end = start + window.length;
      const double cost = real(window.weight * end - pools.least_loss[window.job]);
      if (cost > most) break;
      const bool kept = cost + curve.at(end) - curve.at(start) <= most;
      if (kept) found.push_back({index, track, rank, start});
      effort.spend(kept ? 60 : 5);
      if (!effort.lasts() || count(found) > affordable) return false;
    }
    return true;
  };
  std::vector<Task> ways;
  for (const Window& window : problem.windows) ways.push_back({0, window.length, window.weight});
  const std::vector<int> by_ratio = ratio_order(ways);
  for (int rank = 0; rank < count(by_ratio); ++rank) {
    const int index = by_ratio[rank];
    const int own = problem.windows[index].machine;
    const int last = own == any_machine ? tracks - 1 : own;
    for (int machine = std::max(own, 0); machine <= last; ++machine) {
      if (!add_starts(index, rank, machine)) return std::nullopt;
    }
  }
  std::stable_sort(found.begin(), found.end(), [](const Placement& a, const Placement& b) {
    return a.track < b.track || (a.track == b.track && a.start < b.start);
  });
  return found;
}

}  // namespace slotwise::completion::anytime
