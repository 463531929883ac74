// Jobs that follow each other on one machine along a critical path: one of them moves past the
// others.
#include "search/moves/move.hpp"

namespace slotwise::search {

Move reorder_critical(JobList& list) {
  return [&list, edit = ListEdit()](double tolerance) mutable {
    Random& random = list.random;
    const std::vector<int>& path = list.critical_path();
    // The path runs backwards, so `last` is the lower index.
    int last = random.below(count(path));
    int first = last + 1;
    list.work += 30;
    if (!list.is_joined(path, last)) return false;
    const bool forwards = random.chance(0.5);
    while (random.chance(0.4) && list.is_joined(path, forwards ? last - 1 : first))
      forwards ? --last : ++first;
    list.open(list.task(path[first]).position, list.task(path[last]).position, edit);
    list.drag(edit, path[forwards ? first : last], forwards ? 1 : -1, true);
    return list.try_edit(edit, tolerance);
  };
}

}  // namespace slotwise::search
