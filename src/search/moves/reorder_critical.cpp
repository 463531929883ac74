// A block is a longest stretch of a critical path on one machine. Without changeovers the path gets
// shorter only if a block gets another first or last job, so one job moves to an end of its block,
// or from an end into it (the neighbourhood N7 of Zhang, Li, Guan and Rao).
#include "search/moves/move.hpp"

namespace slotwise::search {

Move reorder_critical(JobList& list) {
  return [&list, edit = ListEdit(), order = std::vector<int>()](double tolerance) mutable {
    Random& random = list.random;
    const std::vector<int>& path = list.critical_path();
    const auto is_joined = [&](int i) {
      return i >= 0 && i + 1 < count(path) && list.task(path[i]).before == path[i + 1];
    };
    // The path runs backwards, so `last` is the lower index.
    const int drawn = random.below(count(path));
    list.work += 20;
    if (!is_joined(drawn)) return false;
    int last = drawn;
    int first = drawn + 1;
    const bool anywhere = !list.has_tails() || list.modes.instance.changeovers.any();
    const bool to_the_end = random.chance(0.5);
    while (!(anywhere && random.chance(0.6)) && is_joined(to_the_end ? last - 1 : first))
      to_the_end ? --last : ++first;
    const bool forwards = random.chance(0.5);

    if (list.has_tails()) {
      order.clear();
      for (int i = first; i >= last; --i) order.push_back(path[i]);
      std::rotate(order.begin(), forwards ? order.begin() + 1 : order.end() - 1, order.end());
      const Value estimate =
          list.estimate_order(list.task(path[first]).before, order, list.after(path[last]));
      if (real(estimate - list.score().loss) > tolerance) return false;
    }
    list.open(list.task(path[first]).position, list.task(path[last]).position, edit);
    list.drag(edit, path[forwards ? first : last], forwards ? 1 : -1, true);
    return list.try_edit(edit, tolerance);
  };
}

}  // namespace slotwise::search
