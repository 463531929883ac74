#include "papers/coverage/redundancy.hpp"

#include <tuple>

namespace slotwise::coverage {

std::vector<int> drop_redundant(std::vector<Run>& runs) {
  std::sort(runs.begin(), runs.end(), [](const Run& a, const Run& b) {
    return std::tie(a.machine, a.end, a.start, a.job) < std::tie(b.machine, b.end, b.start, b.job);
  });
  std::vector<Run> kept;
  std::vector<int> dropped;
  for (const Run& run : runs) {
    const auto end_of = [&](int index) {
      return index >= 0 && kept[index].machine == run.machine ? kept[index].end : -1;
    };
    if (run.start == run.end || end_of(count(kept) - 1) == run.end) {
      dropped.push_back(run.job);
      continue;
    }
    while (end_of(count(kept) - 1) >= 0 &&
           is_redundant(end_of(count(kept) - 2), kept.back(), run.start)) {
      dropped.push_back(kept.back().job);
      kept.pop_back();
    }
    kept.push_back(run);
  }
  runs = std::move(kept);
  return dropped;
}

}  // namespace slotwise::coverage
