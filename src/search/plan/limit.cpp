#include "search/plan/limit.hpp"

#include "algorithm/colouring.hpp"
#include "support/order.hpp"

namespace slotwise::search {

void keep_fullest_machines(const Instance& instance, std::vector<Run>& spans) {
  // The last machines of a colouring are used only at the peaks.
  if (!instance.changeovers.any() && instance.shape.releases) colour(spans);
  std::vector<Time> loads;
  for (const Run& span : spans) {
    if (span.machine >= count(loads)) loads.resize(span.machine + 1);
    loads[span.machine] += instance.windows[span.window].length;
  }
  std::vector<int> rank(loads.size());
  int next = 0;
  for (const int machine : sorted_by(indices(count(loads)), [&](int m) { return -loads[m]; }))
    rank[machine] = next++;
  for (Run& span : spans) span.machine = rank[span.machine];
}

}  // namespace slotwise::search
