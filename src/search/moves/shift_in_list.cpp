#include "search/moves/move.hpp"
#include "search/moves/picks.hpp"

namespace slotwise::search {

Move shift_in_list(JobList& list) {
  return [&list, edit = ListEdit()](double tolerance) mutable {
    Random& random = list.random;
    const Modes& modes = list.modes;
    int position = list.task(list.draw_job()).position;
    if ((!modes.losses.sums_ends || !list.late().empty() ||
         list.task(list.job_at(position)).loss == 0) &&
        random.chance(tuning::plan::critical_shifts)) {
      const std::vector<int>& path = list.critical_path();
      position = list.task(path[random.below(count(path))]).position;
    }
    const int job = list.job_at(position);
    const int direction = random.chance(0.5) ? 1 : -1;
    const int distance = random.below(2 << random.below(modes.machines > 4 ? 7 : 6));
    const int target = std::clamp(position + direction * distance, 0, list.size() - 1);
    const int other = list.job_at(target);
    list.open(std::min(position, target), std::max(position, target), edit);
    list.work += 50;

    const Task& task = list.task(job);
    const bool swaps = random.chance(1.0 / 3);
    if (random.chance(0.5)) {
      const Mode& mode = modes.draw(job, random);
      const int machine = modes.draw_machine(mode, random);
      if (&mode != task.mode || (machine != task.machine && !list.pools_machines())) {
        edit.mode = &mode;
        edit.machine = machine;
      }
    }
    if (edit.mode == nullptr && target == position) return false;
    const bool keeps_orders = !list.pools_machines() && modes.machines > 1 && random.chance(0.5);
    list.drag(edit, job, direction, keeps_orders);
    if (swaps) list.drag(edit, other, -direction, keeps_orders);
    return list.try_edit(edit, tolerance);
  };
}

}  // namespace slotwise::search
